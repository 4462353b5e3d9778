import { renderHtml } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import type { Paragraph } from "mdast";
import { expect, test } from "vitest";
import { BOOK, brokenLinks, manualOf, markup, withoutTags } from "./support.js";

test.each([
  ["``a''---b--c's", "<p>“a”—b–c’s</p>"],
  ["@code{a--@var{b'}} @samp{--}", "<p><code>a--<var>b'</var></code> ‘<samp>--</samp>’</p>"],
  ["@abbr{A, an a}", '<p><abbr title="an a">A</abbr> (an a)</p>'],
  ["@url{http://a--b}", '<p><a href="http://a--b">http://a--b</a></p>'],
  [
    "@lisp\n'a @r{it's}\n@end lisp",
    '<div class="example" tabindex="0"><pre><code class="language-lisp">\'a <span class="roman">it’s</span></code></pre></div>',
  ],
  [
    "@example c\nx\n@end example",
    '<div class="example user-c" tabindex="0"><pre><code class="language-c">x</code></pre></div>',
  ],
  ["@display\na--b\n@end display", '<div class="display"><pre class="lines">a–b</pre></div>'],
  ["@enumerate c\n@item x\n@end enumerate", '<ol start="3" type="a"><li><p>x</p></li></ol>'],
  [
    "@quotation Note\n@author Me\nHi\n@end quotation",
    '<blockquote><p><b>Note:</b> Hi</p><p class="author">— Me</p></blockquote>',
  ],
  [
    "@float Figure,f\nx\n@caption{C}\n@end float",
    '<figure id="f"><p>x</p><figcaption><p><b>Figure 1:</b> C</p></figcaption></figure>',
  ],
  [
    "@table @asis\n@item a\n@itemx b\nc\n@end table",
    '<dl class="terms"><dt>a</dt><dt>b</dt><dd><p>c</p></dd></dl>',
  ],
  [
    "@multitable {a}\n@item x\n@end multitable",
    '<div class="table" tabindex="0"><table><tbody><tr><td>x</td></tr></tbody></table></div>',
  ],
  ["@html\n<hr>\n@end html", "<hr>"],
])("%j", async (source, expected) => {
  expect(await markup(source)).toBe(expected);
});

// The wording was recorded from texi2any's HTML.
test.each([
  ["@xref{N}", "See The title"],
  ["@pxref{N,label}", "see label"],
  ["@ref{N,label,title}", "title"],
  ["@ref{spot}", "spot"],
  ["@ref{f}", "Figure 1.1"],
  ["@xrefautomaticsectiontitle off\n@ref{N}", "N"],
  ["@ref{X,,,emacs}", "(emacs)X"],
  ["@ref{(emacs)X}", "(emacs)X"],
  ["@ref{X,label,,emacs}", "label"],
  ["@ref{X,,,emacs,Book}", "X in Book"],
  ["@ref{Top,,,emacs,Book}", "Book"],
  ["@link{X,,emacs}", "X"],
  ["@documentlanguage de\n@xref{X,,,emacs,Buch}", "Siehe X in Buch"],
])("%j reads %j", async (reference, expected) => {
  const html = await markup(
    `@node N\n@chapter The title\n@anchor{spot}\n@float Figure,f\n@end float\n${reference}`,
  );
  expect(withoutTags(html.slice(html.lastIndexOf("<p>")))).toBe(expected);
});

test.each([
  ["defun f a [b]", "Function: f a [b]"],
  ["deftypefn Macro int f (int @var{x})", "Macro: int f (int x)"],
  ["defmethod Window show a", "Method on Window: show a"],
  ["deftypeivar Window int size", "Instance Variable of Window: int size"],
])("@%s", async (line, expected) => {
  expect(withoutTags(await markup(`@${line}\n@end ${line.split(" ")[0]}`))).toBe(expected);
});

test("a title that refers to its own node does not recurse", async () => {
  expect(withoutTags(await markup("@node N\n@unnumbered A @ref{N}"))).toBe("A A N");
});

test("mathematics is MathML; a formula that cannot be read is shown as written, with a warning", async () => {
  const { contents, diagnostics } = await renderHtml(parseTexinfo("@math{a < b} @math{\\nosuch}"));
  expect(contents).toContain('<span class="math"><math><mrow><mi>a</mi><mo>&lt;</mo>');
  expect(contents).toContain('<span class="math">\\nosuch</span>');
  expect(diagnostics).toMatchObject([{ rule: "bad-math", severity: "warning", line: 1, column: 14 }]);
});

