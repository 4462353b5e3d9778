import { renderMarkdown } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

async function filesOf(source: string): Promise<Map<string, string>> {
  const output = await renderMarkdown(parseTexinfo(source));
  return new Map([...output.files()].map(({ path, contents }) => [path, contents]));
}

test.each([
  ["``a'' --- it's --b", '"a" — it\'s –b'],
  ["@samp{@var{hh}@var{mm}} @b{a}@strong{b}", "*`hhmm`* **ab**"],
  ["@option{--a} @url{http://b--c}", "`--a` <http://b--c>"],
  ["@deftypefun int g (char *@var{a}, int @var{b})\n@end deftypefun", "- Function: `int g (char *a, int b)`"],
  ["@code{a}@samp{b} @emph{c @var{d}} *e*", "`ab` *c d* \\*e\\*"],
  ["@@kbd@{x@}", "\\@kbd{x}"],
  ["@display\n a\n@end display", "\u00a0a"],
  ["a @inlineraw{tex,b}", "a"],
  ["@math{a^2}", "$a^2$"],
  ["a@footnote{b}", "a[^1]\n\n[^1]: b"],
  ["@lisp\n(a @var{b}) ; @uref{http://c,c}\n@end lisp", "```lisp\n(a b) ; c\n```\n\n[c](http://c)"],
  ["@defun f a\nDoes.\n@end defun", "- Function: `f a`\n\n  Does."],
  ["@table @code\n@item a\n@itemx b\nc\n@end table", "- `a`<br>`b`\n\n  c"],
  [
    "@multitable {a} {b}\n@item a|b @tab c\nd\n\ne\n@end multitable",
    "| | |\n| - | - |\n| a\\|b | c d<br>e |",
  ],
])("%j", async (source, expected) => {
  expect((await filesOf(source)).get("index.md")?.replace(/^---.*?---\n\n/s, "")).toBe(`${expected}\n`);
});

test("each node is a file with its title and order, and links lead to files and anchors", async () => {
  const files = await filesOf(BOOK);
  expect([...files.keys()]).toEqual(["index.md", "Files.md", "Saving.md", "Index.md"]);
  expect(files.get("Files.md")).toMatch(/^---\ntitle: "1 Opening files"\norder: 1\n---\n/);
  expect(files.get("Files.md")).toContain("See [the spot](Saving.md#the-spot).");
  expect(files.get("Saving.md")).toContain('<a id="the-spot"></a>');
});

test("headings beneath a deep section stay a level apart", async () => {
  const files = await filesOf(
    "@chapter C\n@section D\n@node M\n@node N\n@subsection S\n@subheading A\n@subsubheading B",
  );
  expect(files.get("N.md")?.match(/^#+/gm)).toEqual(["#", "##", "###"]);
});
