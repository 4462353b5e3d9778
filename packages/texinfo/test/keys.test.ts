import { parseTexinfo, parseTexinfoPhrase } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { findAll, macro, parsed, sketch, withFiles } from "./support.js";

const KEYS = "a\n  @kbd{C-x\n@key{RET}}\n@kindex  C-k @c x\n@table @kbd\n@item M-f \n@end table\n";

test.each([
  ["LF", KEYS],
  ["a byte-order mark and CRLF", `\uFEFF${KEYS.replaceAll("\n", "\r\n")}`],
  ["CR", KEYS.replaceAll("\n", "\r")],
])("ranges index the text of an included file with %s", (_, text) => {
  const keys = findAll(parseTexinfo("@include k", withFiles({ k: text })).tree, "kbd");
  const written = keys.map(({ range = [0, 0] }) => text.slice(...range).replace(/\s+/, " "));
  expect(written).toEqual(["C-x @key{RET}", "C-k", "M-f"]);
  expect(keys.map(({ impliedBy }) => impliedBy)).toEqual([undefined, "kindex", "item"]);
  expect(keys[0]?.position).toMatchObject({
    file: "k",
    start: { line: 2, column: 3 },
    end: { line: 3, column: 11 },
  });
});

test("a key from a macro points at the call and has no range", () => {
  const [key] = findAll(parseTexinfo(`${macro("m", "@kbd{a}")}x @m{}`).tree, "kbd");
  expect(key?.position).toMatchObject({ expanded: true, start: { line: 4, column: 3 } });
  expect(key?.range).toBeUndefined();
});

test.each(["@set v a\n@kbd{C-@value{v}}", "@kindex a @subentry b", "#line 9\n@kbd{a}"])(
  "%j gives no range",
  (source) => {
    expect(findAll(parseTexinfo(source).tree, "kbd").map(({ range }) => range)).toEqual([undefined]);
  },
);

test("keymap markup has its own nodes", () => {
  expect(parseTexinfo("@keymap{m}\n@keyfor{save}\n@keytable{t}").tree.children).toMatchObject([
    { type: "keymapScope", map: "m" },
    { type: "paragraph", children: [{ type: "keyFor", command: "save" }] },
    { type: "keyTable", map: "t" },
  ]);
});

test("a macro replaces keymap markup without a warning", () => {
  expect(parsed(`${macro("keyfor{a}", "\\a\\!")}@keyfor{x}`)).toBe('paragraph("x!")');
});

test("a phrase is parsed alone", () => {
  const { children, diagnostics } = parseTexinfoPhrase("C-\\ @key{RET} @@");
  expect([children.map(sketch), diagnostics]).toEqual([['"C-\\\\ "', 'key("RET")', '" @"'], []]);
});

test("a phrase cannot hold a block", () => {
  expect(parseTexinfoPhrase("@center a").diagnostics).toMatchObject([{ rule: "misplaced-command" }]);
});
