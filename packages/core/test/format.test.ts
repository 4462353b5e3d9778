import { compareKeys, formatKeys, formatKeyTokens, notations, parseKeys, speakKeys } from "@keybook/core";
import { expect, test } from "vitest";

const samples = ["C-x b", "C-M-<left>", "M-RET", "<next>", "DEL", "s-P"];

test.each([
  ["emacs", samples],
  ["emacs-classic", ["C-x b", "<C-M-left>", "M-RET", "<next>", "DEL", "s-P"]],
  ["naked", ["C-x b", "C-M-left", "M-RET", "next", "DEL", "s-P"]],
  ["info", ["C-x b", "C-M-<LEFT>", "M-<RET>", "<NEXT>", "<DEL>", "s-P"]],
  ["pc", ["Ctrl+X B", "Ctrl+Alt+Left", "Alt+Enter", "PageDown", "Backspace", "Shift+Super+P"]],
  ["mac", ["⌃X B", "⌃⌥←", "⌥↩", "⇟", "⌫", "⇧⌘P"]],
])("the %s notation", (notation, expected) => {
  expect(samples.map((keys) => formatKeys(keys, notation))).toEqual(expected);
});

test.each([
  ["ESC x M-TAB C-i", "emacs", "ESC x M-TAB C-i"],
  ["Ctrl+I", "emacs", "C-<i>"],
  ["Ctrl+I", "pc", "Ctrl+I"],
  ["<backtab>", "pc", "Shift+Tab"],
  ["<menu-bar> <edit> <delete>", "pc", "Menu-Bar <edit> <delete>"],
  ["C-@ M-RET <tab>", "texinfo", "@kbd{C-@@ M-@key{RET} @key{Tab}}"],
  ["Ctrl+Shift++", "aria", "Control+Shift+Plus"],
  ["s-<left>", "aria", "Meta+ArrowLeft"],
  [undefined, "texinfo", ""],
])("%s in %s is %s", (keys, notation, text) => {
  expect(formatKeys(keys, notation)).toBe(text);
});

test("Mod follows the platform, or else the notation", () => {
  expect([
    formatKeys("Mod+S", "mac"),
    formatKeys("Mod+S", "pc"),
    formatKeys("Mod+S", "emacs", { platform: "mac" }),
  ]).toEqual(["⌘S", "Ctrl+S", "s-s"]);
});

test("tokens tell modifiers, keys and punctuation apart", () => {
  expect(formatKeyTokens("C-+", "pc")).toEqual([
    {
      key: "C-+",
      text: "Ctrl++",
      tokens: [
        { type: "modifier", text: "Ctrl" },
        { type: "punctuation", text: "+" },
        { type: "key", text: "+" },
      ],
    },
  ]);
});

test("a notation of one's own is written and read", () => {
  const german = {
    ...notations.pc,
    modifiers: { ...notations.pc.modifiers, control: "Strg", shift: "Umschalt" },
    keys: { ...notations.pc.keys, "<delete>": "Entf", "<prior>": "Bild auf" },
  };
  const text = formatKeys("C-S-<delete> <prior> q", german);
  expect(text).toBe("Strg+Umschalt+Entf Bild auf Q");
  expect(parseKeys(text, german)).toEqual(["C-S-<delete>", "<prior>", "q"]);
});

test.each([
  ["C-x M-<", "emacs", "Control X, Meta Less Than"],
  ["Mod+Shift+Left", "mac", "Shift Command Left Arrow"],
  ["M-RET G <kp-5>", "pc", "Alt Enter, Shift G, Keypad 5"],
])("%s in %s is spoken %j", (keys, notation, words) => {
  expect(speakKeys(keys, notation)).toBe(words);
});

test("sorting ignores brackets and counts numbers", () => {
  const sorted = ["a", "A", "C-M-<down>", "C-M-<down-mouse-1>", "C-x", "C-x b", "<f2>", "<f10>", "g"];
  expect(sorted.toReversed().sort(compareKeys)).toEqual(sorted);
});
