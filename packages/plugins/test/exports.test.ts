import { readFileSync } from "node:fs";
import * as astro from "@keybook/plugins/astro";
import * as docusaurus from "@keybook/plugins/docusaurus";
import * as markdownIt from "@keybook/plugins/markdown-it";
import * as vitepress from "@keybook/plugins/vitepress";
import { expect, test } from "vitest";

test("exports", () => {
  expect([astro, docusaurus, markdownIt, vitepress].map((host) => Object.keys(host).sort())).toEqual([
    ["default", "keybook"],
    ["withKeybook"],
    ["keybook"],
    ["withKeybook"],
  ]);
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
