import {
  chord,
  eventBasicType,
  eventConvertList,
  eventModifiers,
  foldKey,
  kbd,
  keyCandidates,
  keyCharacter,
  keyEvent,
  parseKeys,
  resolveMod,
} from "@keybook/core";
import { expect, test } from "vitest";

const key = (text) => parseKeys(text)[0];

test.each([
  ["A", ["shift"], "a"],
  ["M-RET", ["control", "meta"], "m"],
  ["M-<mouse-3>", ["click", "meta"], "<mouse-3>"],
  ["C-<double-drag-mouse-1>", ["control", "double", "drag"], "<mouse-1>"],
  ["<down>", [], "<down>"],
])("the modifiers and basic type of %s", (text, modifiers, basic) => {
  expect(eventModifiers(key(text)).sort()).toEqual(modifiers);
  expect(eventBasicType(keyEvent(key(text)))).toBe(basic);
});

test.each([
  [["shift", "meta"], "z", "M-Z"],
  [["control", "shift"], "i", "S-TAB"],
  [["control"], "A", "C-S-a"],
  [["down", "double", "meta"], "<mouse-1>", "M-<double-down-mouse-1>"],
  [["triple"], "<drag-mouse-2>", "<triple-drag-mouse-2>"],
  [["click"], "<mouse-1>", "<mouse-1>"],
])("eventConvertList of %j and %s", (modifiers, base, expected) => {
  expect(eventConvertList(modifiers, key(base))).toBe(expected);
});

test("an event is frozen, and does not share what it was given", () => {
  const position = { x: 1, y: 2 };
  const event = keyEvent(kbd("<drag-mouse-1> <mouse-1>"), { position, timestamp: 5 });
  position.x = 9;
  expect(event).toEqual({
    key: "<drag-mouse-1>",
    candidates: ["<drag-mouse-1>", "<mouse-1>"],
    position: { x: 1, y: 2 },
    timestamp: 5,
  });
  expect([event, event.candidates, event.position].every(Object.isFrozen)).toBe(true);
});

test("an event needs a key", () => {
  expect(() => keyEvent([])).toThrow(RangeError);
});

test.each([
  ["Tab", "<tab> TAB"],
  ["Shift+Tab", "S-<tab> <backtab> S-TAB"],
  ["Ctrl+Enter", "C-<return> C-RET"],
  ["Ctrl+Alt+I", "C-M-<i> M-TAB"],
  ["Alt+Shift+X", "M-X M-S-x"],
  ["Ctrl+X", "C-x"],
])("a press of %s offers %s", (text, candidates) => {
  expect(keyCandidates(key(text)).join(" ")).toBe(candidates);
});

test("chords ignore the letter's case", () => {
  expect([
    chord(["control"], "B"),
    chord(["shift"], "é"),
    chord(["control", "shift"], "Я"),
    chord([], " "),
  ]).toEqual(["C-b", "É", "C-S-я", "SPC"]);
});

test.each([
  ["Mod+Shift+Z", "s-Z", "C-S-z"],
  ["Mod+I", "s-i", "C-<i>"],
  ["Ctrl+K", "C-k", "C-k"],
])("%s is %s on a Mac and %s elsewhere", (text, mac, other) => {
  expect([resolveMod(key(text), "mac"), resolveMod(key(text), "linux")]).toEqual([mac, other]);
});

test("folding joins Emacs's spellings and leaves portable keys apart", () => {
  expect(parseKeys("C-i C-M-m LFD C-TAB C-<i>").map(foldKey)).toEqual([
    "TAB",
    "M-RET",
    "C-j",
    "C-TAB",
    "C-<i>",
  ]);
});

test("the character that a key types", () => {
  expect(parseKeys("é SPC C-a C-m M-x <f1>").map(keyCharacter)).toEqual([
    "é",
    " ",
    "\x01",
    "\r",
    undefined,
    undefined,
  ]);
});
