import { keyEvent, parseKeys } from "@keybook/core";
import { keymap, keyReader, setParents, withTranslations } from "@keybook/keymap";
import { expect, test, vi } from "vitest";
import { feed, outcomes } from "./helpers.js";

const at = (key: string, timestamp: number) => ({ ...keyEvent(parseKeys(key)), timestamp });

test("a press is pending, a binding or unbound", () => {
  const reader = keyReader(keymap({ "C-x C-f": "open", m: { macro: "a b" } }));
  expect(outcomes(reader, "C-x C-f C-x z m C-x")).toEqual([
    "pending",
    "open",
    "pending",
    "unbound",
    "macro",
    "pending",
  ]);
  expect(reader.pending).toEqual(["C-x"]);
  reader.reset();
  expect(outcomes(reader, "C-f")).toEqual(["unbound"]);
});

test("the order of candidates comes before the order of maps, and before defaults", () => {
  expect(outcomes(keyReader([keymap({ TAB: "top" }), keymap({ Tab: "low" })]), "Tab")).toEqual(["low"]);
  expect(feed(keyReader(keymap({ TAB: "tab", "<t>": "any" })), "Tab")).toMatchObject([
    { command: "tab", keys: ["TAB"] },
  ]);
});

test("there is no timeout unless one is asked for", () => {
  const map = keymap({ "g g": "top" });
  const types = (timeout?: number): string[] => {
    const reader = keyReader(map, { timeout });
    return [0, 5000, 5100].map((time) => reader.feed(at("g", time)).type);
  };
  expect(types()).toEqual(["pending", "command", "pending"]);
  expect(types(1000)).toEqual(["pending", "pending", "command"]);
});

test("edits to any layer take effect at once, even within a sequence", () => {
  const [parent, prefix] = [keymap({ a: "one" }), keymap({ f: "open" })];
  const map = keymap({ "C-x": prefix }, { parents: [parent] });
  let active = [map];
  const reader = keyReader(() => active);
  expect(outcomes(reader, "a C-x f C-x")).toEqual(["one", "pending", "open", "pending"]);
  prefix.set("f", "find");
  parent.set("a", "two");
  expect(outcomes(reader, "f a")).toEqual(["find", "two"]);
  setParents(map, [keymap({ a: "three" })]);
  expect(outcomes(reader, "a")).toEqual(["three"]);
  active = [keymap({ a: "four" }), map];
  expect(outcomes(reader, "a")).toEqual(["four"]);
});

test("a press asks nothing of other keys' bindings", () => {
  const when = vi.fn(() => true);
  const map = keymap({ a: "one" });
  for (let index = 0; index < 500; index++) map.set(`<key${index}>`, { command: "other", when });
  expect(outcomes(keyReader(map), "a z <key7>")).toEqual(["one", "unbound", "other"]);
  expect(when).toHaveBeenCalledTimes(1);
});

test("a declined key goes to the next layer", () => {
  const top = keymap({ "C-x a": "child" }, { parents: [keymap({ "C-x a": "parent" })] });
  const reader = keyReader([top, keymap({ "C-x a": "low" })]);
  expect(outcomes(reader, "C-x a")).toEqual(["pending", "child"]);
  expect([reader.decline(), reader.decline(), reader.decline()]).toMatchObject([
    { command: "parent" },
    { command: "low" },
    { type: "unbound" },
  ]);
  expect(outcomes(reader, "C-x a")).toEqual(["pending", "child"]);
});

test("a prefix with nothing left beneath it does not swallow a key", () => {
  const map = keymap({ "g g": { command: "top", when: false }, "h h": "help" });
  map.remove("h h");
  expect(outcomes(keyReader([map, keymap({ g: "go" })]), "g h")).toEqual(["go", "unbound"]);
});

test("Escape as Meta and shift translation are options", () => {
  const map = keymap({ "M-x": "meta", "<left>": "left" });
  expect(outcomes(keyReader(map), "Escape x M-x S-<left>")).toEqual([
    "unbound",
    "unbound",
    "meta",
    "unbound",
  ]);
  const reader = keyReader(map, { escapeAsMeta: true, shiftTranslation: true });
  expect(outcomes(reader, "Escape x")).toEqual(["pending", "meta"]);
  expect(feed(reader, "S-<left>")).toMatchObject([{ command: "left", shiftTranslated: true }]);
});

test("a condition that throws leaves no sequence half read", () => {
  const when = (): boolean => {
    throw new Error("broken");
  };
  const reader = keyReader(keymap({ "C-x b": "two", "C-x a": { command: "one", when } }));
  expect(() => feed(reader, "C-x a")).toThrow("broken");
  expect(reader.pending).toEqual([]);
});

test("translation maps apply always, or only to unbound keys", () => {
  const map = keymap({ a: "a", b: "b", "C-x b": "switch", é: "accent", F1: "help" });
  const reader = withTranslations(keyReader(map), {
    always: keymap({ a: { macro: "b" }, b: { macro: "a" }, "C-c ' e": { macro: "é" } }),
    fallback: keymap({ F1: { macro: "a" }, F2: { macro: "a b" } }),
  });
  expect(outcomes(reader, "a b C-x a F1")).toEqual(["b", "a", "pending", "switch", "help"]);
  expect(outcomes(reader, "C-c ' e")).toEqual(["pending", "pending", "accent"]);
  expect(feed(reader, "F2")).toMatchObject([{ command: "a", unread: [["b"]] }]);
});

test("shift translation leaves Shift+Tab alone, as Emacs does", () => {
  const map = keymap({ TAB: "indent", "<tab>": "indent", "C-<tab>": "next", RET: "newline" });
  const reader = keyReader(map, { shiftTranslation: true });
  expect(outcomes(reader, "S-<tab> S-TAB C-S-<tab> S-<return>")).toEqual([
    "unbound",
    "indent",
    "next",
    "newline",
  ]);
});

test("feed can be given to an array's map, which passes an index too", () => {
  const map = keymap({ "C-x C-f": "open" });
  for (const reader of [keyReader(map), withTranslations(keyReader(map), {})]) {
    const results = [parseKeys("C-x"), parseKeys("C-f")].map(reader.feed);
    expect(results.map(({ type }) => type)).toEqual(["pending", "command"]);
  }
});
