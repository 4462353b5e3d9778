import { KeySyntaxError } from "@keybook/core";
import {
  activeMaps,
  commandRemapping,
  composeKeymaps,
  copyKeymap,
  KeymapError,
  keyAlias,
  keyBinding,
  keymap,
  lookup,
  setParents,
  setRange,
  substituteCommand,
  watchKeymaps,
} from "@keybook/keymap";
import { expect, test, vi } from "vitest";
import { runs } from "./helpers.js";

test("lookup tells each kind of binding", () => {
  const map = keymap({ "C-x C-f": { command: "open", args: [1] }, F9: { macro: "C-n C-a" } });
  expect(lookup(map, "Ctrl+X Ctrl+F")).toMatchObject({
    type: "command",
    command: "open",
    binding: { args: [1] },
  });
  expect(lookup(map, "<f9>")).toMatchObject({ type: "macro", macro: ["C-n", "C-a"] });
  expect(lookup(map, "C-x").type).toBe("prefix");
  expect(lookup(map, "C-x a")).toEqual({ type: "unbound" });
  expect(lookup(map, "C-x C-f a b")).toEqual({ type: "tooLong", length: 2 });
});

test("spellings of one key meet, and portable keys stay apart", () => {
  const map = keymap({ TAB: "tab", "M-x": "meta", "Ctrl+M": "em", "Mod+S": "save" });
  expect(["C-i", "ESC x", "Ctrl+I", "RET", "C-s", "s-s"].map((keys) => runs(map, keys))).toEqual([
    "tab",
    "meta",
    "unbound",
    "unbound",
    "save",
    "unbound",
  ]);
  expect(["C-s", "s-s"].map((keys) => runs(map, keys, { platform: "mac" }))).toEqual(["unbound", "save"]);
});

test("a prefix map is shared by reference", () => {
  const windows = keymap({}, { prompt: "Window" });
  const map = keymap({ "C-x 4": windows, F2: windows });
  map.set("C-x 4 f", "beside");
  expect([runs(windows, "f"), runs(map, "F2 f")]).toEqual(["beside", "beside"]);
  expect(lookup(map, "F2")).toMatchObject({ prompt: "Window" });
});

test("null hides a parent until it is removed, and hides no lower active map", () => {
  const parent = keymap({ a: "one" });
  const child = keymap({ a: null }, { parents: [parent] });
  expect([runs(child, "a"), runs([child, keymap({ a: "lower" })], "a")]).toEqual(["unbound", "lower"]);
  child.remove("a");
  expect(runs(child, "a")).toBe("one");
});

test("parents are live, their prefixes merge, and they are never written to", () => {
  const parent = keymap({ "C-x a": "one" });
  const child = keymap({ "C-x b": "two" }, { parents: [parent] });
  parent.set("C-x c", "three");
  expect(["C-x a", "C-x b", "C-x c"].map((keys) => runs(child, keys))).toEqual(["one", "two", "three"]);
  expect(runs(parent, "C-x b")).toBe("unbound");
});

test("a command in the middle map stops prefixes from merging, at any depth", () => {
  const maps = [keymap({ "C-x b a": "top" }), keymap({ "C-x b": "middle" }), keymap({ "C-x b b": "low" })];
  expect([runs(maps, "C-x b a"), runs(maps, "C-x b b")]).toEqual(["top", "unbound"]);
});

test("an alias follows the other key, and a ring of aliases is unbound", () => {
  const other = keymap({ a: "one", "C-x f": "open" });
  const map = keymap({ b: keyAlias(other, "a"), p: keyAlias(other, "C-x") });
  other.set("a", "two");
  expect([runs(map, "b"), runs(map, "p f")]).toEqual(["two", "open"]);
  other.set("a", keyAlias(map, "b"));
  expect(runs(map, "b")).toBe("unbound");
});

test("a default binding takes what is left, and hides lower maps", () => {
  const map = keymap({ "<t>": "any", a: "one", b: null });
  expect(["a", "b", "z", "M-z"].map((keys) => runs(map, keys))).toEqual(["one", "unbound", "any", "any"]);
  expect(runs([map, keymap({ z: "lower" })], "z")).toBe("any");
  expect(lookup(map, "z").type).toBe("unbound");
});

