import { renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

function textOf(source: string, width?: number): string {
  return renderText(parseTexinfo(source, { format: "plaintext" }), { width }).text();
}

test.each([
  ["@code{a} @var{b} @emph{c} @strong{d} @uref{http://e,f}", "‘a’ B _c_ *d* f (http://e)\n"],
  ["@chapter A\n@section B", "1 A\n***\n\n1.1 B\n=====\n"],
  ["@enumerate b\n@item x\n@item y\n@end enumerate", "  b. x\n\n  c. y\n"],
  ["@example\na\tb\n\n @code{c}\n@end example", "     a       b\n\n      c\n"],
  ["@defun f a &rest b\nDoes.\n@end defun", " -- Function: f A &rest B\n     Does.\n"],
  ["a@*b", "a\nb\n"],
])("%j", (source, expected) => {
  expect(textOf(source)).toBe(expected);
});

test("lines are filled by display width", () => {
  expect(textOf("日本語の文章です。", 10)).toBe("日本語の文\n章です。\n");
  expect(textOf("e\u0301e\u0301e\u0301 abc @w{d e f}", 9)).toBe("e\u0301e\u0301e\u0301 abc\nd e f\n");
});

test("the cells of a table wrap in their columns", () => {
  const source =
    "@multitable {a} {b}\n@headitem K @tab V\n@item abc @tab one two three four\n@end multitable";
  expect(textOf(source, 15)).toBe("K    V\n---------------\nabc  one two\n     three four\n");
});

test("filling keeps every word and stays within the width", () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,9}$/), { minLength: 1, maxLength: 60 });
  const property = fc.property(words, fc.integer({ min: 20, max: 80 }), (list, width) => {
    const text = textOf(`@quotation\n${list.join(" ")}\n@end quotation`, width);
    expect(text.trim().split(/\s+/)).toEqual(list);
    expect(text.split("\n").filter((line) => line.length > width)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test("a node comes with the positions of its links", () => {
  const node = renderText(parseTexinfo(BOOK)).node("Saving", { width: 40 });
  const lines = node?.text.split("\n") ?? [];
  expect(node?.links.map(({ link, line, offset }) => [link, lines[line]?.slice(offset, offset + 6)])).toEqual(
    [
      [{ type: "manual", manual: "emacs", node: "Killing" }, "Killin"],
      [{ type: "url", url: "https://example.org/?a=1&b='2'" }, "A site"],
    ],
  );
});

test("anchors and index entries lead to their lines", () => {
  const output = renderText(parseTexinfo(BOOK));
  const lineAt = ({ node = "", id = "" } = {}): string | undefined => {
    const rendered = output.node(node);
    return rendered?.text.split("\n")[rendered.marks.get(id) ?? -1];
  };
  expect(lineAt(output.locate("the spot"))).toBe("‘--force’");
  expect(lineAt(output.indexEntries().find(({ text }) => text === "open"))).toBe(" -- Command: open NAME");
});

test("a node has its menu, and the whole text has none", () => {
  const output = renderText(
    parseTexinfo("@node Top\n@top T\n@menu\n* A:: About.\n@end menu\n@node A\n@chapter A"),
  );
  expect(output.node("Top")?.links).toMatchObject([{ link: { type: "node", node: "A" } }]);
  expect(output.text()).not.toContain("About.");
  expect(output.node("None")).toBeUndefined();
});

test("a footnote's mark is a link to its note", () => {
  const node = renderText(parseTexinfo("@node Top\nText.@footnote{A note.}\n")).node("Top");
  const link = node?.links[0]?.link;
  expect(link).toMatchObject({ type: "node", node: "Top" });
  const line = link?.type === "node" ? node?.marks.get(link.id) : undefined;
  expect(node?.text.split("\n")[line ?? -1]).toContain("A note.");
});

test("characters that reorder a line are not passed on", () => {
  expect(textOf("a\u202eb\n@example\nc\u2066d\n@end example")).toBe("a\ufffdb\n\n     c\ufffdd\n");
});

test("an image is its drawing, or else its description, and no picture is missed", () => {
  const output = renderText(parseTexinfo("@image{a,,,A}\n\n@image{b,,,B}", { format: "plaintext" }), {
    readDrawing: (name) => (name === "a.txt" ? "+--+\n|  |\n" : undefined),
  });
  expect(output.text()).toBe("+--+\n|  |\n\n[B]\n");
  expect(output.diagnostics).toEqual([]);
});

test.each(["❤️", "👍🏽", "👩‍❤️‍👨", "🇩🇪", "1️⃣", "語"])("%s takes two columns, as in a terminal", (sign) => {
  expect(textOf(`@heading ${sign}`)).toBe(`${sign}\n==\n`);
});
