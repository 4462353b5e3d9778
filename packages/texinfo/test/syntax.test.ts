import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findAll, parsed } from "./support.js";

test.each([
  ["paragraphs", "a\nb\n \n  c -- ``d''", `paragraph("a\\nb") paragraph("c -- \`\`d''")`],
  ["a form feed", "a\n\f\nb", 'paragraph("a") paragraph("b")'],
  ["comments", "a @c x\n@comment y\nb\x7f z\nc", 'paragraph("a bc")'],
  ["the header and @bye", "@c x\n\\input texinfo\na\n@bye\n@junk", 'paragraph("a")'],
  ["nested @ignore", "@ignore\n@ignore\n@end ignore\na\n@end ignore\nb", 'paragraph("b")'],
  ["unbalanced @ignore", "@ignore\n@ignore\n@end ignore\nb", 'paragraph("b")'],
  [
    "styles",
    "@code{a}@code{@var{b}}@emph{c}@strong{d}",
    'paragraph(inlineCode="a" code(var("b")) emphasis("c") strong("d"))',
  ],
  ["escapes", "@@@{@}@comma{}@U{e9}@ss{}", 'paragraph("@{},éß")'],
  ["accents", "@'e@\"{@dotless{i}}@,{c}@v z", 'paragraph("éïçž")'],
  ["glyphs", "@dots{}@*@clickstyle @result\n@click{}", 'paragraph(dots="…" break result="⇒")'],
  ["@verb", "@verb{|@a}|}", 'paragraph(inlineCode="@a}")'],
  ["@acronym", "@acronym{A, b, c}", 'paragraph(acronym(text("A") meaning("b, c")))'],
  [
    "mathematics",
    "@math{\\frac{a}{b@sup{2}}}\n@displaymath\nx_{1}\n@end displaymath",
    'paragraph(inlineMath="\\\\frac{a}{b^{2}}") math="x_{1}"',
  ],
  ["a footnote", "a@footnote{b\n\nc} d", 'paragraph("a" footnote(paragraph("b") paragraph("c")) " d")'],
  [
    "an example",
    "@example\n a\n@group\n\n  b\n@end group\n@exdent c\n@end example",
    'example(preformatted(" a\\n\\n  b") exdent("c"))',
  ],
  ["@verbatim", "@verbatim\n@a{\n@end verbatim", 'code="@a{"'],
  [
    "a quotation",
    "@quotation Note\na\n@author B\n@end quotation",
    'blockquote(label("Note") paragraph("a") author("B"))',
  ],
  ["raw blocks", "@html\n<b>{@@</b>\n@end html\n@tex\n{\n@end tex", 'html="<b>{@</b>"'],
  [
    "a list",
    "@itemize @minus\n@item a\n@item\nb\n@end itemize",
    'list(listItem(paragraph("a")) listItem(paragraph("b")))',
  ],
  [
    "index entries between terms",
    "@table @samp\n@item a\n@cindex i\n@itemx b\nc\n@end table",
    'descriptionList(descriptionItem(term(samp("a")) term(indexEntry(entry("i")) samp("b")) paragraph("c")))',
  ],
  [
    "@vtable",
    "@vtable @asis\n@item a\n@end vtable",
    'descriptionList(descriptionItem(term(indexEntry(entry("a")) "a")))',
  ],
  [
    "a multitable",
    "@multitable {a a} {b}\n@headitem a @tab b\n@item c\n\nd\n@end multitable",
    'table(tableRow(tableCell("a") tableCell("b")) tableRow(blockCell(paragraph("c") paragraph("d"))))',
  ],
  [
    "a continued definition",
    "@deftypefn {A b} {int *}f (x, @\ny)\nc\n@end deftypefn",
    'deftypefn(deftypefn(indexEntry(entry("f")) category("A b") type("int *") name("f") arguments("(x,  y)")) paragraph("c"))',
  ],
  [
    "methods",
    "@defmethod C m\n@defmethodx C n\n@end defmethod",
    'defmethod(defmethod(indexEntry(entry("m on C")) category("Method") class("C") name("m")) ' +
      'defmethod(indexEntry(entry("n on C")) category("Method") class("C") name("n")))',
  ],
  ["@defblock", "@defblock\n@defline A b\n@end defblock", 'defblock(defline(category("A") name("b")))'],
  [
    "index parts",
    "@cindex a @sortas{z} @subentry b @seealso{c}",
    'indexEntry(entry("a") subentry("b") seealso("c"))',
  ],
  [
    "a menu",
    "@menu\n* (m)A:: b\n  c\n\nText\n* L: (m)x.y.  d\n@end menu",
    'menu(menuEntry(node("(m)A") description("b\\n  c")) preformatted("Text") menuEntry(label("L") node("(m)x.y") description("d")))',
  ],
  [
    "references",
    "@xref{A,,T,m,B}@link{A,l,m}",
    'paragraph(xref(node("A") title("T") manual("m") book("B")) link(node("A") label("l") manual("m")))',
  ],
  ["settings", "@deftypefnnewline on\n@set txicodequotebacktick", 'setting="on" setting="on"'],
  ["placeholders", "@summarycontents\n@printindex cp\n@sp 2", 'shortcontents="" printindex="cp" sp="2"'],
])("reads %s", (_, source, expected) => {
  expect(parsed(source)).toBe(expected);
});

