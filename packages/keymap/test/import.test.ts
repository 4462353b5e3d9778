import { describeBindings } from "@keybook/keymap";
import { parseKeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import { type ImportOptions, importKeymapFile } from "@keybook/keymap/import";
import { expect, test } from "vitest";
import { failure } from "./helpers.js";
import { sample } from "./sample.js";

/** The bindings of each map, as they are saved. */
function imported(data: unknown, options?: ImportOptions): Record<string, unknown> {
  const text = stringifyKeymapFile(importKeymapFile(JSON.stringify(data), options));
  expect(stringifyKeymapFile(parseKeymapFile(text))).toBe(text);
  const maps = Object.entries<{ bindings: object }>(JSON.parse(text).keymaps);
  return Object.fromEntries(maps.map(([name, { bindings }]) => [name, bindings]));
}

test("the kinds of file are told apart", () => {
  expect(
    [sample, "// Mine\n[]", '{"version": "1.0.0", "contributes": {}}'].map(
      (text) => importKeymapFile(text).format,
    ),
  ).toEqual(["keybook", "vscode-keybindings", "vscode-extension"]);
  expect(failure(() => importKeymapFile('{"version": "1.0.0"}')).reason).toContain("Expected a keymap file");
  expect(failure(() => importKeymapFile('{"version": 2}')).reason).toContain("version 2");
});

test.each([
  ["ctrl+k ctrl+c", "C-k C-c"],
  ["Shift+Alt+F", "M-F"],
  ["ctrl+shift+p", "C-S-p"],
  ["cmd+i", "s-i"],
  ["ctrl+i", "C-<i>"],
  ["ctrl+-", "C--"],
  ["ctrl++", "C-+"],
  ["ctrl-alt-delete", "C-M-<delete>"],
  ["win+pagedown", "s-<next>"],
  ["shift+enter", "S-<return>"],
  ["ctrl+space", "C-SPC"],
  ["f19", "<f19>"],
  ["ctrl+[KeyA] [Digit1]", "C-a 1"],
  ["alt+[BracketRight]", "M-]"],
  ["[ArrowUp]", "<up>"],
  ["[Backslash]", "\\"],
  ["numpad_add numpad3", "<kp-add> <kp-3>"],
  ["[NumpadEnter]", "<kp-enter>"],
  ["ctrl+oem_3", "C-`"],
  ["[Comma] [Period]", ", ."],
  ["pausebreak", "<pause>"],
  ["capslock", "<capslock>"],
])("%s is %s", (key, keys) => {
  expect(imported([{ key, command: "run" }])).toEqual({ global: { [keys]: "run" } });
});

test("a condition names a map, and the later rule wins", () => {
  expect(
    imported([
      { key: "f1", command: "one" },
      { key: "f1", command: "two", args: { n: 1 } },
      { key: "f1", command: "three", when: " a  && b" },
      { key: "f2", command: "" },
    ]),
  ).toEqual({
    global: { "<f1>": { command: "two", args: { n: 1 } }, "<f2>": null },
    "a && b": { "<f1>": "three" },
  });
});

test("a removal turns a default off, and spares the user's own rule", () => {
  expect(
    imported([
      { key: "f1", command: "one" },
      { key: "f1", command: "-one" },
      { key: "f2", command: "two", when: "x" },
      { key: "f2", command: "-two" },
      { key: "f3", command: "mine" },
      { key: "f3", command: "-theirs" },
      { key: "f4", command: "four" },
      { command: "-four" },
    ]),
  ).toEqual({
    global: { "<f1>": "one", "<f2>": null, "<f3>": "mine", "<f4>": "four" },
    x: { "<f2>": "two" },
  });
});

const keybindings = [
  { key: "ctrl+k ctrl+i", mac: "cmd+k cmd+i", command: "same" },
  { key: "f1", mac: "f2", win: "f3", linux: "f1", command: "varies", when: "a || b" },
  { key: "", mac: "cmd+m", command: "only" },
];

test("without a platform, every variant is kept", () => {
  expect(imported({ contributes: { keybindings } })).toEqual({
    global: { "Mod-k Mod-i": "same" },
    "a || b": { "<f1>": "varies" },
    "isMac && (a || b)": { "<f2>": "varies" },
    "isWindows && (a || b)": { "<f3>": "varies" },
    isMac: { "s-m": "only" },
  });
});

test("a platform chooses its keys", () => {
  expect(imported({ contributes: { keybindings } }, { platform: "mac" })).toEqual({
    global: { "s-k s-i": "same", "s-m": "only" },
    "a || b": { "<f2>": "varies" },
  });
});

test("commands get their titles", () => {
  const commands = [
    { command: "a", title: "Run", category: "Tool" },
    { command: "b", title: "%b%" },
    { command: "c", title: "%missing%" },
  ];
  const text = JSON.stringify({ contributes: { commands, keybindings: { key: "f1", command: "a" } } });
  const file = importKeymapFile(text, { messages: { b: { message: "Stop" } } });
  expect([...file.commands.values()]).toEqual([{ title: "Tool: Run" }, { title: "Stop" }, {}]);
  expect(describeBindings([...file.keymaps.values()])).toMatchObject([{ command: "a" }]);
});

test("a bad entry is a warning with its place, and the rest is read", () => {
  const { warnings, keymaps } = importKeymapFile(
    `[{"key": "ctrl+nope", "command": "a"},
      {"key": "f1"},
      {"key": "ctrl+k", "command": "b"},
      {"key": "ctrl+k v", "command": "c"},]`,
    { file: "k.json" },
  );
  expect(warnings).toEqual([
    { file: "k.json", line: 1, column: 10, reason: 'Unknown key in "ctrl+nope"' },
    { file: "k.json", line: 2, column: 7, reason: '"command" is missing' },
    { file: "k.json", line: 4, column: 7, reason: "This makes Ctrl+K a prefix, so it no longer runs b" },
  ]);
  expect(describeBindings([...keymaps.values()])).toMatchObject([{ command: "c" }]);
});
