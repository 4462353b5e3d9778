import { formatKeys, type Platform } from "@keybook/core";
import { ownBindings, whereIs } from "@keybook/keymap";
import { keymapFileForPlatform } from "@keybook/keymap/file";
import { importKeymapFile } from "@keybook/keymap/import";
import { expect, test } from "vitest";

const extension = (keybindings, commands = []) =>
  importKeymapFile(JSON.stringify({ contributes: { keybindings, commands } }));

/** Each binding that holds on a platform, as "keys command". */
const on = (file, platform: Platform = "linux") =>
  [...keymapFileForPlatform(file, platform).keymaps.values()]
    .flatMap(ownBindings)
    .filter(({ binding }) => binding.command)
    .map(({ keys, binding }) => `${formatKeys(keys, "emacs", { platform })} ${binding.command}`)
    .sort();

test("each platform has its own keys, and no other's", () => {
  const file = extension([
    { key: "ctrl+alt+b", mac: "cmd+shift+b", command: "build" },
    { key: "f1", command: "help" },
    { mac: "cmd+alt+s", command: "share" },
    { key: "f2", command: "snap", when: "isWindows && a" },
    { key: "f3", command: "other", when: "!isMac" },
    { key: "f4", mac: "f5", command: "apple", when: "isMac" },
  ]);
  expect(on(file, "mac")).toEqual(["<f1> help", "<f5> apple", "M-s-s share", "s-B build"]);
  expect(on(file, "linux")).toEqual(["<f1> help", "<f3> other", "C-M-b build"]);
  expect(on(file, "windows")).toContain("<f2> snap");
  const shown = (platform, notation, command) => {
    const { active, keymaps } = keymapFileForPlatform(file, platform);
    const maps = active.map((name) => keymaps.get(name));
    return whereIs(maps, command).map((keys) => formatKeys(keys, notation));
  };
  expect(shown("mac", "mac", "build")).toEqual(["⇧⌘B"]);
  expect(shown("linux", "pc", "share")).toEqual([]);
  expect(shown("linux", "pc", "other")).toEqual(["F3"]);
  expect(file.partial).toBe(true);
});

test.each([
  ["a", undefined, false],
  ["a && b", "b && a", false],
  ["a && b", "b", false],
  ["a == 'x'", "a=='x' || b", false],
  [undefined, "a", true],
  ["a", "a && b", true],
  ["a || b && c", "c", true],
  ["a", "isMac", true],
])("a rule under %s, then one under %s: the first stays is %s", (first, second, stays) => {
  const file = extension([
    { key: "f1", command: "old", when: first },
    { key: "f1", command: "new", when: second },
  ]);
  expect(on(file).includes("<f1> old")).toBe(stays);
  expect(file.commands.has("old")).toBe(true);
});

test("a later rule whose command may be disabled covers nothing", () => {
  const rules = [
    { key: "f1", command: "old", when: "a" },
    { key: "f1", command: "new" },
  ];
  expect(on(extension(rules, [{ command: "new", enablement: "b" }]))).toEqual(["<f1> new", "<f1> old"]);
});

test("a removal in a user's file touches only defaults", () => {
  const rules = [
    { key: "f1", command: "mine" },
    { key: "f1", command: "-mine" },
  ];
  expect(on(importKeymapFile(JSON.stringify(rules)))).toEqual(["<f1> mine"]);
});

test.each([
  [{ key: "ctrl+k v", when: "a" }, true],
  [{ key: "ctrl+k" }, true],
  [{}, true],
  [{ key: "ctrl+k v", when: "a && c" }, false],
  [{ key: "ctrl+j" }, false],
])("the removal %j takes out a rule of an extension: %s", (removal, isRemoved) => {
  const file = extension([
    { key: "ctrl+k v", command: "view", when: "a && b" },
    { ...removal, command: "-view" },
  ]);
  expect(on(file)).toEqual(isRemoved ? [] : ["C-k v view"]);
  expect(file.commands.has("view")).toBe(true);
});

test("a rule that is never in force binds nothing", () => {
  expect(on(extension([{ key: "f1", command: "a", when: "false" }]))).toEqual([]);
});

test.each(["", "// Place your key bindings here\n"])("%j is an empty keybindings.json", (text) => {
  expect(on(importKeymapFile(text, { file: "User/keybindings.json" }))).toEqual([]);
});
