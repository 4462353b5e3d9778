import { renderMarkdown, renderSite, renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenLinks, markup, siteFiles } from "./support.js";

test("names, titles, index entries and keys stay text", async () => {
  const bad = '"><img src=x>';
  const source = `@settitle ${bad}
@node Top
@top ${bad}
@node ${bad}
@chapter ${bad}
@anchor{a${bad}}
@cindex ${bad}
@kindex ${bad}
@kbd{${bad}} @key{${bad}} @math{${bad}} @ref{${bad}}
@defun ${bad}
@end defun
@example ${bad}
x
@end example
@printindex cp
@printindex ky`;
  for (const contents of (await siteFiles(source)).values()) {
    expect(contents.replace(/="[^"]*"/g, "")).not.toContain("<img");
  }
});

test("no node name or image path leads outside the folder, or onto another file", async () => {
  const pieces = fc.constantFrom(
    "..",
    "/",
    "\\",
    ".",
    "a",
    "A",
    "C:",
    " ",
    "index",
    "site",
    "css",
    ".html",
    "é",
  );
  const name = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  const property = fc.asyncProperty(fc.array(name, { maxLength: 4 }), async (names) => {
    const source = `@node Top\n${names.map((each) => `@node ${each}\n@image{${each},,,,${each}} @ref{${each}}`).join("\n")}`;
    const site = await renderSite(parseTexinfo(source), { findImage: (path) => path, foldCase: true });
    const paths = [...site.files(), ...site.images].map(({ path }) => path.toLowerCase());
    expect(paths.filter((path) => /^\/|[\\:]|(^|\/)\.\.?(\/|$)/.test(path))).toEqual([]);
    expect(new Set(paths).size).toBe(paths.length);
    expect(brokenLinks(await siteFiles(source))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
}, 60_000);

const UNSAFE =
  "@inlineraw{html,<script>} @uref{java\tscript:x,a} @uref{DATA:x,b} @uref{https://c,c} @uref{d.html,d}";

test("safe drops raw HTML and script links from a page", async () => {
  expect(await markup(UNSAFE, { safe: true })).toBe(
    '<p> <span>a</span> <span>b</span> <a href="https://c">c</a> <a href="d.html">d</a></p>',
  );
});

test("safe drops them from Markdown", async () => {
  const [file] = (await renderMarkdown(parseTexinfo(UNSAFE), { safe: true })).files();
  expect(file?.contents).toMatch(/a b \[c\]\(https:\/\/c\) \[d\]\(d\.html\)\n$/);
  expect(file?.contents).not.toContain("script");
});

test("text never holds a control character that a terminal would obey", () => {
  expect(renderText(parseTexinfo("a@U{1b}[2J@U{9b}")).text()).toBe("a^[[2J\ufffd\n");
});
