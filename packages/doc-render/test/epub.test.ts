// `.ci/steps/epub.sh` holds whole books against epubcheck.
import { type EpubOptions, renderEpub } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { type Manual, parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

async function filesOf(source: string | Manual, options?: EpubOptions): Promise<Record<string, string>> {
  const manual = typeof source === "string" ? parseTexinfo(source, { format: "epub" }) : source;
  const files = Object.entries(unzipSync((await renderEpub(manual, options)).contents));
  return Object.fromEntries(files.map(([path, bytes]) => [path.replace("EPUB/", ""), strFromU8(bytes)]));
}

const bodyOf = async (source: string | Manual, options?: EpubOptions): Promise<string | undefined> =>
  /<body><section class="node">(.*)<\/section><\/body>/s.exec(
    (await filesOf(source, options))["part-1.xhtml"],
  )?.[1];

const all = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, found]) => found);

/** Every document is XML, and every link within the book leads to an id. */
function expectWhole(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    if (!/\.(xhtml|opf|xml)$/.test(path)) continue;
    new SaxesParser({ xmlns: true }).write(text).close();
    for (const href of all(text, / (?:href|src)="([^":]*)"/g)) {
      const [file, id] = href.split("#");
      expect(files[file || path], href).toContain(id ? ` id="${decodeURIComponent(id)}"` : "");
    }
  }
}

test("a book starts with its type, uncompressed, and is the same for the same time", async () => {
  const make = () => renderEpub(parseTexinfo(BOOK), { modified: new Date(86_400_500) });
  const { contents } = await make();
  expect(strFromU8(contents.subarray(30, 58))).toBe("mimetypeapplication/epub+zip");
  expect((await make()).contents).toEqual(contents);
  expect(strFromU8(unzipSync(contents)["EPUB/book.opf"])).toContain(">1970-01-02T00:00:00Z<");
});

test("it has a title page, contents, and a document for each chapter", async () => {
  const files = await filesOf(`@titlepage\n@author A & B\n@end titlepage\n${BOOK}`, { notation: "pc" });
  expectWhole(files);
  expect(all(files["book.opf"], /href="(.*)\.xhtml"/g)).toEqual([
    "title",
    "part-1",
    "contents",
    "part-2",
    "part-3",
  ]);
  expect(files["book.opf"]).toContain("<dc:creator>A &amp; B</dc:creator>");
  expect(files["book.opf"]).toMatch(/part-2.xhtml.*properties="mathml"/);
  expect(all(files["contents.xhtml"].split("</nav>")[0], /<a href="(.*?)<\/a>/g)).toEqual([
    'part-2.xhtml">Basics',
    'part-2.xhtml">1 Opening files',
    'part-2.xhtml#Saving">1.1 Saving',
    'part-3.xhtml">Appendix A Index',
  ]);
  expect(files["part-2.xhtml"]).toContain("<kbd>Ctrl+X</kbd>");
  expect(files["part-2.xhtml"]).toContain('<a href="#FOOT1" id="DOCF1" epub:type="noteref">');
  expect(files["part-3.xhtml"]).toContain('href="part-2.xhtml#index-saving"');
});

test.each([
  ["@html\n<p align=right onclick=x>a<br>&nbsp;\n@end html", '<p style="text-align:right">a<br/>\u00a0</p>'],
  ["@html\n<font>a</font><script>b</script><!-- c --><a name=d></a>\n@end html", 'a<a id="d"></a>'],
  ["@html\n<i><p>a\n@end html", "<p>a</p>"],
  ["@uref{README,a} @uref{#gone,b}", '<p><a>a</a> <a href="part-1.xhtml">b</a></p>'],
  ["@uref{https://a/b c|é%#d#e,f}", '<p><a href="https://a/b%20c%7C%C3%A9%25#d%23e">f</a></p>'],
  ["a\u0001b", "<p>a\ufffdb</p>"],
  ["@html\n<dl><dd>a</dl>\n@end html", "<dl><dt></dt><dd>a</dd></dl>"],
])("%j is made fit for a book", async (source, expected) => {
  expect(await bodyOf(source)).toBe(expected);
});

test("images are inside, by what their bytes are, and any other gives way to its description", async () => {
  const manual = parseMarkdown("![a](<a b.png>) ![b](b.bmp) ![c](https://example.org/c.png)");
  const options = {
    findImage: (name) => name,
    readImage: (source) => strToU8(source === "b.bmp" ? "BM" : "GIF89a"),
  };
  const files = await filesOf(manual, options);
  expectWhole(files);
  expect(files["part-1.xhtml"]).toContain(
    '<img src="images/1.gif" alt="a"/> <span>[b]</span> <span>[c]</span>',
  );
  expect(files["book.opf"]).toContain('href="images/1.gif" media-type="image/gif"');
  expect((await renderEpub(manual, options)).diagnostics).toMatchObject([{ rule: "image-format" }]);
});

test("any raw HTML among any lines of a manual gives a whole book", async () => {
  const tags = [
    "<a href=#x>",
    "<b id=x>",
    "</p>",
    "<table>",
    "<svg x:y=1>",
    "<math>",
    "<o:p>",
    '<i a"b>',
    "]]>",
    "\0",
  ];
  const raw = fc.array(fc.constantFrom(...tags)).map((chosen) => `@html\n${chosen.join("")}\n@end html`);
  const lines = fc.array(fc.oneof(raw, fc.constantFrom(...BOOK.split("\n"))), { maxLength: 20, size: "max" });
  const property = fc.asyncProperty(lines, async (chosen) => expectWhole(await filesOf(chosen.join("\n"))));
  await fc.assert(property, { seed: 1, numRuns: 60 });
}, 60_000);

test("a formula's changes of size are written as MathML 3 has them", async () => {
  const body = await bodyOf("@math{\\scriptstyle x + \\tfrac12}");
  expect(new Set(all(body, /<(\w+)[^>]* (?:scriptlevel|displaystyle)=/g))).toEqual(new Set(["mstyle"]));
});
