import { renderMarkdown } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

async function filesOf(source: string): Promise<Map<string, string>> {
  const output = await renderMarkdown(parseTexinfo(source));
  return new Map([...output.files()].map(({ path, contents }) => [path, contents]));
}

test.each([
  ["``a'' --- it's --b", '"a" --- it\'s --b'],
  ["@code{a}@samp{b} @emph{c @var{d}} *e*", "`ab` *c d* \\*e\\*"],
  ["@@kbd@{x@}", "\\@kbd{x}"],
  ["@display\n a\n@end display", "\u00a0a"],
  ["a @inlineraw{tex,b}", "a"],
  ["@math{a^2}", "$a^2$"],
  ["a@footnote{b}", "a[^1]\n\n[^1]: b"],
  ["@lisp\n(a @var{b}) ; @uref{http://c,c}\n@end lisp", "```lisp\n(a b) ; c\n```\n\n[c](http://c)"],
  ["@defun f a\nDoes.\n@end defun", "- Function: **`f`** `a`\n\n  Does."],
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
