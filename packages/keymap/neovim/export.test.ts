import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseKeys } from "@keybook/core";
import { keyBinding, ownBindings } from "@keybook/keymap";
import { type KeymapFile, parseKeymapFile } from "@keybook/keymap/file";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "keybook é "));
const timeout = 60_000;
afterAll(() => rmSync(folder, { recursive: true }));

function exported(name: string): string {
  const scripts = ["sample.lua", "keybook-export.lua"].flatMap((script) => [
    "-S",
    fileURLToPath(new URL(script, import.meta.url)),
  ]);
  const commands = ["-c", `KeybookExport ${name}`, "-c", "qall!"];
  const env = { ...process.env, LC_ALL: "C.UTF-8", XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder };
  execFileSync("nvim", ["--headless", "--clean", ...scripts, ...commands], {
    cwd: folder,
    env,
    stdio: "pipe",
    timeout,
  });
  return readFileSync(join(folder, name), "utf8");
}

let text: string;
let file: KeymapFile;
beforeAll(() => {
  text = exported("keys.json");
  file = parseKeymapFile(text);
}, timeout);

const runs = (map: string, keys: string) => keyBinding(file.keymaps.get(map), parseKeys(keys, "vim"));

test.each([
  ["normal", "<leader>ff", ":Find files"],
  ["normal", "<Space>ff", ":Find files"],
  ["normal", "gc", "<Plug>(comment)"],
  ["visual", "gc", "<Plug>(comment)"],
  ["normal (also Comment the line)", "gcc", "Comment the line"],
  ["normal", "<C-w>V", ":vsplit"],
  ["insert", "<C-i>", "indent"],
  ["insert", "<Tab>", "complete"],
  ["normal (buffer)", "q", ":close"],
])("in %s, %s runs %s", (map, keys, command) => {
  expect(runs(map, keys)).toMatchObject({ command });
});

test("each key is the one that the vim notation reads from the same text", () => {
  const labels = ownBindings(file.keymaps.get("operator")).flatMap(({ binding }) =>
    binding.command?.startsWith(":echo") ? [binding.label] : [],
  );
  expect(labels).toHaveLength(23);
  expect(labels.map((lhs) => runs("operator", lhs).binding?.label)).toEqual(labels);
});

test("descriptions are kept, and so are commands that have no key", () => {
  expect(file).toMatchObject({ notation: "vim", partial: true });
  expect(Object.fromEntries(file.commands)).toMatchObject({
    ":Find files": { title: 'Find "files"' },
    "<Plug>(comment)": { title: "Comment" },
    "<Plug>(spare)": {},
  });
});

test("the same mappings give the same file, and a failure has an exit code", { timeout }, () => {
  expect(exported("again.json")).toBe(text);
  expect(() => exported("no/such/folder.json")).toThrow("KeybookExport: ");
});