test("a range binds characters, and the latest binding wins", () => {
  const map = keymap({ a: "before" });
  setRange(map, "SPC", "\u{10ffff}", "insert");
  setRange(map, "M-0", "M-9", "digit");
  map.set("q", "quit");
  expect(["a", "😀", "q", "M-5", "C-a", "<f1>"].map((keys) => runs(map, keys))).toEqual([
    "insert",
    "insert",
    "quit",
    "digit",
    "unbound",
    "unbound",
  ]);
  setRange(map, "M-0", "M-9", undefined);
  expect(runs(map, "M-5")).toBe("unbound");
  expect(() => setRange(map, "z", "a", "x")).toThrow("z .. a is not a range");
});

test("remapping applies once, across maps", () => {
  const maps = [keymap({ "<remap> <openFile>": "two", "<remap> <two>": "three" }), keymap({ a: "openFile" })];
  expect(keyBinding(maps, "a")).toMatchObject({ command: "two", remappedFrom: "openFile" });
  expect(lookup(maps, "a")).toMatchObject({ command: "openFile" });
  expect([commandRemapping(maps, "two"), commandRemapping(maps, "three")]).toEqual(["three", undefined]);
});

test("a binding whose condition fails is as if absent", () => {
  let on = false;
  const maps = [
    keymap({ a: { command: "top", when: () => on }, b: { command: "top", when: "editing" } }),
    keymap({ a: "low", b: "low" }),
  ];
  expect([runs(maps, "a"), runs(maps, "b", { holds: () => false })]).toEqual(["low", "low"]);
  on = true;
  expect([runs(maps, "a"), runs(maps, "b", { holds: (name) => name === "editing" })]).toEqual(["top", "top"]);
});

test("a composed map follows its members", () => {
  const [first, second] = [keymap({ a: "one" }), keymap({ a: "two", b: "two" })];
  const both = composeKeymaps([first, second]);
  expect([runs(both, "a"), runs(both, "b")]).toEqual(["one", "two"]);
  first.remove("a");
  expect(runs(both, "a")).toBe("two");
});

test("a copy is edited by itself", () => {
  const map = keymap({ "C-x a": "one" });
  const copy = copyKeymap(map);
  copy.set("C-x a", "two");
  map.set("C-x b", "three");
  expect([runs(map, "C-x a"), runs(copy, "C-x a"), runs(copy, "C-x b")]).toEqual(["one", "two", "unbound"]);
});

test("substituteCommand replaces in place, or takes its keys from another map", () => {
  const map = keymap({ a: "old", "C-x a": { command: "old", label: "Kept" }, b: "other" });
  const mode = keymap();
  substituteCommand(mode, "old", "mine", { from: map });
  expect([runs(mode, "C-x a"), runs(mode, "b"), runs(map, "a")]).toEqual(["mine", "unbound", "old"]);
  substituteCommand(map, "old", "new");
  expect(lookup(map, "C-x a")).toMatchObject({ command: "new", binding: { label: "Kept" } });
});

test("mistakes are clear errors that change nothing", () => {
  const first = keymap({ "C-x": "cut" }, { name: "first" });
  const second = keymap({}, { name: "second", parents: [first] });
  expect(() => first.set("C-x C-f", "open")).toThrow(
    new KeymapError("C-x C-f starts with C-x, which is not a prefix key"),
  );
  expect(() => setParents(first, [second])).toThrow("first → second → first");
  expect(() => keymap({ "Crtl+X": "cut" })).toThrow(KeySyntaxError);
  expect([first.parents, runs(second, "C-x")]).toEqual([[], "cut"]);
});

test("active maps come in Emacs's order", () => {
  const named = (name: string) => keymap({}, { name });
  const slots = { global: named("g"), local: named("l"), minor: [named("m"), null], transient: named("t") };
  expect(activeMaps(slots).map(({ name }) => name)).toEqual(["t", "m", "l", "g"]);
  expect(activeMaps({ ...slots, overriding: named("o") }).map(({ name }) => name)).toEqual(["t", "o", "g"]);
});

test("a watcher hears of edits to all that a map draws on", () => {
  const [parent, prefix] = [keymap(), keymap()];
  const map = keymap({}, { parents: [parent] });
  const { subscribe, getSnapshot } = watchKeymaps(map);
  const listener = vi.fn();
  const stop = subscribe(listener);
  parent.set("C-x", prefix);
  prefix.set("a", "one");
  stop();
  const before = getSnapshot();
  prefix.set("b", "two");
  expect(listener).toHaveBeenCalledTimes(2);
  expect(getSnapshot()).not.toBe(before);
});
