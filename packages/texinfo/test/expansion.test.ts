import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { faults, macro, parsed, withFiles } from "./support.js";

const one = macro("one{a}", "<\\a\\>");
const two = macro("two {a, b}", "<\\a\\|\\b\\>");

test.each([
  ["commas in a lone argument", `${one}@one{a, b}`, "<a, b>"],
  ["a call that takes the line", `${one}@one a\\, b`, "<a\\, b>"],
  ["quoted characters", `${two}@two{a\\, b ,\n c\\\\}`, "<a, b |c\\>"],
  ["a missing argument", `${two}@two{a}`, "<a|>"],
  ["@rmacro", `${macro("cat{a,b}", "\\a\\\\b\\", "rmacro")}@cat{@cat{a, b}, c}`, "abc"],
  [
    "a macro that defines one",
    `${macro("outer{a}", macro("\\a\\", "in").trim())}@outer{inner}\n@inner{}`,
    "in",
  ],
  ["@unmacro", `${one}@unmacro one\n@ifcommandnotdefined one\na\n@end ifcommandnotdefined`, "a"],
  ["values", "@set a x @c no\n@set b @value{a}y\n@set a z\n@value{b}", "zy"],
  [
    "names of prototype members",
    "@set constructor a\n@ifclear __proto__\n@value{constructor}\n@end ifclear",
    "a",
  ],
  [
    "nested conditionals",
    "a\n@ifset x\n@ifset y\n@end ifset\nb\n@end ifset\n@ifnottex\nc\n@end ifnottex\nd",
    "a\nc\nd",
  ],
  ["a conditional within a sentence", `${macro("x", "@iftex\nq\n@end iftex")}a@x{} b`, "a b"],
  [
    "inline conditionals",
    "@inlinefmtifelse{tex,a,b}@inlinefmt{html, c, d}@inlineifset{x,e}@inlineifclear{x,f}",
    "bc, df",
  ],
])("expands %s", (_, source, text) => {
  expect(parsed(source)).toBe(`paragraph(${JSON.stringify(text)})`);
});

test("a line macro splits at spaces outside braces", () => {
  const definition = macro("two {a, b}", "<\\a\\|\\b\\>", "linemacro");
  expect(parsed(`${definition}@two {x y} z w`)).toBe('paragraph("<x y|z w>")');
});

test("macros open and close blocks, and make items", () => {
  const macros = macro("open", "@table @code") + macro("it{a}", "@item \\a\\") + macro("shut", "@end table");
  expect(parsed(`${macros}@open\n@it{a}\nb\n@shut{}\nc`)).toBe(
    'descriptionList(descriptionItem(term(inlineCode="a") paragraph("b"))) paragraph("c")',
  );
});

test("a macro can name the command of a table", () => {
  expect(parsed(`${macro("opt{a}", "@samp{\\a\\}")}@table @opt\n@item a\n@end table`)).toContain(
    'term(samp("a"))',
  );
});

test("aliases and enclosures are commands", () => {
  expect(parsed("@alias k = var\n@definfoenclose e,<,>\n@k{a}@e{b}")).toBe(
    'paragraph(var("a") asis("<" "b" ">"))',
  );
});

test("the format and the preset values choose the text", () => {
  const source = "@ifinfo\n@value{v}\n@end ifinfo\n@ifhtml\nb\n@end ifhtml\n@inlineraw{html,<i>}";
  expect(parsed(source, { format: "plaintext", values: { v: "a" } })).toBe('paragraph("a")');
  expect(parsed(source)).toBe('paragraph("b\\n" html="<i>")');
});

test("includes are found beside the main file, beside their includer and in the given folders", () => {
  const files = withFiles({ "d/sub/a": "@include b", "d/sub/b": "b\n@verbatiminclude c", "lib/c": "@c\r\n" });
  const options = { ...files, file: "d/main", includeDirectories: ["lib"] };
  const source = "@set dir sub\n@include ./@value{dir}/a";
  expect(parsed(source, options)).toBe('paragraph("b") code="@c"');
  expect(parseTexinfo(source, options).files).toEqual(["d/main", "d/sub/a", "d/sub/b", "lib/c"]);
});

test("what the reader throws is an error at the include", () => {
  const readFile = (): string => {
    throw new Error("denied");
  };
  expect(faults("\n@include a", { readFile })).toEqual(["2:1 error missing-include"]);
});

test("#line changes the place of diagnostics", () => {
  expect(parseTexinfo('#line 70 "x.in"\n@nope').diagnostics).toMatchObject([{ file: "x.in", line: 70 }]);
});
