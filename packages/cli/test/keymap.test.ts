import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { keymapJson, project, texinfo } from "./harness.js";

const SOURCE = { "a.texi": texinfo("Save with @keyfor{save}.") };
const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));

test("rebinding a key changes the manual", async () => {
  const { succeed, write } = project(SOURCE);
  for (const key of ["C-s", "C-x w"]) {
    write({ "k.json": keymapJson({ [key]: "save" }) });
    expect((await succeed("build a.texi --keymap k.json --to text")).stdout).toContain(`Save with ‘${key}’.`);
  }
});

test("a site gets a cheat sheet, in the keymap's notation", async () => {
  const { succeed, read, exists } = project({
    ...SOURCE,
    "k.json": keymapJson({ "Mod+S": "save" }, { notation: "mac" }),
  });
  await succeed("build a.texi --keymap k.json -o out");
  expect(read("out/Cheat-sheet.html").replace(/<[^>]*>/g, "")).toContain("⌘S");
  await succeed("build a.texi --keymap k.json -o out --no-cheat-sheet");
  expect(exists("out/Cheat-sheet.html")).toBe(false);
});

test("an unknown command is an error", async () => {
  const { fail } = project({ ...SOURCE, "k.json": keymapJson({ a: "other" }) });
  for (const command of ["build", "check"])
    expect(await fail(`${command} a.texi --keymap k.json`)).toMatch(/^a\.texi:5:11: error/);
});

test.each([
  [
    "k.mjs",
    'import { keymap } from "@keybook/keymap"; export const main = keymap({ "C-s": "save" }); console.log("hello"); setInterval(() => {}, 9);',
  ],
  ["k.cjs", `module.exports = ${keymapJson({ "C-s": "save" })}`],
  ["keybindings.json", '// Mine\n[{ "key": "ctrl+s", "command": "save" },]'],
  ["package.json", '{ "contributes": { "keybindings": [{ "key": "ctrl+s", "command": "save" }] } }'],
])("%s is a keymap, and converts to our file", async (name, text) => {
  const { succeed, link, write } = project({ ...SOURCE, [name]: text });
  link("node_modules", MODULES);
  write({ "ours.json": (await succeed(`keymap ${name} --to json`)).stdout });
  for (const file of [name, "ours.json"]) {
    expect((await succeed(`build a.texi --keymap ${file} --to text --notation emacs`)).stdout).toContain(
      "Save with ‘C-s’.",
    );
  }
});

test("an extension's titles come from package.nls.json", async () => {
  const contributes = {
    commands: [{ command: "save", title: "%s%" }],
    keybindings: [{ key: "ctrl+s", command: "save" }],
  };
  const { succeed } = project({
    "package.json": JSON.stringify({ contributes }),
    "package.nls.json": '{"s": "Keep it"}',
  });
  expect((await succeed("keymap package.json --to markdown")).stdout).toMatch(/<kbd>Ctrl\+S<\/kbd>.*Keep it/);
});

test.each([
  ["k.json", '{ "version": 2, "keymaps": {} }', /^k\.json:1:14: error: .*upgrade/],
  [
    "k.json",
    '{"version":1,"keymaps":{\n"a":{"parents":["b"]},\n"b":{"parents":["a"]}}}',
    /^k\.json:3:\d+: error: .*inherit/,
  ],
  ["k.json", keymapJson({ "999999999*a": "x" }), /^k\.json:6:\d+: error/],
  ["k.mjs", '\n  throw new Error("no luck");', /^k\.mjs:2:9: error: .*no luck/],
  ["k.mjs", "export const = 1", /^k\.mjs:1:\d+: error: Cannot load/],
  ["k.mjs", "export const nothing = 1", /exports no keymap/],
  ["k.mjs", "process.exit(0)", /ended before/],
])("the broken keymap %s %j is an error", async (name, text, message) => {
  expect(await project({ ...SOURCE, [name]: text }).fail(`build a.texi --keymap ${name}`)).toMatch(message);
});

describe("keybook keymap", () => {
  const FILE = { "k.json": keymapJson({ "C-s": "save", "Ctrl+S": "search", "C-w": "close" }) };

  test("reports conflicts where they stand", async () => {
    const { succeed, fail } = project(FILE);
    const { stdout, stderr } = await succeed("keymap k.json");
    expect(stdout).toBe("1 keymap, 2 conflicts\n");
    expect(stderr).toMatch(
      /^k\.json:6:9: warning: .*\[duplicate-key\]\nk\.json:8:9: warning: .*\[reserved-key\]\n$/,
    );
    expect((await succeed("keymap k.json --no-browser")).stderr).not.toContain("reserved");
    await fail("keymap k.json --strict");
  });

  test("writes macros for makeinfo, but never over its input", async () => {
    const { succeed, fail, read } = project(FILE);
    await succeed("keymap k.json --to texinfo -o keys.texi");
    expect(read("keys.texi")).toMatch(/@macro keyfor/);
    expect(await fail("keymap k.json --to json -o k.json")).toContain("overwrite");
  });
});

describe("several keymaps", () => {
  const FILES = {
    ...SOURCE,
    "app.toml": '[editor]\ntheme = "x"\n[keys]\nsave = "ctrl+s"',
    "more.yml": "ctrl+o: open",
  };

  test("are given by repeating the flag, or as a list, which the flag replaces", async () => {
    const { succeed, fail, write } = project(FILES);
    const build = "build a.texi --to text";
    expect((await succeed(`${build} --keymap app.toml#keys --keymap more.yml`)).stdout).toContain("Ctrl+S");
    write({ "keybook.config.json": '{"keymap": ["app.toml#keys", "more.yml"]}' });
    expect((await succeed("keymap --to json")).stdout).toMatch(/"C-o": "open".*"C-s": "save"/s);
    expect(await fail(`${build} --keymap more.yml`)).toMatch(/^a\.texi:5:11: error/);
  });
});

test("an extension's key is that of the notation's platform", async () => {
  const keybindings = [{ key: "ctrl+alt+b", mac: "cmd+shift+b", command: "save" }];
  const { succeed } = project({
    ...SOURCE,
    "package.json": JSON.stringify({ contributes: { keybindings } }),
  });
  const build = "build a.texi --keymap package.json --to text --notation";
  expect((await succeed(`${build} mac`)).stdout).toContain("⇧⌘B");
  expect((await succeed(`${build} pc`)).stdout).toContain("Ctrl+Alt+B");
});
