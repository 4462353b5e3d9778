import * as api from "@keybook/doc-render/markdown";
import { parseTexinfoPhrase } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { markup, withoutTags } from "./support.js";

const { parseMarkdown, remarkKeys } = api;
const processor = unified().use(remarkParse).use(remarkGfm).use(remarkKeys).use(remarkStringify);

function shape(node: Nodes): string {
  if (node.type === "keyFor") return `keyFor(${node.command})`;
  if (node.type === "keyTable" || node.type === "keymapScope") return `${node.type}(${node.map})`;
  if (node.type === "image") return `image(${node.alt})`;
  if (!("children" in node)) return "value" in node ? node.value : node.type;
  const inner = node.children.map(shape).join("");
  return /^(root|paragraph|table)$/.test(node.type) ? inner : `${node.type}(${inner})`;
}

function keysIn(node: Nodes): Nodes[] {
  const inner = "children" in node ? node.children.flatMap(keysIn) : [];
  return node.type === "kbd" || node.type === "key" ? [node, ...inner] : inner;
}

test("the exports", () => {
  expect(Object.keys(api).sort()).toEqual(["parseMarkdown", "remarkKeys"]);
});

// Input, tree, and output where that is not the input.
test.each([
  ["@kbd{M-@key{TAB}} @keyfor{save}", "kbd(M-key(TAB)) keyFor(save)"],
  ["@kbd{M-*} or @kbd{C-*} or @kbd{C-\\}", "kbd(M-*) or kbd(C-*) or kbd(C-\\)"],
  ['@kbd{M-@{ @@ @} `a` &amp; @"o}', "kbd(M-{ @ } `a` &amp; ö)"],
  ["`@kbd{a}` \\@kbd{b}", "@kbd{a} @kbd{b}"],
  ["me@kbd{a} @kbd @keys{b} @KBD{c}", "me@kbd{a} @kbd @keys{b} @KBD{c}", "me\\@kbd{a} @kbd @keys{b} @KBD{c}"],
  ["按@kbd{a}(@key{b})", "按kbd(a)(key(b))"],
  ["&#97;@kbd{b}", "akbd(b)", "a<!---->@kbd{b}"],
  ["@kbd{open @key{a}\n\n}", "@kbd{open key(a)}", "\\@kbd{open @key{a}\n\n}"],
  ["> @kbd{C-x\n> C-s}", "blockquote(kbd(C-x\nC-s))", "> @kbd{C-x C-s}"],
  ["# **@kbd{C-g}** [@kbd{C-]}](a)", "heading(strong(kbd(C-g)) link(kbd(C-])))"],
  ["![@kbd{C-x} key](a)", "image(C-x key)", "![C-x key](a)"],
  [
    "@keymap{a}\nText\n@keytable{b}\nmore",
    "keymapScope(a)\nTextkeyTable(b)more",
    "@keymap{a}\nText\n\n@keytable{b}\n\nmore",
  ],
  ["<kbd>J</kbd> <kbd>M-X</kbd> <kbd>I am</kbd>", "kbd(j) kbd(M-X) kbd(I am)"],
  ["<kbd>Ctrl</kbd> + <kbd>Page Up</kbd>", "kbd(Ctrl+PageUp)"],
  ['<KBD class="k"><kbd>Alt</kbd>+<kbd>F4</kbd></KBD>', "kbd(Alt+F4)"],
  ["<kbd>a</kbd>+<kbd>b</kbd>", "kbd(a)+kbd(b)"],
  ["<kbd>*a*</kbd> <kbd></kbd> <kbd>b", "<kbd>emphasis(a)</kbd> <kbd></kbd> <kbd>b"],
])("%j is %j", (input, tree, output = input) => {
  expect(shape(processor.parse(input))).toBe(tree);
  expect(String(processor.processSync(input))).toBe(`${output}\n`);
});

test("the content is what the Texinfo parser makes of it", () => {
  const source = "@kbd{C-x b @var{name} @r{or} @key{RET}@dots{}}";
  const [node] = keysIn(processor.parse(source));
  const bare = (value: unknown): unknown =>
    JSON.parse(
      JSON.stringify(value, (name, field) => (/^(file|data|syntax)$/.test(name) ? undefined : field)),
    );
  expect(bare(node)).toEqual(bare(parseTexinfoPhrase(source).children[0]));
});

