import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import * as reader from "@keybook/reader";
import { type ReaderSite, readerFiles, readerHead } from "@keybook/reader";
import fc from "fast-check";
import { expect, test } from "vitest";

function siteOf(texts: readonly string[]): ReaderSite {
  const pages = texts.map((text, index) => ({ title: text, href: `${index}.html`, text }));
  return {
    contents: () => pages.map(({ title, href }) => ({ title, href, children: [] })),
    indexEntries: () => pages.map(({ text, href }) => ({ text, href: `${href}#entry` })),
    pages: () =>
      pages.map((page) => ({ path: page.href, title: page.title, nodes: [], sections: () => [page] })),
  };
}

const contentsOf = (site: ReaderSite): string[] => [...readerFiles(site).values()].map((make) => make());

test("exports", () => {
  expect(Object.keys(reader).sort()).toEqual(["readerFiles", "readerHead"]);
});

test("the head names files that are made, and the inline one names none", () => {
  const named = [...readerHead().matchAll(/(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
  expect(named).toHaveLength(3);
  expect([...readerFiles(siteOf([])).keys()]).toEqual(expect.arrayContaining(named));
  expect(readerHead({ inline: true })).not.toMatch(/<link|<script src|<!--/);
  expect(readerHead({ inline: true }).match(/<\/script/gi)).toHaveLength(1);
});

test("only a keymap brings the files for looking up keys", () => {
  const [without, keyed] = [{}, { keymap: "{}" }].map((options) => [
    ...readerFiles(siteOf([]), options).keys(),
  ]);
  expect(keyed?.filter((path) => !without?.includes(path))).toEqual(["site.bindings.js", "site.keymap.js"]);
});

test("any text comes out of the scripts as it went in", () => {
  const nasty = fc.constantFrom(
    "</script>",
    '"',
    "\\",
    "\u2028",
    "`",
    `$\{x}`,
    "\r\n",
    "\ud800",
    "\0",
    "];throw 1//",
  );
  const text = fc.array(fc.oneof(nasty, fc.string({ unit: "binary" }))).map((parts) => parts.join(""));
  const numRuns = Number(process.env.KEYBOOK_FUZZ_RUNS ?? 100);
  const property = fc.property(text, (value) => {
    const self: { keybookReader?: object } = {};
    const script = readerFiles(siteOf([value])).get("site.text-0.js")?.() ?? "";
    runInNewContext(Buffer.from(script).toString(), { self });
    expect(self.keybookReader).toEqual({ "text-0": { version: 1, value: [[value, "0.html", value]] } });
  });
  fc.assert(property, { seed: 1, numRuns });
});

test("the files grow in step with the manual, and no text is read before its file is asked for", () => {
  const sizeOf = (pages: number): number =>
    contentsOf(siteOf(Array(pages).fill("Some words of a page. ".repeat(9)))).join("").length;
  const [none, small, large] = [sizeOf(0), sizeOf(500), sizeOf(5000)];
  expect((large - none) / (small - none)).toBeCloseTo(10, 0);
  const sections = () => expect.unreachable();
  const files = readerFiles({
    ...siteOf([]),
    pages: () => [{ path: "a.html", title: "", nodes: [], sections }],
  });
  expect(files.get("site.outline.js")?.()).toContain('"shards":1');
});

test("an index entry that leads to no page is refused", () => {
  const site = { ...siteOf([]), indexEntries: () => [{ text: "lost", href: "gone.html#x" }] };
  expect(() => contentsOf(site)).toThrow('The index entry "lost" leads to no page: "gone.html#x"');
});

test("a page with code leaves 18 kB of its 60 for the contents of a manual of 1,000 pages", () => {
  const files = readerFiles(siteOf([]));
  const sizes = ["site.reader.js", "site.highlight.js"].map(
    (path) => gzipSync(files.get(path)?.() ?? "").length,
  );
  expect(Math.min(...sizes)).toBeGreaterThan(1000);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(42_000);
});

test("the highlighter's licence goes with it", () => {
  const files = readerFiles(siteOf([]));
  for (const path of ["site.highlight.js", "site.languages.js"])
    expect(files.get(path)?.()).toContain("BSD 3-Clause");
});
