import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each([
  ["astro", ["default", "keybook"]],
  ["docusaurus", ["withKeybook"]],
  ["markdown-it", ["keybook"]],
  ["vitepress", ["withKeybook"]],
])("the exports of %s", async (host, names) => {
  expect(Object.keys(await import(`@keybook/plugins/${host}`)).sort()).toEqual(names);
});

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

test.each([
  ["starlight", "starlight/astro.config.mjs"],
  ["docusaurus", "docusaurus/docusaurus.config.js"],
  ["vitepress", "vitepress/.vitepress/config.mjs"],
  ["mdbook", "mdbook/book.toml"],
  ["expand", "mkdocs/mkdocs.yml"],
  ["expand", "hugo/hugo.toml"],
])("docs/%s.md shows the tested %s", (page, file) => {
  expect(read(`docs/${page}.md`)).toContain(read(`apps/sites/${file}`));
});