test.each([
  ["<kbd>J</kbd>", "j"],
  ["<kbd>Shift</kbd>+<kbd>J</kbd>", "J"],
  ["<kbd>ctrl</kbd>+<kbd>shift</kbd>+<kbd>p</kbd>", "C-S-p"],
  ["<kbd>⌘</kbd><kbd>K</kbd> <kbd>⌥</kbd>+<kbd>←</kbd>", "s-k M-&lt;left>"],
  ["<kbd><kbd>Ctrl</kbd>+<kbd>K</kbd> <kbd>V</kbd></kbd>", "C-k v"],
  ["<kbd>Ctrl+K</kbd>, <kbd>Page Down</kbd>, <kbd>home</kbd>", "C-k, &lt;next>, &lt;home>"],
  ["<kbd>Ctrl</kbd>+<kbd>&lt;</kbd> <kbd>Ctrl</kbd>+<kbd>\\\\</kbd>", "C-&lt; C-\\"],
  ["<kbd>Control</kbd>+<kbd>drag it</kbd>", "Ctrl+drag it"],
  ["<kbd>git add -A</kbd>", "git add -A"],
])("%j reads %j in Emacs notation", async (source, expected) => {
  expect(withoutTags(await markup(parseMarkdown(source)))).toBe(expected);
});

describe("in a table", () => {
  const table = "| @kbd{|} | b |\n| - | - |\n| @kbd{M-|} @kbd{M-\\|} | @kbd{C-\\} |";
  const cells =
    "tableRow(tableCell(kbd(|))tableCell(b))tableRow(tableCell(kbd(M-|) kbd(M-|))tableCell(kbd(C-\\)))";

  test("a pipe is a key, whichever plugin comes first, and is written as GitHub needs it", () => {
    expect(shape(processor.parse(table))).toBe(cells);
    expect(shape(unified().use(remarkParse).use(remarkKeys).use(remarkGfm).parse(table))).toBe(cells);
    expect(String(processor.processSync(table))).toContain("| @kbd{M-\\|} @kbd{M-\\|} | @kbd{C-\\} ");
  });

  test.each(["@kbd{a | b", "\\@kbd{a | }", "`@kbd{` | `}`", "a@kbd{ | }"])("%j is still two cells", (row) => {
    expect(shape(processor.parse(`a | b\n-- | --\n${row}`)).match(/tableCell/g)).toHaveLength(4);
  });

  test("there is none without GFM", () => {
    expect(unified().use(remarkParse).use(remarkKeys).parse(table).children[0]?.type).toBe("paragraph");
  });
});

test("a node has its place, its syntax, and the range that a fix replaces", () => {
  const source =
    "\ufeff> é @kbd{C-x\r\n>   @key{RET}}\r\n\r\n|a|\r\n|-|\r\n|@kbd{\\| @key{TAB}} <kbd>Ctrl</kbd>+<kbd>C</kbd>|";
  const found = keysIn(parseMarkdown(source, { file: "a.md" }).tree).map((node) => {
    const { file, start } = node.position ?? {};
    const written = "range" in node && `${node.syntax} ${source.slice(...(node.range ?? []))}`;
    return `${file}:${start?.line}:${start?.column} ${written}`;
  });
  expect(found).toEqual([
    "a.md:1:5 markdown C-x\r\n>   @key{RET}",
    "a.md:2:5 markdown RET",
    "a.md:6:2 markdown \\| @key{TAB}",
    "a.md:6:10 markdown TAB",
    "a.md:6:21 html Ctrl</kbd>+<kbd>C",
  ]);
});

test.each([
  ["> @kbd{C-x\n>\t C-s}", "C-x\n>\t C-s"],
  [">\t<p><kbd>a</kbd>", "a"],
  ["> <p>\r>\t<kbd>a</kbd>", "a"],
])("the range in %j is %j, though a marker has taken part of a tab", (source, content) => {
  const [node] = keysIn(parseMarkdown(source).tree);
  expect(node?.type === "kbd" && source.slice(...(node.range ?? []))).toBe(content);
});

test("a node that a plugin has changed is written anew", () => {
  const tree = processor.parse('@kbd{@"o} <kbd>A</kbd>');
  for (const node of keysIn(tree)) Object.assign(node, { children: [{ type: "text", value: "M-{" }] });
  expect(processor.stringify(tree)).toBe("@kbd{M-@{} @kbd{M-@{}\n");
});

test.each([
  ["a @kbd{@kye{RET}}", 3, /@kye/],
  ["@keytable{}", 1, /^@keytable needs the name/],
  ["# @keytable{a}", 3, /cannot stand in a heading/],
  ["a @kbd{M-@}", 3, /@kbd.*not closed/],
])("%j is reported", (source, column, message) => {
  expect(parseMarkdown(source).diagnostics).toMatchObject([
    { line: 1, column, message: expect.stringMatching(message) },
  ]);
});
