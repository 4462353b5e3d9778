import { type InfoOptions, renderInfo } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

const filesOf = (source: string, options?: InfoOptions) =>
  renderInfo(parseTexinfo(source, { format: "info" }), { notation: "written", ...options }).files;

const infoOf = (source: string, options?: InfoOptions): string =>
  Buffer.from(filesOf(source, options)[0]?.contents ?? []).toString();

/** The text of a Top node with this content. */
const bodyOf = (content: string, options?: InfoOptions): string =>
  infoOf(`@node Top\n${content}\n`, options)
    .split("\x1f")[1]
    ?.replace(/^\n.*\n\n|\n\n$/g, "") ?? "";

test.each([
  [
    "One. Two NASA. Three @code{X}. Four e.g.@: so US@. End",
    "One.  Two NASA. Three ‘X’.  Four e.g. so US.  End",
  ],
  ["a---b ``c'' @var{d} @emph{e} @dfn{f} @code{--g} @dots{}", 'a--b "c" D _e_ “f” ‘--g’ ...'],
  ["@kbd{Control-x @key{RET} @var{n}} @key{TAB}", "‘Control-x <RET> N’ <TAB>"],
  ["a\n\n\nb\n@example\nc  @code{d}\n@end example\n@noindent\ne", "a\n\n   b\n     c  d\ne"],
  ["@chapter A\nb\n@section C", "1 A\n***\n\nb\n\n1.1 C\n====="],
  [
    "@itemize\n@item a\n\n@item b\n@enumerate c\n@item d\n@end enumerate\n@end itemize",
    "   • a\n\n   • b\n       c. d",
  ],
  ["@table @code\n@item a\n@itemx b\nc\n\n@item d\n@end table", "‘a’\n‘b’\n     c\n\n‘d’"],
  ["@deftypefn Function int f (int @var{a})\nb\n@end deftypefn", " -- Function: int f (int A)\n     b"],
  ["@multitable {aa} {b}\n@headitem c @tab d\n@item e @tab f\n@end multitable", "c    d\n---------\ne    f"],
  [
    "@xref{Top}. @ref{Top,a} b @pxref{N,,,m}, @ref{,,,m}",
    "*Note Top::.  *note a: Top. b *note (m)N::, *note (m)Top::",
  ],
  ["@ref{a.b,c:d,,m}, @ref{a:b,,,m}", "*note \x7fc:d\x7f: (m)\x7fa.b\x7f, *note (m)\x7fa:b\x7f::"],
  ["@uref{http://a} @uref{http://a,b} @email{c@@d,e}", "<http://a> b (http://a) e <c@d>"],
  ["a.@footnote{b} c", "a.(1)  c\n\n   ---------- Footnotes ----------\n\n   (1) b"],
  ["@menu\n* A:   (m)B.   c\n        d\n\ne\n@end menu", "* Menu:\n\n* A:   (m)B.   c\n        d\n\ne"],
  ["@paragraphindent asis\n  a\n\nb", "  a\n\nb"],
  ["a\x1fb\0c\u202ed", "a^_b^@c\ufffdd"],
])("%j", (source, expected) => {
  expect(bodyOf(source)).toBe(expected);
});

test("keys are respelled in a notation, and what is no key stays markup", () => {
  expect(bodyOf("@kbd{C-x @var{n} @key{RET}} @key{DEL}", { notation: "pc" })).toBe(
    "‘Ctrl+X N Enter’ <Backspace>",
  );
});

test("an image is a directive, a drawing or a description", () => {
  const readDrawing = (name: string) => (name === "b.txt" ? undefined : '+-+\n|"|\n');
  const findImage = (name: string) => (name === "a.png" ? name : undefined);
  expect(bodyOf("@image{a,,,A}\n\n@image{b,,,B}\n\n@image{c}", { readDrawing, findImage })).toBe(
    '\0\b[image src="a.png" alt="A" text="+-+\n|\\"|"\0\b]\n\n[B]\n\n+-+\n|"|',
  );
});

test("menus are generated, with descriptions, parts and a detailed listing", () => {
  const source =
    "@top T\n@part P\n@node A\n@nodedescription On a.\n@chapter Aa\n@node B\n@section B\n@node C\n@appendix C";
  expect(bodyOf(source)).toBe(
    "T\n*\n\n* Menu:\n\nP\n\n* A::                          On a.\n\nAppendices\n\n* C::\n\n -- The Detailed Node Listing --\n\nAa\n\n* B::",
  );
});

test("an index gives each entry's line, also of entries that come after it", () => {
  expect(bodyOf("@printindex cp\n@node A\nx\n\n@cindex b\n@cindex a\ny\n\n@cindex b\nz")).toBe(
    [
      "\0\b[index\0\b]\n* Menu:\n",
      "* a:                                     A.                     (line 5)",
      "* b:                                     A.                     (line 5)",
      "* b <1>:                                 A.                     (line 7)",
    ].join("\n"),
  );
});