test("@keyfor without a keymap is a warning", async () => {
  const { diagnostics } = await renderHtml(parseTexinfo("@keyfor{save}"));
  expect(diagnostics).toMatchObject([{ rule: "no-keymap" }]);
});

test("one page holds the whole manual, with no id twice and no broken link", async () => {
  const { contents } = await renderHtml(parseTexinfo(BOOK));
  const ids = [...contents.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(brokenLinks(new Map([["", contents]]))).toEqual([]);
  expect(contents).toContain("html_mono/emacs.html#Killing");
});

const paragraph = (...children: Paragraph["children"]): Paragraph => ({ type: "paragraph", children });

test("Markdown's references, footnotes and tasks", async () => {
  const html = await markup(
    manualOf([
      paragraph(
        {
          type: "linkReference",
          identifier: "a",
          referenceType: "full",
          children: [{ type: "text", value: "x" }],
        },
        { type: "imageReference", identifier: "a", referenceType: "full", alt: "y" },
        { type: "footnoteReference", identifier: "n" },
      ),
      {
        type: "list",
        children: [{ type: "listItem", checked: true, children: [paragraph({ type: "text", value: "z" })] }],
      },
      { type: "definition", identifier: "a", url: "https://a/b.png" },
      { type: "footnoteDefinition", identifier: "n", children: [paragraph({ type: "text", value: "note" })] },
    ]),
  );
  expect(html).toContain('<a href="https://a/b.png">x</a><img src="https://a/b.png" alt="y"');
  expect(html).toContain('<label><input type="checkbox" checked disabled> z</label>');
  expect(html).toMatch(/href="#FOOT1" id="DOCF1".*<li id="FOOT1"><p>note <a href="#DOCF1"/);
});

test("a percent sign in a formula does not hide the rest", async () => {
  expect(withoutTags(await markup("@math{5% & x}"))).toBe("5%&amp;x");
});

test.each([
  ["@code{a} @var{b}@dots{} <i>--</i>", "<code>a</code> <var>b</var>… <i>--</i>"],
  ["<p>@uref{http://a?b&c, <b>d</b>&nbsp;}</p>", '<p><a href="http://a?b&amp;c"><b>d</b>&nbsp;</a></p>'],
  ["@email{a@@b} @code{&lt;}", '<a href="mailto:a@b">a@b</a> <code>&lt;</code>'],
  ["<p>@anchor{s}@ref{s, x}</p>", '<p><span id="s"></span><a href="#s">x</a></p>'],
  ["<p>a\n@cindex e\n</p>", '<p>a\n<span id="index-e"></span></p>'],
])("commands in @html are written as HTML: %j", async (content, expected) => {
  expect(await markup(`@html\n${content}\n@end html`)).toBe(expected);
});

test("so are those in @inlineraw, and safe output has none of the raw text", async () => {
  const source = "a @inlineraw{html, <b>@code{c<script>}</b>}";
  expect(await markup(source)).toBe("<p>a <b><code>c<script></code></b></p>");
  expect(await markup(source, { safe: true })).toBe("<p>a <code></code></p>");
});

test("@- is a soft hyphen in prose, and nothing in code", async () => {
  const source = "a@-b @code{c@-d} @file{e@-f} @kbd{gg@-hh}\n@example\ni@-j @r{k@-l}\n@end example";
  expect(withoutTags(await markup(source))).toBe("a\u00adb cd ef gghhij kl");
});

test.each([
  ["A^^-1", '"^" must be followed by a character or a group in braces'],
  ["a_", '"_" must be followed by a character or a group in braces'],
  ["a^b^c", "Double superscript"],
])("the formula %s gets a reason", async (tex, reason) => {
  const { diagnostics } = await renderHtml(parseTexinfo(`@math{${tex}}`));
  expect(diagnostics).toMatchObject([{ message: `This formula is shown as written: ${reason}` }]);
});

test.each(["\\pmatrix{a & b \\cr c & d}", "\\cases{1 & x \\cr 0 & y \\cr}", "\\eqalign{a &= b \\cr c &= d}"])(
  "plain TeX's %s is a table",
  async (tex) => {
    expect((await markup(`@displaymath\n${tex}\n@end displaymath`)).match(/<mtr/g)).toHaveLength(2);
  },
);
