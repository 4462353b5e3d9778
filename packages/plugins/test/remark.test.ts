import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { keybook } from "@keybook/plugins/astro";
import { withKeybook } from "@keybook/plugins/docusaurus";
import { compile } from "@mdx-js/mdx";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkSmartypants from "remark-smartypants";
import { unified } from "unified";
import { expect, test } from "vitest";
import { consoleLog, folderWith, seen } from "./support.js";

/** Sets the integration up as Astro does, and gives the remark plugins that it adds. */
async function setUp(files = {}, options = {}) {
  const root = pathToFileURL(`${folderWith(files)}/`);
  const updates: { markdown: { remarkPlugins: [] } }[] = [];
  await keybook({ keymap: "keys.json", ...options }).hooks["astro:config:setup"]({
    command: "build",
    config: { root, srcDir: root },
    logger: console,
    updateConfig: (config) => updates.push(config as never),
    addWatchFile() {},
    injectScript() {},
  });
  return updates[0].markdown.remarkPlugins;
}

const toHtml = async (source: string) =>
  String(
    await unified()
      .use(remarkParse)
      .use(remarkSmartypants)
      .use(await setUp())
      .use(remarkRehype)
      .use(rehypeStringify)
      .process(source),
  );

test("smart punctuation that runs first leaves keys as they are", async () => {
  const html = await toHtml("It's @kbd{C--}, @kbd{C-x '} or <kbd>Ctrl</kbd>+<kbd>'</kbd>.");
  expect(seen(html, "pc")).toBe("It’s Ctrl+-, Ctrl+X ' or Ctrl+'.");
});

test("a heading's text, of which anchors and contents are made, has its key once", async () => {
  const html = /<h2>.*<\/h2>/.exec(await toHtml("## Save with @keyfor{save}"))?.[0] ?? "";
  expect(html.replace(/<[^>]*>/g, "")).toBe("Save with Ctrl+S");
  expect(seen(html, "mac")).toBe("Save with ⌘S");
});

test("MDX has key markup, <kbd>, and tables within components", async () => {
  const source =
    "<kbd>Alt</kbd>+<kbd>Left</kbd>\n\n<Tab>\n  @kbd{M-@{}\n\n  @keytable{global}\n</Tab>\n\n<kbd>{key}</kbd>";
  const code = String(await compile(source, { remarkPlugins: await setUp() }));
  for (const text of ['"⌥←"', '"Alt+{"', '"⌘S"', "_components.table", "children: key"])
    expect(code).toContain(text);
});

test("Astro's build logs findings in Markdown and MDX, and fails on an unknown command", async () => {
  const log = consoleLog();
  const stale = { "a.md": "---\ntitle: A\n---\n\n<kbd>F3</kbd> (`rename`)\n" };
  await setUp(stale);
  expect(log).toEqual([expect.stringMatching(/^a\.md:5:\d+: warning: .*\[wrong-key\]$/)]);
  await expect(setUp(stale, { strict: true })).rejects.toThrow("1 error");
  await expect(setUp({ "b.mdx": "@keyfor{svae}" })).rejects.toThrow(/1 error in the keys of .*b\.mdx/);
});

test("a Docusaurus configuration keeps what it had, and each kind of content gets the syntax", async () => {
  const own = () => {};
  const config = await withKeybook(
    {
      presets: [["classic", { docs: { beforeDefaultRemarkPlugins: [own] }, blog: false }], "other"],
      plugins: [["@docusaurus/plugin-content-docs", { id: "api" }], "another"],
    },
    { keymap: join(folderWith(), "keys.json") },
  );
  const syntax = { beforeDefaultRemarkPlugins: [expect.any(Function)] };
  expect(config).toEqual({
    presets: [
      [
        "classic",
        { docs: { beforeDefaultRemarkPlugins: [expect.any(Function), own] }, blog: false, pages: syntax },
      ],
      "other",
    ],
    plugins: [["@docusaurus/plugin-content-docs", { id: "api", ...syntax }], "another", expect.any(Function)],
  });
  await expect(withKeybook({})).rejects.toThrow("neither the classic preset");
});
