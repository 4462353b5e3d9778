import { parseTexinfo } from "@keybook/texinfo";
import { describe, expect, test } from "vitest";
import { faults, findAll, macro, parsed, withFiles } from "./support.js";

const PAIR = macro("pair {a, b}", "[\\a\\|\\b\\]", "linemacro");

test.each([
  ["a@inlinefmt{html,@ }b", 'paragraph("a"  =" " "b")'],
  ["a@inlinefmtifelse{info, x, @ y@ }b", 'paragraph("a"  =" " "y"  =" " "b")'],
  ["a@inlineifclear{x, y@@ }b", 'paragraph("ay@b")'],
  ["@set gap @ \na@value{gap}b", 'paragraph("a"  =" " "b")'],
  [`${PAIR}@pair {a\nb} c`, 'paragraph("[a\\nb|c]")'],
  [`${PAIR}@pair a {b @{\nc}\nd`, 'paragraph("[a|b {\\nc]\\nd")'],
  ["@set a pro\n@set pro\n@ifset @value{a}\nyes\n@end ifset", 'paragraph("yes")'],
  ["@set a pro\n@set x-pro\n@ifclear x-@value{a}\nno\n@end ifclear", ""],
  [`${macro("m", "code")}@ifcommanddefined @m{}\nyes\n@end ifcommanddefined`, 'paragraph("yes")'],
  ["@set a b\n@set @value{a} c\n@value{@value{a}}", 'paragraph("c")'],
  [`${macro("m", "html")}@inlinefmt{@m{}, yes}`, 'paragraph("yes")'],
  [`@set a e\n${macro("m", "o")}@'@value{a}@"@m{}`, 'paragraph("éö")'],
  ["@set a example\n@example\nx\n@end @value{a}", 'example(preformatted("x"))'],
])("an expansion may stand wherever text may: %j", (source, expected) => {
  expect(parsed(source)).toBe(expected);
});

test("expansions in odd places stay within the limits", () => {
  expect(faults(`${PAIR}@pair {a\nb`)).toContain("4:1 error unclosed-brace");
  expect(faults("@set a @value{a}\n@ifset @value{a}\n@end ifset")).toContain("2:8 error recursion");
  expect(faults("@value{".repeat(100_000)).join()).toContain("limit");
});

test.each([
  ["@table @code\n@item a\nx\n@itemx b\n@end table", 4],
  ["@table @code\n@itemx b\n@end table", 2],
  ["@table @dots\n@item a\n@end table", 1],
  ["@defun a\nx\n@defunx b\n@end defun", 3],
  ["@defun a\n@defvarx b\n@end defun", 2],
  ["@example\nx\n@end example stray", 3],
  ["@ifhtml\nx\n@end ifhtml stray", 3],
  ["@verbatim\nx\n@end verbatim stray", 3],
  ["@example\nx\n@end", 3],
  ["@quotation\n@ifhtml\nx\n@end\n@end quotation", 4],
  ["@end", 1],
  ["@clear a b", 1],
  ["@macro a{b c}\n@end macro", 1],
  ["@unmacro", 1],
  ["@dotless{a}", 1],
  ["@anchor{(a)b}", 1],
  ["@defindex cp", 1],
  ["@need x", 1],
  ["@setchapternewpage maybe", 1],
])("%j, which makeinfo refuses, gets one warning", (source, line) => {
  expect(parseTexinfo(source).diagnostics).toMatchObject([{ line, severity: "warning", rule: "unportable" }]);
});

test("what makeinfo accepts gets no warning", () => {
  const source = "@table @code\n@item a\n@cindex a\n\n@itemx b\n@end table @c done\n@need 800\n@headings off";
  expect(faults(source)).toEqual([]);
});

describe("menus", () => {
  const top = (entries: string): string => `@node Top\n@top T\n@menu\n${entries}\n@end menu\n`;
  const chapters = "@node A\n@chapter A\n@node B\n@chapter B\n";
  const messages = (source: string): string[] =>
    parseTexinfo(source, { format: "info", checkMenus: true }).diagnostics.map(({ message }) => message);

  test.each(["@ifinfo\n@node Tips\n@end ifinfo", "@ifnothtml\n@include tips.texi\n@end ifnothtml"])(
    "an entry for a node that only Info has is left out elsewhere: %j",
    (hidden) => {
      const source = `${top("* Tips::\n* A::")}${hidden}\n@node A`;
      const files = withFiles({ "tips.texi": "@node Tips\n" });
      for (const [format, names] of [
        ["html", ["A"]],
        ["info", ["Tips", "A"]],
      ] as const) {
        const { tree, nodes, diagnostics } = parseTexinfo(source, { ...files, format });
        expect(diagnostics).toEqual([]);
        expect(findAll(tree, "menuEntry").map(({ node }) => node)).toEqual(names);
        expect(nodes.get("Top")?.menu.map(({ node }) => node)).toEqual(names);
      }
    },
  );

  test("a menu that disagrees with the sections or the pointers is warned of, when that is asked for", () => {
    expect(messages(top("* A::\n* B::") + chapters)).toEqual([]);
    expect(messages(top("* A::") + chapters)).toEqual(['"B" is beneath "Top", whose menu lacks it']);
    expect(messages(top("* B::\n* A::") + chapters)).toEqual([
      'The menu of "Top" and its sections have "A" in different places',
    ]);
    expect(messages(`${top("* A::\n* B::")}@node A, Top, Top, Top\n@node B\n@node C,,, B`)).toEqual([
      'The Next pointer of "A" is "Top", but in the menu it is "B"',
      'The Up pointer of "C" is "B", whose menu lacks it',
    ]);
    expect(faults(top("* A::") + chapters)).toEqual([]);
  });

  test("in Info, a pointer comes from the sections, or else from a menu", () => {
    const { nodes } = parseTexinfo(`${top("* A::\n* B::\n* C::")}${chapters}@node C`, { format: "info" });
    expect([...nodes.values()].map(({ next }) => next?.node)).toEqual(["A", "B", "C", undefined]);
  });
});

test("single conditionals can be overridden, and folders searched first", () => {
  const options = { conditionals: { tex: true, html: false }, prependedDirectories: ["p"] };
  const source = "@iftex\n@include a\n@end iftex\n@ifhtml\nno\n@end ifhtml";
  expect(parsed(source, { ...options, ...withFiles({ a: "near", "p/a": "first" }) })).toBe(
    'paragraph("first")',
  );
});
