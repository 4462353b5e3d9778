import { KeySyntaxError, parseKeys, toKeys, tryParseKeys } from "@keybook/core";
import { expect, test } from "vitest";

test.each([
  ["Ctrl+K V", "C-k v"],
  ["g G", "g G"],
  ["C-+ G", "C-+ G"],
  ["⌃X B", "C-x b"],
  ["← B", "<left> b"],
  ["⌘ + S", "s-s"],
  ["⌘+ A", "s-+ a"],
  ["ctrl + shift + page down", "C-S-<next>"],
  ["Ctrl + +", "C-+"],
  ["Meta+K", "s-k"],
  ["Meta-k", "M-k"],
  ["Control-a", "C-a"],
  ["Mod+Shift+Z", "Mod-S-z"],
  ["Ctrl+I Ctrl+M Ctrl+[", "C-<i> C-<m> C-<[>"],
  ["C-i C-M-i", "C-i C-M-i"],
  ["TAB Tab DEL Del ESC Esc SPC Space", "TAB <tab> DEL <delete> ESC <escape> SPC SPC"],
  ["C-M-<LEFT> M-<RET>", "C-M-<left> M-RET"],
  ["S-mouse-2 F1 0 Numpad5", "S-<mouse-2> <f1> 0 <kp-5>"],
  ["<XF86Back>", "<XF86Back>"],
  ["<remap> <openFile>", "<remap> <openFile>"],
  ["<menu-bar> <Edit> <Delete>", "<menu-bar> <Edit> <Delete>"],
])("%s is %s", (text, keys) => {
  expect(parseKeys(text).join(" ")).toBe(keys);
});

test("a named notation decides what is otherwise unclear", () => {
  expect(parseKeys("G", "pc")).toEqual(["g"]);
  expect(parseKeys("C-x foo", "naked")).toEqual(["C-x", "<foo>"]);
  expect(parseKeys("←", "emacs")).toEqual(["←"]);
});

test.each([
  ["Crtl+X", 0, 'Unknown modifier "Crtl"', "Ctrl"],
  ["Ctrl+Shfit+X", 5, 'Unknown modifier "Shfit"', "Shift"],
  ["C-x foo", 4, 'Unknown key "foo"', "<foo>"],
  ["Alt+Entr", 4, 'Unknown key "Entr"', "Enter"],
  ["Escpae", 0, 'Unknown key "Escpae"', "Escape"],
  ["Mod+Arowup", 4, 'Unknown key "Arowup"', "Arrowup"],
  ["Ctrl+Shift", 5, 'The modifier "Shift" needs a key', undefined],
  ["Ctrl+", 5, "A key is missing", undefined],
  ["", 0, "A key is missing", undefined],
  ["constructor+x", 0, 'Unknown modifier "constructor"', undefined],
])("%j is an error at %i", (text, position, reason, suggestion) => {
  expect(() => parseKeys(text)).toThrow(KeySyntaxError);
  expect(() => parseKeys(text)).toThrow(expect.objectContaining({ position, reason, suggestion }));
  expect(tryParseKeys(text)).toBeUndefined();
});

test("an unknown notation is named, with those that exist", () => {
  expect(() => parseKeys("a", "nano")).toThrow(/Unknown notation "nano"; use one of emacs, /);
});

test("toKeys reads text, and passes keys through", () => {
  const keys = parseKeys("C-x b");
  expect(toKeys("Ctrl+X B")).toEqual(keys);
  expect(toKeys(keys)).toBe(keys);
  expect(toKeys(undefined)).toEqual([]);
  expect(() => toKeys("Crtl+X")).toThrow(KeySyntaxError);
});
