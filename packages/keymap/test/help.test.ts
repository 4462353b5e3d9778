import {
  bindingsAfter,
  commandKeys,
  describeBindings,
  findConflicts,
  type Keymap,
  type Keymaps,
  keyBinding,
  keymap,
  keyReader,
  setRange,
  substituteCommandKeys,
  whereIs,
} from "@keybook/keymap";
import { expect, test } from "vitest";
import { texts } from "./helpers.js";

test("whereIs gives the best key first, and the same order each time", () => {
  const map = keymap({
    "<mouse-2>": "open",
    "C-x C-f": "open",
    F3: "open",
    "C-o": "open",
    "<menu-bar> <open>": "open",
    "<t>": "open",
  });
  expect(texts(map.whereIs("open"))).toEqual(["<f3>", "C-o", "C-x C-f", "<mouse-2>"]);
  map.set("C-c o", { command: "open", preferred: true });
  expect(texts(map.whereIs("open"))[0]).toBe("C-c o");
});

test("whereIs leaves out shadowed keys and counts remapping", () => {
  const maps = [
    keymap({ a: "other", "C-x": "cut", "<remap> <kill>": "erase" }),
    keymap({ a: "open", b: "open", "C-x f": "open", k: "kill" }),
  ];
  expect(["open", "kill", "erase"].map((command) => texts(whereIs(maps, command)))).toEqual([
    ["b"],
    [],
    ["k"],
  ]);
  expect([...commandKeys(maps).keys()].sort()).toEqual(["cut", "erase", "open", "other"]);
});

test("whereIs spells keys as they were bound, or folds them as Emacs does", () => {
  const map = keymap({ "ESC x": "one", "ESC M-b": "one", "ESC F5": "one" });
  expect(texts(whereIs(map, "one")).sort()).toEqual(["ESC <f5>", "ESC M-b", "ESC x"]);
  expect(texts(whereIs(map, "one", { foldMeta: true })).sort()).toEqual(["ESC <f5>", "M-ESC b", "M-x"]);
});

test("whereIs enters maps bound to ESC and to M-ESC, and a map that contains itself", () => {
  const prefix = keymap({ x: "one" });
  expect(texts(keymap({ ESC: prefix }).whereIs("one"))).toEqual(["M-x"]);
  expect(texts(keymap({ "M-ESC": prefix }).whereIs("one"))).toEqual(["M-ESC x"]);
  prefix.set("p", prefix);
  expect(texts(prefix.whereIs("one"))).toEqual(["x"]);
});

test("bindingsAfter lists what one more key can do now", () => {
  const maps = [
    keymap({ "C-x a": "top", "C-x n": { command: "never", when: false } }),
    keymap({ "C-x a": "low", "C-x 4 f": "beside", "C-x M-b": "back" }),
  ];
  expect(bindingsAfter(maps, "C-x")).toMatchObject([
    { keys: ["C-x", "a"], command: "top" },
    { keys: ["C-x", "4"], type: "prefix" },
    { keys: ["C-x", "M-b"], command: "back" },
  ]);
  expect(bindingsAfter(maps, "z")).toEqual([]);
});

test("describeBindings lists what is in force, and where it comes from", () => {
  const parent = keymap({ a: "hidden", "C-x f": "open" }, { name: "parent" });
  const map = keymap({ a: null, F9: { macro: "a" } }, { parents: [parent] });
  setRange(map, "0", "9", "digit");
  expect(describeBindings(map)).toMatchObject([
    { keys: ["<f9>"], type: "macro" },
    { keys: ["0"], through: "9", command: "digit" },
    { keys: ["C-x", "f"], command: "open", keymap: { name: "parent" } },
  ]);
  expect(describeBindings(map, { prefix: "C-x" })).toHaveLength(1);
});

test.each([
  ["\\[open] and \\[quit]", "Ctrl+X Ctrl+F and Alt+X quit"],
  ["\\[next], \\<list>\\[next]", "Alt+X next, N"],
  ["\\{list}", "N         next\nPageDown  page\n"],
  ["\\=\\[open] \\`C-g' \\[", "\\[open] Ctrl+G \\["],
])("substituteCommandKeys fills in %s", (text, expected) => {
  const keymaps = new Map([["list", keymap({ n: "next", "<next>": "page" })]]);
  expect(substituteCommandKeys(text, keymap({ "C-x C-f": "open" }), { notation: "pc", keymaps })).toBe(
    expected,
  );
});