test("the preamble has the copying text and each directory entry", () => {
  const entry = "@dircategory C\n@direntry\n* A: (a).  B.\n@end direntry\n";
  expect(
    infoOf(`@setfilename x/a.info\n@copying\nFree.\n@end copying\n${entry}@node Top`).split("\x1f")[0],
  ).toBe(
    "This is a.info, produced by Keybook from input.texi.\n\nFree.\nINFO-DIR-SECTION C\nSTART-INFO-DIR-ENTRY\n* A: (a).  B.\nEND-INFO-DIR-ENTRY\n\n",
  );
});

test("separate footnotes have a node, and other encodings their own bytes", () => {
  expect(infoOf("@footnotestyle separate\n@node Top\na@footnote{b}")).toMatch(
    /a\(1\) \(\*note Top-Footnote-1::\).*Node: Top-Footnotes, {2}Up: Top\n\n {3}\(1\) b.*Ref: Top-Footnote-1/s,
  );
  const [file] = filesOf("@documentencoding ISO-8859-1\n@node Top\n@code{é} @result{}");
  expect(Buffer.from(file?.contents ?? []).toString("latin1")).toMatch(/'é' =>.*coding: iso-8859-1/s);
  expect(bodyOf("é @bullet{}", { encoding: "us-ascii" })).toBe("e' *");
});

test("every offset counts bytes, however the manual is split", () => {
  const text = fc.array(fc.constantFrom("é", "日本", "🎹", "word", "End.", "\n\n"), { maxLength: 60 });
  const property = fc.property(
    fc.array(text, { maxLength: 8 }),
    fc.integer({ min: 1, max: 2000 }),
    (texts, splitSize) => {
      const nodes = texts.map(
        (words, index) => `@node é${index}\n${words.join(" ")}\n\n@anchor{a${index}}at${index}\n`,
      );
      const [main = "", ...parts] = filesOf(`@node Top\n${nodes.join("")}`, { splitSize }).map(
        ({ contents }) => Buffer.from(contents).toString("latin1"),
      );
      const whole = parts.length > 0 ? parts.join("") : main;
      const at = (offset: string | undefined): string => whole.slice(Number(offset));
      const tags = [...main.matchAll(/^(Node|Ref): (.*)\x7f(\d+)$/gm)];
      expect(tags).toHaveLength(1 + 2 * texts.length);
      for (const [, kind, name = "", offset] of tags) {
        const start = kind === "Node" ? `\x1f\nFile: input.info,  Node: ${name}` : `at${name.slice(1)}`;
        expect(at(offset).replace(/^ +/, "").slice(0, start.length)).toBe(start);
      }
      const starts = [...main.matchAll(/^input\.info-(\d+): (\d+)$/gm)];
      expect(starts).toHaveLength(parts.length);
      for (const [, number, offset] of starts) {
        const before = parts.slice(0, Number(number) - 1).join("").length;
        expect(Number(offset)).toBe(whole.indexOf("\x1f", before));
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test("words are filled the same whether they come whole or one by one", () => {
  const words = fc.array(fc.stringMatching(/^[a-cA]{1,9}[.?)]{0,2}( | {2}|\n)$/), {
    minLength: 1,
    maxLength: 60,
  });
  const property = fc.property(words, fc.integer({ min: 5, max: 80 }), (list, width) => {
    expect(bodyOf(list.join(""), { width })).toBe(
      bodyOf(list.map((word) => `@asis{${word}}`).join(""), { width }),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("any part of a manual gives Info with a tag for each node", () => {
  const property = fc.property(fc.subarray(BOOK.split("\n")), (lines) => {
    const info = infoOf(lines.join("\n"));
    expect(info.match(/^Node: /gm)?.length).toBe(info.match(/^File: /gm)?.length);
  });
  fc.assert(property, { seed: 1 });
});

test("Markdown gets references, a directory entry and an index", () => {
  const manual = parseMarkdown("# Notes\n\nSee [saving](#to-save).\n\n## To save\n\n- Press @kbd{C-s}.\n", {
    file: "notes.md",
  });
  const info = Buffer.from(renderInfo(manual).files[0]?.contents ?? []).toString();
  expect(info).toContain("START-INFO-DIR-ENTRY\n* notes: (notes).   Notes\nEND-INFO-DIR-ENTRY");
  expect(info).toContain(
    "See saving (*note Top#to-save::).\n\nTo save\n=======\n\n   • Press ‘C-s’.\n\n* Menu:\n\n* Index::",
  );
  expect(info).toMatch(/^\* To save: +Top\. +\(line 8\)$/m);
  expect(manual.nodes.has("Index")).toBe(false);
});

test.each([
  "@nodedescriptionblock\n@menu\n* Top::\n@end menu\n@end nodedescriptionblock\n@menu\n* Top::\n@end menu",
  "@node @ref{A}",
  `${"@ref{Top,".repeat(45)}x${"}".repeat(45)}`,
  `${"@multitable {a}\n@item ".repeat(25)}x${"\n@end multitable".repeat(25)}`,
  "@sp 9999\n".repeat(10),
])("what refers to itself, nests or repeats stays small: %#", (source) => {
  expect(infoOf(`@node Top\n${source}\n`).length).toBeLessThan(5000);
});
