import { commandKeys, keymap } from "@keybook/keymap";
import { keymapFile, parseKeymapFile } from "@keybook/keymap/file";
import { importKeymapFile } from "@keybook/keymap/import";
import { applyKeymap } from "@keybook/markup";
import { catalogueOf } from "@keybook/markup/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { APP, EDITOR, fileOf } from "./keymaps.js";
import { parse, type Syntax, textOf } from "./support.js";

function shown(source: string, maps, syntax?: Syntax, notation?) {
  const tree = parse(source, syntax);
  expect(applyKeymap(tree, maps, { platform: notation === "mac" ? "mac" : undefined })).toEqual([]);
  return textOf(tree, notation);
}

test.each<Syntax>(["texinfo", "markdown"])("rebinding a key changes a %s manual", (syntax) => {
  const source = "Type @keyfor{save}.\n\n@keytable{global}\n";
  const keys = keymap({ "C-x C-s": "save" });
  expect(shown(source, keys, syntax)).toBe("Type C-x C-s.Key|Command|C-x C-s|save|");
  keys.remove("C-x C-s");
  keys.set("<f2>", "save");
  expect(shown(source, keys, syntax, "pc")).toBe("Type F2.Key|Command|F2|save|");
});

test.each([
  ["@keyfor{undo}", "C-/"],
  ["@keyfor{visit}", "C-x C-f"],
  ["@keyfor{open-beside}", "C-x 4 f"],
  ["@keyfor{delete}", "d"],
  ["@keyfor{about}", "M-x about"],
  ["@keymap{list}\n@keyfor{list-open} and @keyfor{open}", "C-x C-f and M-x open"],
  ["@keytable{list}", "Key|Command|d|delete|D|delete-all|g g|top|C-x C-f|list-open|"],
])("%j is %s", (source, expected) => {
  expect(shown(source, EDITOR)).toBe(expected);
});

test("the notation decides Mod", () => {
  expect(shown("@keyfor{palette}", APP, "markdown", "mac")).toBe("⇧⌘P");
  expect(shown("@keyfor{palette}", APP, "markdown", "pc")).toBe("Ctrl+Shift+P");
});

test("a table has titles, macros, and all keys of a command in one row", () => {
  const table = shown("@keytable{global}", EDITOR);
  expect(table).toContain("Key|Command|Description|");
  expect(table).toContain("C-x C-s|save|Save file|");
  expect(table).toContain("C-x u, C-/|undo||");
  expect(table).toContain("|C-x C-s||");
  expect(table).not.toContain("print");
});

test("a bare tree takes a bare keymap", () => {
  const tree = parse("@keyfor{go}", "markdown");
  expect(applyKeymap(tree, keymap({ "g g": "go" }))).toEqual([]);
  expect(tree.children.at(-1)).toMatchObject({ children: [{ type: "kbd", children: [{ value: "g g" }] }] });
});

test("a command with no key is shown by its title, unless the keymap is an Emacs's", () => {
  const commands = { about: { title: "About Jot" }, quit: {} };
  const source = "@keyfor{about}, @keyfor{quit}";
  expect(shown(source, fileOf({ "Mod+S": "save" }, {}, commands))).toBe("About Jot, quit");
  expect(shown(source, fileOf({ "M-x": "run" }, {}, commands))).toBe("M-x about, M-x quit");
  expect(shown(source, { ...fileOf({ "Alt+X": "cut" }, {}, commands), notation: "pc" })).toBe(
    "About Jot, quit",
  );
});

test("each platform gets its own keys", () => {
  const file = parseKeymapFile(
    JSON.stringify({
      version: 1,
      active: ["mac", "pc"],
      keymaps: {
        mac: { platforms: ["mac"], bindings: { "Cmd+Shift+B": "build", "Cmd+Alt+S": "share" } },
        pc: { platforms: ["windows", "linux"], bindings: { "Ctrl+Alt+B": "build" } },
      },
      commands: { share: { title: "Share" } },
    }),
  );
  expect(shown("@keyfor{build} @keyfor{share}", file, "markdown", "mac")).toBe("⇧⌘B ⌥⌘S");
  expect(shown("@keyfor{build} @keyfor{share}", file, "markdown", "pc")).toBe("Ctrl+Alt+B Share");
});

test("as written, a keymap's keys are as its application shows them, and are never taken for text", () => {
  expect(shown("@keyfor{palette}", { ...APP, notation: "pc" }, "markdown", "written")).toBe("Ctrl+Shift+P");
  expect(shown("@example\n@keyfor{go}\n@end example", keymap({ "g G": "go" }), "texinfo", "pc")).toBe(
    "G Shift+G",
  );
});

test("a capital in <kbd> is shifted if the keymap has both cases, and the page does not write Shift out", () => {
  expect(shown("<kbd>D</kbd>", EDITOR, "markdown", "pc")).toBe("Shift+D");
  expect(shown("<kbd>D</kbd>", APP, "markdown", "pc")).toBe("D");
  expect(shown("<kbd>D</kbd>, <kbd>Shift+D</kbd>", EDITOR, "markdown", "pc")).toBe("D, Shift+D");
});

test("the short way to a map's keys over the active ones gives what the whole maps give", () => {
  const command = fc.constantFrom(..."abcdef");
  const key = fc.constantFrom("x", "y", "C-x", "M-x", "ESC", "TAB", "C-i", "Mod-x", "<f20>");
  const keys = fc.oneof(
    { weight: 4, arbitrary: fc.array(key, { minLength: 1, maxLength: 2 }).map((each) => each.join(" ")) },
    command.map((name) => `<remap> <${name}>`),
  );
  const map = fc.array(fc.tuple(keys, fc.option(command, { freq: 10 })), { maxLength: 8 }).map((bindings) => {
    const made = keymap();
    for (const [sequence, name] of bindings) {
      // A sequence under a key that is no prefix is refused.
      try {
        made.set(sequence, name);
      } catch {}
    }
    return made;
  });
  const sorted = (table) =>
    Object.fromEntries([...table].map(([name, all]) => [name, all.map(String).sort()]));
  fc.assert(
    fc.property(map, map, (global, mode) => {
      const file = keymapFile(new Map(Object.entries({ global, mode })));
      expect(sorted(catalogueOf(file).keysIn("mode"))).toEqual(sorted(commandKeys([mode, global])));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a map's name stands for its version on each platform", () => {
  const keybindings = [
    { command: "build", key: "ctrl+alt+b", mac: "cmd+shift+b" },
    { command: "run", key: "ctrl+alt+r", mac: "cmd+r", when: "editorFocus" },
  ];
  const file = importKeymapFile(JSON.stringify({ contributes: { keybindings } }));
  const source = "@keytable{global}\n\n@keymap{editorFocus}\n@keyfor{run}";
  expect(shown(source, file, "markdown", "mac")).toBe("Key|Command|⇧⌘B|build| ⌘R");
  expect(shown(source, file, "markdown", "pc")).toBe("Key|Command|Ctrl+Alt+B|build| Ctrl+Alt+R");
});
