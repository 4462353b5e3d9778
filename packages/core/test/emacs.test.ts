import {
  KeySyntaxError,
  kbd,
  keyDescription,
  keyValid,
  readKbdMacro,
  singleKeyDescription,
  textCharDescription,
} from "@keybook/core";
import { describe, expect, test } from "vitest";

describe("kbd", () => {
  test.each([
    [" C-x \n\tC-f ", ["C-x", "C-f"]],
    ["s-S-M-H-C-A-x", ["A-C-H-M-S-s-x"]],
    ["<M-left> M-<left>", ["M-<left>", "M-<left>"]],
    ["M-<TAB> C-M-i", ["M-TAB", "M-TAB"]],
    ["C-i C-M C-[ LFD NUL", ["TAB", "RET", "ESC", "C-j", "C-@"]],
    ["ab😀", ["a", "b", "😀"]],
    ["3*a ^A", ["3", "*", "a", "^", "A"]],
    ["C-- M-< C->", ["C--", "M-<", "C->"]],
    ["<menu-bar> <Save As>", ["<menu-bar>", "<Save As>"]],
    ["C-<i> <C-i>", ["C-<i>", "C-<i>"]],
    ["", []],
  ])("reads %j", (text, keys) => {
    expect(kbd(text)).toEqual(keys);
  });

  test.each(["C-foo", "M-12", "C-M-"])("refuses %j", (text) => {
    expect(() => kbd(text)).toThrow(KeySyntaxError);
  });

  test("says where the fault is", () => {
    expect(() => kbd("C-x M-home")).toThrow(/not "home", at column 7 of "C-x M-home"/);
  });
});

describe("readKbdMacro", () => {
  test.each([
    ["2*ab 2*C-n", "a b a b C-n C-n"],
    ["a REM b\nc ;; d", "a c"],
    ["^A \\101 M-^M", "C-a A M-RET"],
    ["<<up>>", "M-x u p RET"],
    ["M--12", "M-- M-1 M-2"],
  ])("reads %j", (text, keys) => {
    expect(readKbdMacro(text).join(" ")).toBe(keys);
  });

  test("refuses a huge repeat", () => {
    expect(() => readKbdMacro("x 999999999*a")).toThrow(/grows past 1000000 keys at column 3/);
  });

  test("refuses a code beyond Unicode", () => {
    expect(() => readKbdMacro("\\77777777777")).toThrow(KeySyntaxError);
  });
});

describe("keyValid", () => {
  test.each(["C-x C-f", "A-C-H-M-S-s-<f1>", "M-RET", "😀"])("accepts %j", (text) => {
    expect(keyValid(text)).toBe(true);
  });
  test.each(["", "C-x  C-f", "M-C-x", "<C-left>", "foo", " a", "\x01"])("refuses %j", (text) => {
    expect(keyValid(text)).toBe(false);
  });
});

describe("descriptions", () => {
  test.each([
    ["ESC x", "M-x"],
    ["ESC ESC x", "ESC M-x"],
    ["ESC M-x ESC <f1> ESC", "ESC M-x ESC <f1> ESC"],
    ["M-TAB ESC TAB", "C-M-i C-M-i"],
  ])("%s is described as %s", (text, description) => {
    expect(keyDescription(kbd(text))).toBe(description);
  });

  test("without angle brackets", () => {
    expect(keyDescription(kbd("C-<left> <"), { angles: false })).toBe("C-left <");
    expect(singleKeyDescription(kbd("<f1>")[0], { angles: false })).toBe("f1");
  });

  test("characters in text", () => {
    expect([3, 127, 233, 2 ** 27 + 109, 2 ** 27 + 13].map(textCharDescription)).toEqual([
      "^C",
      "^?",
      "é",
      "M-m",
      "M-^M",
    ]);
    expect(kbd("C-c M-m C-M-m").map(textCharDescription)).toEqual(["^C", "M-m", "M-^M"]);
  });

  test("a function key is not a character", () => {
    expect(() => textCharDescription(kbd("<f1>")[0])).toThrow("<f1> is not a character");
  });
});