test.each([
  ["@uref{a@/b, c}", { type: "link", url: "ab", showUrl: true }],
  ["@url{a,,c}", { type: "link", url: "a", showUrl: false, children: [{ value: "c" }] }],
  ["@email{a@@b}", { type: "link", url: "mailto:a@b", children: [{ value: "a@b" }] }],
  ["@image{a,1in,,b,.jpg}", { type: "image", url: "a", width: "1in", alt: "b", extension: ".jpg" }],
  ["@enumerate c\n@end enumerate", { type: "list", ordered: true, start: 3, marker: "a" }],
  ["@multitable @columnfractions .2 .8\n@end multitable", { type: "table", widths: [0.2, 0.8] }],
  [
    "@smallexample c, d\n@end smallexample",
    { type: "environment", command: "example", small: true, classes: ["c", "d"] },
  ],
  ["@noindent\na", { type: "paragraph", indent: false }],
  ["@today{}", { type: "glyph", value: "February 3, 2001" }],
] as const)("keeps the details of %j", (source, expected) => {
  const { tree } = parseTexinfo(source, { today: new Date(2001, 1, 3) });
  expect(findAll(tree, expected.type)).toMatchObject([expected]);
});

test.each([
  ["url", 'link("Top")'],
  ["email", 'link("Top")'],
  ["ref", 'ref(node("Top"))'],
])("@%s can format the items of a table", (command, expected) => {
  expect(parsed(`@node Top\n@table @${command}\n@item Top\n@end table`)).toContain(`term(${expected})`);
});

test("braces that hold only text give the node that any other braces do", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a *#,\t-é"), minLength: 1 });
  const place = fc.constantFrom(
    "%",
    "  % b",
    "@example\n  %\n@end example",
    "@cindex %",
    "@ref{N,%,,m}",
    "@menu\n%\n@end menu",
  );
  const property = fc.property(
    fc.constantFrom("code", "var", "w"),
    text,
    place,
    fc.boolean(),
    (name, value, around, positions) => {
      // A space before the brace takes the longer way, and the alias keeps the positions equal.
      const plain = parseTexinfo(`@alias ${name}x = ${name}\n${around.replace("%", `@${name}x{${value}}`)}`, {
        positions,
      });
      const spaced = parseTexinfo(
        `@alias ${name}x = ${name}\n${around.replace("%", `@${name} {${value}}`)}`,
        { positions },
      );
      expect(plain).toEqual(spaced);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
