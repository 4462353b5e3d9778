import * as api from "@keybook/doc-render";
import { parseTexinfo, texinfoParse } from "@keybook/texinfo";
import fc from "fast-check";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { expect, test } from "vitest";
import { BOOK, markup } from "./support.js";

test("the exports", () => {
  expect(Object.keys(api).sort()).toEqual([
    "renderEpub",
    "renderHtml",
    "renderInfo",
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
      await api.renderEpub(manual);
      api.renderText(manual).text();
      expect(JSON.stringify(manual.tree)).toBe(before);
    });
    await fc.assert(property, { seed: 1, numRuns: FUZZ_RUNS });
  },
  60_000 + 100 * FUZZ_RUNS,
);
