import { renderSite } from "@keybook/doc-render";
import { applyFixes, applyKeymap, checkKeys } from "@keybook/doc-render/check";
import { parseMarkdown, type RemarkKeysOptions, remarkKeys } from "@keybook/doc-render/markdown";
import { keymap } from "@keybook/keymap";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import type { VFile } from "vfile";
import { expect, test } from "vitest";
import { markup, withoutTags } from "./support.js";

const keys = keymap({ "C-x C-s": "save-file", "C-o": "open-file" });

function toHtml(source: string, options?: RemarkKeysOptions): VFile {
  return unified()
    .use(remarkParse)
    .use(remarkKeys, options)
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync(source);
}

const messagesOf = ({ messages }: VFile): unknown[] =>
  messages.map(({ line, column, ruleId, fatal }) => [line, column, ruleId, fatal]);

test("remark-rehype gives the nested <kbd> that a site has", async () => {
  const source = "Type @kbd{C-x b @var{name} @key{RET}}, @key{GOLD} or <kbd>Ctrl</kbd>+<kbd>C</kbd>.";
  const html = String(toHtml(source, { notation: "pc" }));
  expect(withoutTags(html)).toBe("Type Ctrl+X B name Enter, GOLD or Ctrl+C.");
  expect(html).toMatch(/<kbd class="keys"><kbd[^>]*>Ctrl\+X<\/kbd> <kbd[^>]*>B<\/kbd> <var>name<\/var>/);
  expect(await markup(parseMarkdown(source), { notation: "pc" })).toContain(html);
});

test("a keymap file's notation is obeyed", () => {
  const file = {
    notation: "pc" as const,
    active: ["global"],
    keymaps: new Map([["global", keys]]),
    commands: new Map(),
  };
  expect(withoutTags(String(toHtml("@keyfor{open-file}", { keymap: file })))).toBe("Ctrl+O");
});

test("the content stays text", () => {
  expect(String(toHtml("@kbd{<script> @inlineraw{html,<script>}}"))).not.toContain("<script");
});

test("a keymap gives keys and tables", () => {
  const file = toHtml("@keymap{global}\n\nSave with @keyfor{save-file}.\n\n@keytable{global}", {
    notation: "pc",
    keymap: keys,
  });
  expect(withoutTags(String(file)).trim().split(/\n+/)).toEqual([
    ...["Save with Ctrl+X Ctrl+S.", "Key", "Command"],
    ...["Ctrl+X Ctrl+S", "save-file", "Ctrl+O", "open-file"],
  ]);
  expect(String(file)).toMatch(/^\s*<p>.*<\/p>\n<table>/);
  expect(file.messages).toEqual([]);
});

test("faults are messages of the file", () => {
  const source = "@kbd{C-o} (`save-file`)\n\n@keyfor{nothing} @kbd{open";
  expect(messagesOf(toHtml(source, { keymap: keys }))).toEqual([
    [1, 1, "wrong-key", true],
    [3, 1, "unknown-command", true],
    [3, 18, "unclosed-markup", false],
  ]);
  const file = toHtml("@keyfor{save-file}\n\n@keytable{global}");
  expect(String(file).trim()).toBe("<p><code>save-file</code></p>");
  expect(messagesOf(file)).toEqual([
    [1, 1, "no-keymap", false],
    [3, 1, "no-keymap", false],
  ]);
});

test("remark-stringify gives the source back, whatever the notation and keymap", () => {
  const source =
    "@keymap{global}\n\n@kbd{C-o} @keyfor{save-file} <kbd>Alt</kbd>+<kbd>X</kbd>\n\n@keytable{global}\n";
  const processor = unified()
    .use(remarkParse)
    .use(remarkKeys, { notation: "mac", keymap: keys })
    .use(remarkStringify);
  expect(String(processor.processSync(source))).toBe(source);
});

test("a key in a heading is checked once, though the title and the index repeat it", () => {
  const source = "# @kbd{C-s} (`open-file`)\n\n<kbd>Ctrl</kbd>+<kbd>P</kbd> (`open-file`)\n";
  const { claims, fixes } = checkKeys(parseMarkdown(source), { keymap: keys });
  expect(claims.found).toBe(2);
  expect(applyFixes(source, fixes)).toBe(source.replace("C-s", "C-o").replace("P<", "O<"));
});

test("@keyfor in a heading reaches the title and the index, but not the anchor", async () => {
  const manual = parseMarkdown("# Use @keyfor{open-file}");
  expect(applyKeymap(manual, keys)).toEqual([]);
  const site = await renderSite(manual);
  expect([site.title, site.indexEntries()[0]?.text]).toEqual(["Use C-o", "Use C-o"]);
  expect(manual.targets.has("Top#use-open-file")).toBe(true);
});
