import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeBindings, type Keymap, keyBinding, lookup, resolveMenuBar } from "@keybook/keymap";
import { type KeymapFile, parseKeymapFile } from "@keybook/keymap/file";
import { afterAll, beforeAll, expect, test } from "vitest";

const here = fileURLToPath(new URL(".", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "keybook é "));
const timeout = 180_000;
afterAll(() => rmSync(folder, { recursive: true }));

function emacs(libraries: readonly string[], ...rest: string[]): string {
  const loads = libraries.flatMap((library) => ["-l", library]);
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync("emacs", ["-Q", "--batch", "-L", here, ...loads, ...rest], {
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
}

function exported(libraries: readonly string[], ...names: string[]): KeymapFile {
  const file = join(folder, "keys.json");
  emacs([...libraries, "keybook-export"], "-f", "keybook-export-batch", file, ...names);
  return parseKeymapFile(readFileSync(file, "utf8"), { file });
}

let sample: KeymapFile;
beforeAll(() => {
  sample = exported(["sample"], "sample-");
}, timeout);

const mapsOf = (name: string): Keymap[] =>
  [name, ...sample.active].map((each) => sample.keymaps.get(each) as Keymap);

test.each([
  ["q", { command: "sample-close" }],
  ["h", { command: "self-insert-command" }],
  ["C-c s p p o", { command: "sample-open" }],
  ["C-c s", { type: "prefix", prompt: "Sample" }],
  ["C-M-o", { command: "sample-visit" }],
  ["M-<left>", { command: "sample-close" }],
  ["é", { command: "sample-open" }],
  ['"', { command: "sample-open" }],
  ["д", { command: "ignore" }],
  ["ж", { command: "sample-open" }],
  ["<f9>", { macro: ["C-n", "M-f"] }],
  ["<f8>", { command: "anonymous-command" }],
  ["C-x C-s", { command: "sample-close", remappedFrom: "save-buffer" }],
  ["M-x", { command: "execute-extended-command" }],
])("%s is exported", (keys, expected) => {
  expect(keyBinding(mapsOf("sample-mode-map"), keys)).toMatchObject(expected);
});

test("a composed map has its members as parents", () => {
  expect(sample.keymaps.get("sample-both-map")?.parents.map(({ name }) => name)).toEqual([
    "sample-prefix-map",
    "sample-base-map",
  ]);
});

test("menus keep their order and their properties", () => {
  expect(resolveMenuBar(mapsOf("sample-mode-map").slice(0, 1)).items).toMatchObject([
    {
      label: "Sample",
      items: [
        { label: "Open it", help: "Opens" },
        { type: "separator" },
        { label: "<Close>", type: "toggle" },
      ],
    },
  ]);
});

test("commands come with their summaries and aliases, bound or not", () => {
  expect(Object.fromEntries(sample.commands)).toMatchObject({
    "sample-open": { doc: "Open a “sample”." },
    "sample-visit": { aliasOf: "sample-open" },
    "sample-unbound": { doc: "Have no key." },
  });
});

test("a name that fits no keymap is an error", { timeout }, () => {
  expect(() => exported([], "no-such-")).toThrow(/name starts with no-such-/);
});

test("Emacs agrees with the export of its own large maps, key for key", { timeout }, () => {
  const libraries = ["dired", "info", "org", "calc", "ibuffer", "table", "term"];
  const file = exported(libraries, "");
  const questions = [
    "global-map",
    "dired-mode-map",
    "Info-mode-map",
    "org-mode-map",
    "calc-mode-map",
  ].flatMap((name) =>
    describeBindings(file.keymaps.get(name) as Keymap).flatMap(({ keys }) => {
      const found = lookup(file.keymaps.get(name) as Keymap, keys);
      const isPlain =
        found.type === "command" && found.command !== "anonymous-command" && !found.binding.label;
      return isPlain ? [`(${name} ${JSON.stringify(keys.join(" "))} ${found.command})`] : [];
    }),
  );
  expect(questions.length).toBeGreaterThan(1000);
  const program = `(pcase-dolist (\`(,map ,keys ,command) '(${questions.join(" ")}))
    (unless (eq (lookup-key (symbol-value map) (kbd keys)) command) (princ (format "%s %s\n" map keys))))`;
  const script = join(folder, "ask.el");
  writeFileSync(script, program);
  expect(emacs([...libraries, script])).toBe("");
});

test(
  "the keys of Transient menus are exported, nested ones too",
  () => {
    const { keymaps } = exported(["menus"], "menus-");
    expect(lookup(keymaps.get("menus-mode-map"), "c")).toMatchObject({ command: "menus-commit" });
    for (const keys of ["c a", "C-c ? c a"]) {
      expect(lookup(keymaps.get("menus-commit-keys"), keys)).toMatchObject({ command: "menus-amend" });
    }
  },
  timeout,
);
