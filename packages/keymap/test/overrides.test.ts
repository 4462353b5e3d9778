import { findConflicts, keymap, keyReader, resolveMenuBar, watchKeymaps } from "@keybook/keymap";
import { keymapFile, keymapOverrides } from "@keybook/keymap/file";
import { expect, test, vi } from "vitest";
import { failure, outcomes, runs, texts } from "./helpers.js";

function setUp() {
  const windows = keymap({ f: "beside" });
  const global = keymap({
    "Mod+S": "save",
    "C-x C-s": "save",
    "Mod+O": "open",
    "C-x 4": windows,
    "C-c": { command: "copy", when: "selection" },
    "<menu-bar> <save>": { command: "save", label: "Save" },
  });
  const user = keymapOverrides(keymapFile({ global, windows, list: keymap({}, { parents: [global] }) }));
  return { global, user, keys: user.layer(global), saved: () => JSON.parse(user.save()).overrides };
}

test("rebinding stores only the difference, and leaves the defaults alone", () => {
  const { global, user, keys, saved } = setUp();
  const reader = keyReader(keys);
  expect(outcomes(reader, "C-s F2")).toEqual(["save", "unbound"]);
  user.rebind(global, "save", ["F2", "C-x C-s"]);
  expect(outcomes(reader, "C-s F2")).toEqual(["unbound", "save"]);
  expect(saved()).toEqual({ global: { "Mod-s": null, "<f2>": "save" } });
  expect(resolveMenuBar(keys).items).toMatchObject([{ shortcut: { text: "<f2>" } }]);
  expect([runs(global, "C-s"), findConflicts(keys)]).toEqual(["save", []]);
  user.rebind(global, "save", ["Ctrl+S", "C-x C-s"]);
  expect(saved()).toEqual({});
});

test("two commands can swap keys, and each be reset", () => {
  const { user, keys } = setUp();
  user.rebind("global", "save", ["Ctrl+O"]);
  user.rebind("global", "open", ["Ctrl+S"]);
  expect([texts(keys.whereIs("save")), texts(keys.whereIs("open"))]).toEqual([["C-o"], ["C-s"]]);
  user.reset("global", "save");
  expect([runs(keys, "C-x C-s"), runs(keys, "C-s")]).toEqual(["save", "open"]);
  user.reset();
  expect([runs(keys, "C-s"), user.getSnapshot()]).toEqual(["save", []]);
});

test("a moved command keeps its condition, even one that is a function", () => {
  const { user, keys } = setUp();
  user.rebind("global", "copy", ["F3"]);
  expect([runs(keys, "F3"), runs(keys, "F3", { holds: () => false })]).toEqual(["copy", "unbound"]);

  let on = false;
  const other = keymapOverrides(keymapFile(keymap({ a: { command: "cut", when: () => on } })));
  other.rebind("global", "cut", ["b"]);
  other.load(other.save());
  expect(runs(other.layer("global"), "b")).toBe("unbound");
  on = true;
  expect(runs(other.layer("global"), "b")).toBe("cut");
});

test("a moved command keeps its arguments", () => {
  const user = keymapOverrides(keymapFile(keymap({ a: { command: "zoom", args: { by: 2 } } })));
  user.rebind("global", "zoom", ["b"]);
  expect(user.getSnapshot().at(-1)?.binding).toEqual({ command: "zoom", args: { by: 2 } });
});

test("changes show through parents and prefixes, and so do new defaults", () => {
  const { global, user } = setUp();
  const list = user.layer("list");
  const listener = vi.fn();
  watchKeymaps(list).subscribe(listener);
  user.set("windows", "f", "mine");
  user.set("global", "Mod+O", null);
  global.set("F5", "reload");
  expect(["C-x 4 f", "C-o", "F5"].map((keys) => runs(list, keys))).toEqual(["mine", "unbound", "reload"]);
  expect(listener.mock.calls.length).toBeGreaterThanOrEqual(3);
});

test("the latest change wins over a prefix or a key in its way", () => {
  const { user, keys, saved } = setUp();
  user.set("global", "C-o", "one");
  user.set("global", "C-o a", "two");
  expect(saved()).toEqual({ global: { "C-o a": "two" } });
  user.remove("global", "Ctrl+O A");
  expect(runs(keys, "C-o")).toBe("open");
});

test("changes to maps of another release are kept", () => {
  const { user, keys, saved } = setUp();
  const overrides = { global: { "<f2>": "save" }, later: { a: "one" } };
  user.load(JSON.stringify({ version: 1, overrides }));
  expect([runs(keys, "F2"), saved()]).toEqual(["save", overrides]);
});

test("what cannot be read or saved changes nothing", () => {
  const { user } = setUp();
  user.set("global", "F2", "save");
  const before = user.getSnapshot();
  const listener = vi.fn();
  user.subscribe(listener);
  expect(failure(() => user.load('{"version": 2}', { file: "u" })).message).toContain(
    "u:1:13: This file is of version 2",
  );
  expect(
    failure(() => user.load('{"version": 1, "overrides": {"global": {"a": "b", "no": "c"}}}')).column,
  ).toBe(52);
  expect(() => user.set("global", "a", { command: "b", when: () => true })).toThrow("is a function");
  expect(() => user.set("globl", "a", "b")).toThrow('did you mean "global"?');
  expect(user.getSnapshot()).toBe(before);
  user.reset("global");
  expect(listener).toHaveBeenCalledTimes(1);
});
