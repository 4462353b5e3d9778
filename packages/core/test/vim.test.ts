import { formatKeys, formatKeyTokens, notations, parseKeys, tryParseKeys } from "@keybook/core";
import { expect, test } from "vitest";

test.each([
  ["<C-w>v", "C-w v", "<C-w>v"],
  ["<C-W> V", "C-w V", "<C-w>V"],
  ["gg", "g g", "gg"],
  ["<c-x><c-s-p>", "C-x C-S-p", "<C-x><C-S-p>"],
  ["<cr><Enter><esc><bs><DEL>", "<return> <return> <escape> <backspace> <delete>", "<CR><CR><Esc><BS><Del>"],
  ["<Leader>ff<LocalLeader>", "<leader> f f <localleader>", "<leader>ff<localleader>"],
  ["<Space><A-x><M-X><a-s-x>", "SPC M-x M-X M-X", "<Space><M-x><M-X><M-X>"],
  ["<D-s><S-a><S-Tab>", "s-s A S-<tab>", "<D-s>A<S-Tab>"],
  ["<lt><Bar><Bslash><C-lt>", "< | \\ C-<", "<lt>|\\<C-lt>"],
  ["<<", "< <", "<lt><lt>"],
  ["<C->><C--><C-[>", "C-> C-- C-<[>", "<C->><C--><C-[>"],
  ["<F5><PageUp><k5><kPlus>", "<f5> <prior> <kp-5> <kp-add>", "<F5><PageUp><k5><kPlus>"],
  ["<2-LeftMouse>", "<double-mouse-1>", "<2-LeftMouse>"],
])("%s is %s", (text, keys, written) => {
  expect(parseKeys(text, "vim").join(" ")).toBe(keys);
  expect(formatKeys(parseKeys(text, "vim"), "vim")).toBe(written);
});

test("Emacs's keys are written as Vim has them", () => {
  expect(formatKeys("C-x RET M-DEL <backtab> Mod-s", "vim")).toBe("<C-x><CR><M-BS><S-Tab><C-s>");
  expect(formatKeyTokens("C-x", "vim")[0].tokens.map(({ text }) => text)).toEqual(["<", "C", "-", "x", ">"]);
});

test("no text is no keys, and a copy of the table is read too", () => {
  expect(tryParseKeys(" ", "vim")).toBeUndefined();
  expect(() => parseKeys("", "vim")).toThrow("A key is missing");
  expect(parseKeys("zz", { ...notations.vim, separator: " " })).toEqual(["z", "z"]);
});
