import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import * as keymaps from "@keybook/check/keymaps";
import * as node from "@keybook/check/node";
import { expect, onTestFinished, test } from "vitest";
import { listed } from "./support.js";

const { findKeymaps, loadKeymap } = node;

function project(files: Record<string, unknown>) {
  const folder = mkdtempSync(join(tmpdir(), "keybook é "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return (name = "") => join(folder, name);
}

test("the public exports", () => {
  expect(Object.keys(keymaps).sort()).toEqual(["KeymapReadError", "readKeymap"]);
  expect(Object.keys(node).sort()).toEqual(["KeymapReadError", "findKeymaps", "loadKeymap"]);
});

test("a part, a name with # in it, and the files that were read", async () => {
  const at = project({
    "c#.yml": "mine: { list: { q: quit } }",
    "Default.sublime-keymap": [{ keys: ["f1"], command: "help" }],
    "Demo.sublime-commands": [{ command: "help", caption: "Demo: Help" }],
  });
  expect(listed((await loadKeymap(at("c#.yml"))).keymap)).toEqual(["mine.list: q = quit"]);
  const { keymap, files } = await loadKeymap([at("c#.yml#mine"), at("Default.sublime-keymap")]);
  expect(listed(keymap)).toEqual(["list: q = quit", '<f1> = help "Demo: Help"']);
  expect(files).toEqual(
    ["c#.yml", "Default.sublime-keymap", "Demo.sublime-commands"].map((name) => at(name)),
  );
});

test("a missing file, a folder, and a module under safe are errors with a rule", async () => {
  const at = project({ "k.mjs": "throw 1" });
  const rules = [at("none.json"), at(), at("k.mjs")].map((path) =>
    loadKeymap(path, { safe: true }).catch((error) => error.diagnostics[0].rule),
  );
  expect(await Promise.all(rules)).toEqual(["unreadable", "unreadable", "unsafe"]);
});

test("readFile gives a module and its imports as they once were", { timeout: 60_000 }, async () => {
  const source = (from) =>
    `import key from "./${from}"; export default { version: 1, keymaps: { global: { bindings: { [key]: "save" } } } };`;
  const at = project({ "k.mjs": source("new.mjs"), "new.mjs": 'export default "n"' });
  const before = { [at("k.mjs")]: source("old.mjs"), [at("old.mjs")]: 'export default "o"' };
  const now = await loadKeymap(at("k.mjs"));
  expect([listed(now.keymap), now.files]).toEqual([["n = save"], [at("k.mjs"), at("new.mjs")]]);
  expect(listed((await loadKeymap(at("k.mjs"), { readFile: (path) => before[path] })).keymap)).toEqual([
    "o = save",
  ]);
});

const table = { q: "quit", "ctrl+s": "save" };
const rules = [{ keys: ["f1"], command: "help" }];

test.each([
  [
    { "package.json": { contributes: { keybindings: [{ key: "f1", command: "a" }] } }, "keys.json": table },
    ["package.json"],
  ],
  [
    { "package.json": { name: "a" }, "config/default-keymap.json": table, "docs/deep/keys.json": table },
    ["config/default-keymap.json"],
  ],
  [
    { "Default (Linux).sublime-keymap": rules, "Default (OSX).sublime-keymap": rules },
    ["Default (Linux).sublime-keymap", "Default (OSX).sublime-keymap"],
  ],
  [
    { "src/manifest.json": { manifest_version: 3, commands: { a: { suggested_key: "Alt+A" } } } },
    ["src/manifest.json"],
  ],
  [
    { "node_modules/a/keys.json": table, ".vscode/keybindings.json": table, "keys.json": "{", "keys.js": "" },
    [],
  ],
])("findKeymaps in project %#", async (files, expected) => {
  const at = project(files);
  expect((await findKeymaps(at())).map((path) => relative(at(), path))).toEqual(expected);
});