test("substituteCommandKeys names an unknown map", () => {
  expect(() => substituteCommandKeys("\\{nope}", [])).toThrow('"nope"');
});

test.each<[string, Keymaps, string[]]>([
  ["two notations", keymap({ "C-s": "one", "Ctrl+S": "two" }), ["duplicate"]],
  ["Mod and Ctrl", keymap({ "Mod+S": "one", "Ctrl+S": "two" }), ["duplicate"]],
  ["a key over a prefix", keymap({ "g g": "one", g: "two" }), ["prefix"]],
  ["a key over a lower prefix", [keymap({ g: "two" }), keymap({ "g g": "one" })], ["prefix"]],
  ["shadowing", [keymap({ a: "one" }), keymap({ a: "two" })], ["shadowed"]],
  ["a closer candidate", [keymap({ TAB: "one" }), keymap({ Tab: "two" })], ["shadowed"]],
  ["a browser's key", keymap({ "Mod+W": "close" }), ["reserved"]],
  ["overriding a parent", keymap({ a: "one" }, { parents: [keymap({ a: "two" })] }), []],
  ["a conditional cover", [keymap({ a: { command: "one", when: "x" } }), keymap({ a: "two" })], []],
])("the conflict report on %s", (_, maps, types) => {
  expect(findConflicts(maps).map(({ type }) => type)).toEqual(types);
});

test("conflicts depend on the platform, and name both sides", () => {
  const map = keymap({ "Mod+S": "one", "Ctrl+S": "two", "Ctrl+W": "close" }, { name: "main" });
  expect(findConflicts(map, { platform: "mac" })).toEqual([]);
  expect(findConflicts(map, { browser: false }).map(({ message }) => message)).toEqual([
    "C-s (one in main) is bound again as C-s (two in main)",
  ]);
});

test("a key that replaces a prefix while the map is made names each binding that is lost", () => {
  const messages = (map: Keymaps) => findConflicts(map).map(({ message }) => message);
  expect(messages(keymap({ "g g": "top", "g e": "end", g: "go" }))).toEqual([
    "g g (top) cannot be typed because of g (go)",
    "g e (end) cannot be typed because of g (go)",
  ]);
  expect(messages(keymap({ "M-b": "back", "C-[": "cancel" }))).toEqual([
    "M-b (back) cannot be typed because of C-[ (cancel)",
  ]);
});

test("a capital after Cmd- or Alt- is reported, since it means Shift", () => {
  const keys = ["Ctrl-S", "Cmd-S", "Alt-F", "Alt-g", "Shift-Alt-H", "M-J", "Cmd+K", "Mod-L"];
  const map = keymap(Object.fromEntries(keys.map((each) => [each, each])));
  expect(findConflicts(map, { browser: false }).map(({ type, binding }) => [type, binding.command])).toEqual([
    ["shifted", "Cmd-S"],
    ["shifted", "Alt-F"],
  ]);
});

test.each<[string, (map: Keymap) => void]>([
  ["removed", (map) => map.remove("g g")],
  ["turned off", (map) => map.set("g g", null)],
])("a prefix whose keys are all %s hides nothing, for the reader and for help alike", (_, edit) => {
  const maps = [keymap({ "g g": "top" }), keymap({ g: "go" })];
  edit(maps[0]);
  expect(keyReader(maps).feed(["g"])).toMatchObject({ command: "go" });
  expect(keyBinding(maps, "g")).toMatchObject({ command: "go" });
  expect(whereIs(maps, "go")).toEqual([["g"]]);
  expect(bindingsAfter(maps, [])).toMatchObject([{ command: "go" }]);
  expect(findConflicts(maps)).toEqual([]);
});

test("removing a key that was never bound changes nothing", () => {
  const child = keymap({ "C-x": null }, { parents: [keymap({ "C-x C-c": "quit" })] });
  child.remove("C-x k");
  child.remove("C-c k");
  expect(keyBinding(child, "C-x C-c").type).toBe("unbound");
  expect(keyBinding(child, "C-c").type).toBe("unbound");
});
