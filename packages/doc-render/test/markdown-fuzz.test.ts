import { renderHtml, renderMarkdown, renderSite, renderText } from "@keybook/doc-render";
import { parseMarkdown, remarkKeys } from "@keybook/doc-render/markdown";
import fc from "fast-check";
import type { Nodes } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { expect, test } from "vitest";

const options = {
  seed: Number(process.env.KEYBOOK_FUZZ_SEED ?? 20261218),
  numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 150),
};
const TIMEOUT = 600_000;

const SAMPLE = `---
title: Keys
order: 2
---
# Using @kbd{C-x @key{RET}} {#use}

> [!NOTE]
> Type @kbd{M-x
> find-file} or <kbd>Ctrl</kbd>+<kbd>O</kbd>, for $x^2$.[^1]

| @key{F1} | [b](b.md#use) |
| - | - |
| @kbd{M-|} @kbd{C-\\|} | @keyfor{save} ![@key{a}](i.png) |

- [a](a.md) @keymap{list}
  - @keytable{list}

<p id="p"><a href="#p"><img src="i.png"></a> <kbd><kbd>⌘</kbd><kbd>K</kbd></kbd></p>

[^1]: **See** [r].

[r]: #use
`;

const PIECES = [
  ..."@{}|\\`$[]()<>*_#&!~- \t\n\r\0\ufeff\ud83dé",
  ...[
    "@kbd{",
    "@key{",
    "@keytable{",
    "@var{",
    "@footnote{",
    "@anchor{a}",
    "@ref{a}",
    "@c ",
    "@@",
    "@end x\n",
  ],
  ...[
    "<kbd>",
    "</kbd>",
    "<a id=a>",
    "</a>",
    "<!--",
    "\n\n",
    "\r\n",
    "\n> ",
    "\n- ",
    "\n# ",
    "```",
    "%",
    "../",
  ],
];

const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(6), fc.constantFrom("", ...PIECES));
const mutated = fc
  .array(edit, { maxLength: 12 })
  .map((edits) =>
    edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), SAMPLE),
  );

function nodesOf(node: Nodes): Nodes[] {
  return [node, ...("children" in node ? node.children.flatMap(nodesOf) : [])];
}

test(
  "a damaged folder renders in every output, and its ranges are inside their markup",
  { timeout: TIMEOUT },
  () =>
    fc.assert(
      fc.asyncProperty(mutated, fc.boolean(), async (source, hasContents) => {
        const names = ["a.md", "b.md", ...(hasContents ? ["SUMMARY.md"] : [])];
        const manual = parseMarkdown({ path: ".", listFolder: () => names, readFile: () => source });
        for (const node of nodesOf(manual.tree)) {
          if ((node.type !== "kbd" && node.type !== "key") || !node.range) continue;
          const isHtml = node.syntax === "html";
          expect(source.slice(0, node.range[0])).toMatch(isHtml ? /<kbd(\s.*)?>$/is : /@(kbd|key)\s*\{$/);
          expect(source.slice(node.range[1])).toMatch(isHtml ? /^<\/kbd/i : /^\}/);
        }
        for (const { file, line } of manual.diagnostics)
          expect([names.includes(file), line > 0]).toEqual([true, true]);
        const site = await renderSite(manual, { notation: "pc" });
        expect([...site.files()].map(({ path }) => path)).toContain("b.html");
        expect([...(await renderMarkdown(manual)).files()].length).toBeGreaterThan(2);
        await Promise.all([renderHtml(manual), renderText(manual)]);
      }),
      options,
    ),
);

const plain = unified().use(remarkParse).use(remarkGfm).use(remarkStringify);
const withKeys = plain().use(remarkKeys);

test("text without key markup parses as it does without the plugin", { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(mutated, (text) => {
      const source = text.replaceAll("k", "c");
      expect(withKeys.parse(source)).toEqual(plain.parse(source));
    }),
    options,
  );
});

test("keys survive remark-stringify", { timeout: TIMEOUT }, () => {
  const content = fc.array(fc.constantFrom(..."aC-|\\*_`[]<>&$# ", "@@", "@{", "@}", "@key{x}"), {
    minLength: 1,
  });
  const frame = fc.constantFrom("%", "# %", "> - **%**", "[% a](b)", "| % | b |\n|-|-|\n| a | % |");
  const keysIn = (source: string): unknown[] =>
    nodesOf(withKeys.parse(source)).flatMap((node) =>
      node.type === "kbd"
        ? nodesOf(node).map((inner) => (inner.type === "text" ? inner.value : inner.type))
        : [],
    );
  fc.assert(
    fc.property(frame, content, (around, pieces) => {
      const source = around.split("%").join(`@kbd{${pieces.join("")}}`);
      expect(keysIn(source)).toContain("kbd");
      expect(keysIn(String(withKeys.processSync(source)))).toEqual(keysIn(source));
    }),
    options,
  );
});

const many = (text: string): string => text.repeat(100_000);

test.each([
  ["braces", `@kbd{${many("{")}${many("}")}}`, ["unclosed-markup"]],
  ["unclosed markup", many("@kbd{"), ["unclosed-markup"]],
  ["brackets", many("[") + many("]"), ["too-deep"]],
  ["images", many("![a") + many("]"), ["too-deep"]],
  ["quotations", `${many(">")} a`, ["too-deep"]],
  ["lists", `${many("- ")}a`, ["too-deep"]],
  ["emphases", many("*a ") + many("a* "), ["too-deep"]],
  ["comments", `a ${many("<!--")}`, ["too-deep"]],
])("100,000 nested %s lose nothing", { timeout: TIMEOUT }, async (_, source, rules) => {
  const manual = parseMarkdown(source);
  expect([...new Set(manual.diagnostics.map(({ rule }) => rule))]).toEqual(rules);
  expect((await renderHtml(manual)).contents.length).toBeGreaterThan(source.length);
});

test("a long list, a long table and a long listing are within the limits", { timeout: TIMEOUT }, () => {
  const lines = (line: string): string => `${line}\n`.repeat(1500);
  const source = `${lines("- **[a](#)**")}\n|a|\n|-|\n${lines("|*a* [b]|")}\n~~~\n${lines("[[[***")}~~~`;
  expect(parseMarkdown(source).diagnostics).toEqual([]);
});
