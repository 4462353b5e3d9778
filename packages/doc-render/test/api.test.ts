import * as api from "@keybook/doc-render";
import { parseTexinfo, texinfoParse } from "@keybook/texinfo";
import fc from "fast-check";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { expect, test } from "vitest";
import { BOOK, markup, siteFiles } from "./support.js";

test("the exports", () => {
  expect(Object.keys(api).sort()).toEqual([
    "renderHtml",
    "renderMarkdown",
    "renderSite",
    "renderText",
    "texinfoRehype",
  ]);
});

const pipeline = unified().use(texinfoParse).use(api.texinfoRehype).use(rehypeStringify);

test("the plugin joins texinfoParse to rehype, and reports on the file", () => {
  const file = pipeline.processSync("@emph{a} @ref{N,,,nowhere}");
  expect(String(file)).toBe('<section class="node"><p><em>a</em> <span>(nowhere)N</span></p></section>');
  expect(file.messages.map(({ ruleId, line, column }) => [ruleId, line, column])).toEqual([
    ["unknown-manual", 1, 10],
  ]);
});

test("the plugin gives mathematics as hast, which needs no raw HTML", async () => {
  expect(String(await pipeline.process("@math{x^2}"))).toContain("<math><msup><mi>x</mi><mn");
});

test("a handler can replace some cases and fall back for the rest", async () => {
  const handlers: api.Handlers = {
    style: (node, state) =>
      node.command === "var"
        ? {
            type: "element",
            tagName: "svg",
            properties: { strokeWidth: 2 },
            children: state.all(node.children),
          }
        : state.fallback(node),
  };
  expect(await markup("@b{@var{x}}", { handlers })).toBe('<p><b><svg stroke-width="2">x</svg></b></p>');
});

// Any `handlers` option brings in hast-util-to-html.
test("the lean serializer writes a site as hast-util-to-html does", async () => {
  expect(await siteFiles(BOOK)).toEqual(await siteFiles(BOOK, { handlers: {} }));
});

test("the two serializers escape any text and any attribute alike", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'`=\u00a0é😀") });
  const property = fc.asyncProperty(text, async (value) => {
    const source = `${value} @abbr{x,${value}} @uref{h${value}} @image{a,,,${value}}\n@enumerate 3\n@item\n@end enumerate`;
    expect(await markup(source)).toBe(await markup(source, { handlers: {} }));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("running text and index lines that skip hast come out as the handlers write them", async () => {
  const styles =
    "asis b cite code command dfn env file i indicateurl option r samp sc sub t var w emph".split(" ");
  const text = fc.string({ unit: fc.constantFrom(..."a <&-'`é"), maxLength: 8 });
  const style = fc.constantFrom(...styles);
  const property = fc.asyncProperty(style, style, text, async (outer, inner, value) => {
    const phrase = `x${value} @${inner}{${value}} @${outer}{@${inner}{${value}}} @verb{|${value}|}`;
    const source = `@node Top\n@top T\n@cindex ${phrase}\n@findex ${phrase}\n${phrase}\n@example\n${phrase}\n@end example\n@printindex cp\n@printindex fn\n`;
    expect(await siteFiles(source)).toEqual(await siteFiles(source, { handlers: {} }));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);

const FUZZ_RUNS = Number(process.env.KEYBOOK_FUZZ_RUNS ?? 100);

test(
  "every output renders any mutant of a manual, and leaves its tree as it was",
  async () => {
    const lines = BOOK.split("\n");
    const property = fc.asyncProperty(fc.shuffledSubarray(lines, { minLength: 10 }), async (chosen) => {
      const manual = parseTexinfo(chosen.join("\n"));
      const before = JSON.stringify(manual.tree);
      Array.from((await api.renderSite(manual)).files());
      Array.from((await api.renderMarkdown(manual)).files());
      api.renderText(manual).text();
      expect(JSON.stringify(manual.tree)).toBe(before);
    });
    await fc.assert(property, { seed: 1, numRuns: FUZZ_RUNS });
  },
  60_000 + 100 * FUZZ_RUNS,
);
