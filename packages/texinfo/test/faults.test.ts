import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import type { Nodes } from "mdast";
import { expect, test } from "vitest";
import { descendants, faults, macro, sketch, withFiles } from "./support.js";

const SLOW = 60_000;
const FUZZ_RUNS = Number(process.env.KEYBOOK_FUZZ_RUNS ?? 1000);

test.each([
  ["a @code{b\n\nc }", ["1:3 error unclosed-brace", "3:3 error misplaced-brace"]],
  ["@example\n@node A\n@end example", ["1:1 error unclosed-block", "3:1 error unmatched-end"]],
  ["@ifhtml\n@iftex", ["2:1 error unclosed-block", "1:1 error unclosed-block"]],
  ["@item a\n@tab", ["1:1 error misplaced-command", "2:1 error misplaced-command"]],
  ["@node A\n@anchor{A}", ["2:1 error duplicate-name"]],
  ["@node Top\n@menu\n* B::\n@end menu", ["3:1 error unknown-node"]],
  ["@node A, B\n@chapter A", ["1:1 warning unknown-node"]],
  ["@novalidate\n@node Top\n@ref{B}", []],
  ["@setshortcontentsaftertitlepage\na@refill", ["1:1 warning obsolete-command"]],
  ["@validatemenus off", ["1:1 warning obsolete-command"]],
  ["@value{a}", ["1:1 warning unknown-value"]],
  ["@printindex zz", ["1:1 error unknown-index"]],
  ["@errormsg{a}", ["1:1 error errormsg"]],
  ["@include a", ["1:1 error missing-include"]],
  [`${macro("m", "@m{}")}@m{}`, ["4:1 error recursion"]],
  [`${macro("m", "@m{}@m{}", "rmacro")}@m{}`, ["4:1 error limit"]],
  ["@set a @value{a}\n@value{a}", ["2:1 error recursion"]],
  ["@alias a=b\n@alias b=a", ["2:1 error recursion"]],
  ["@copying\n@insertcopying\n@end copying", ["2:1 error recursion"]],
])("%j is reported", (source, expected) => {
  expect(faults(source)).toEqual(expected);
});

test("mistyped names get a suggestion, and the text is kept", () => {
  const { diagnostics, tree } = parseTexinfo("@node Top\n@node Buffers\n@cdoe{a} @ref{Bufers}");
  expect(diagnostics.map(({ message }) => message.split("; ")[1])).toEqual([
    "did you mean @code?",
    'did you mean "Buffers"?',
  ]);
  expect(sketch(tree)).toContain('paragraph("a " ref');
});

test("messages hold no control characters", () => {
  expect(parseTexinfo("@ref{\x1b[2J}").diagnostics[0]?.message).toContain("\uFFFD[2J");
});

test("an include cycle is reported where it closes", () => {
  const { diagnostics } = parseTexinfo("@include a", withFiles({ a: "@include b", b: "\n@include ./a" }));
  expect(diagnostics).toMatchObject([{ file: "b", line: 2, rule: "recursion" }]);
});

function depthOf(node: Nodes): number {
  return "children" in node ? 1 + Math.max(0, ...node.children.map(depthOf)) : 1;
}

test.each([
  "{",
  "@code{",
  "@quotation\n",
  "@ifhtml\n",
  "@footnote{",
  "@table @kbd\n@item a\n",
  "@inlinefmt{html,",
])(
  "100,000 nested %j reach a limit",
  (opening) => {
    const { diagnostics, tree } = parseTexinfo(opening.repeat(100_000));
    expect(diagnostics.map(({ rule }) => rule)).toContain("limit");
    expect(depthOf(tree)).toBeLessThan(300);
  },
  SLOW,
);

test("macros that double forty times reach a limit", { timeout: SLOW }, () => {
  const macros = Array.from({ length: 40 }, (_, index) => macro(`m${index + 1}`, `@m${index}{}@m${index}{}`));
  expect(faults(`${macro("m0", "x")}${macros.join("")}@m40{}`)).toEqual(["124:1 error limit"]);
});

test("what a runaway macro made is dropped, and what came before is kept", { timeout: SLOW }, () => {
  const macros = Array.from({ length: 40 }, (_, index) => macro(`m${index + 1}`, `@m${index}{}@m${index}{}`));
  const { tree } = parseTexinfo(`${macro("m0", "@footnote{x}")}${macros.join("")}kept\n\n@m40{}`);
  expect(sketch(tree)).toBe('root(paragraph("kept"))');
});

test("the source after a limit does not become text", () => {
  expect(sketch(parseTexinfo(`${"@quotation\n".repeat(99)}a\n\nunread`).tree)).not.toContain("unread");
});

test("what the outputs repeat or nest is bounded", () => {
  expect(faults(`@cindex a${" @subentry b".repeat(10)}`)).toEqual(["1:1 error limit"]);
  expect(faults("@printindex cp\n".repeat(101))).toEqual(["101:1 error limit"]);
  expect(faults(`@node A\n@heading ${"x".repeat(1001)}`)).toEqual(["2:1 error limit"]);
});

test("includes that double forty times reach a limit", { timeout: SLOW }, () => {
  const readFile = (path: string): string =>
    path === "40" ? "x" : `@include ${Number(path) + 1}\n`.repeat(2);
  expect(parseTexinfo("@include 0", { readFile }).diagnostics).toMatchObject([{ rule: "limit" }]);
});

const SAMPLE = `${macro("m{a,b}", "@item \\a\\\n@cindex \\b\\")}@set v @kbd{x}
@node Top
@top T
@menu
* A: Top.  d
@end menu
@table @kbd
@m{a,b}
t@footnote{@value{v} @xref{Top}} @math{a_{b}} @verb{|x|}
@end table
@ifhtml
@deffn {a b} c @
d
@multitable {a} b
@item x @tab @inlinefmt{html,y}
@end multitable
@end deffn
@end ifhtml
`;

/** The sample with stretches of it copied over others. */
const mutants = fc
  .array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(8), fc.nat(SAMPLE.length), fc.nat(30)), { maxLength: 8 })
  .map((edits) =>
    edits.reduce(
      (text, [at, cut, from, size]) =>
        text.slice(0, at) + SAMPLE.slice(from, from + size) + text.slice(at + cut),
      SAMPLE,
    ),
  );

test("any mutant gives a tree whose nodes and faults have places", { timeout: SLOW + 10 * FUZZ_RUNS }, () => {
  const located = (source: string): boolean => {
    const { tree, diagnostics } = parseTexinfo(source);
    const nodes = descendants(tree).filter(({ type }) => type !== "text" && type !== "argument");
    const lines = [
      ...nodes.map(({ position }) => position?.start.line ?? 0),
      ...diagnostics.map(({ line }) => line),
    ];
    return lines.every((line) => line >= 1 && line <= source.split("\n").length);
  };
  fc.assert(fc.property(mutants, located), { seed: 1, numRuns: FUZZ_RUNS });
});

test("line ends, a byte-order mark and the final newline change only offsets", { timeout: SLOW }, () => {
  const shape = (source: string): string =>
    JSON.stringify(parseTexinfo(source).tree, (key, value) =>
      key === "offset" || key === "range" ? undefined : value,
    );
  const same = (mutant: string, lineEnd: string): void => {
    const source = mutant.trimEnd();
    expect(shape(`\uFEFF${source.replaceAll("\n", lineEnd)}`)).toBe(shape(`${source}\n`));
  };
  fc.assert(fc.property(mutants, fc.constantFrom("\r\n", "\r"), same), { seed: 2, numRuns: 200 });
});
