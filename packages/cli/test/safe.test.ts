import { expect, test } from "vitest";
import { chapter, keymapJson, PNG, project, texinfo } from "./harness.js";

const SAFE = "build src/a.texi -o out --safe";
const MODULE = `import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); export default ${keymapJson({ a: "b" })};`;

test("names, titles, entries and keys stay text, even without --safe", async () => {
  const mark = "<img src=x>";
  const body = `@cindex ${mark}\n@kindex ${mark}\n@kbd{${mark}} @key{${mark}}\n\n@printindex cp`;
  const { succeed, snapshot } = project({
    "a.texi": `@settitle ${mark}\n@node Top\n@top ${mark}\n${chapter(mark, body)}`,
  });
  await succeed("build a.texi -o out");
  const pages = Object.entries(snapshot("out")).filter(([name]) => name.endsWith(".html"));
  const outsideAttributes = pages.map(([, html]) => html.replace(/="[^"]*"/g, "")).join("");
  expect(outsideAttributes).toContain("&lt;img src=x>");
  expect(outsideAttributes).not.toContain("<img");
});

test.each([
  ["a.texi", texinfo("@html\n<script>bad()</script>\n@end html\n@uref{javascript:bad(), link}")],
  ["a.md", "# T\n\n<script>bad()</script>\n\n[link](javascript:bad())"],
])("raw HTML and script links go from %s", async (name, source) => {
  const { succeed, read } = project({ [name]: source });
  await succeed(`build ${name} -o open`);
  expect(read("open/index.html")).toContain("<script>bad()");
  await succeed(`build ${name} -o out --safe`);
  expect(read("out/index.html")).not.toMatch(/<script>bad|href="javascript/);
});

test.each([
  "@include ../secret",
  "@verbatiminclude ../secret",
  "@include link",
  "@include up/secret",
  "@include .env",
])("%s is refused", async (line) => {
  const { fail, succeed, link, read } = project({
    "src/a.texi": texinfo(line),
    secret: "SECRET",
    "src/.env": "SECRET",
  });
  link("src/link", "../secret");
  link("src/up", "..");
  expect(await fail(`${SAFE} --force`)).toMatch(/^src\/a\.texi:5:1: error: .*--safe/);
  expect(read("out/index.html")).not.toContain("SECRET");
  await succeed("build src/a.texi -o out");
  expect(read("out/index.html")).toContain("SECRET");
});

test("only bitmaps from inside the folder are copied", async () => {
  const { succeed, link, list } = project({
    "src/a.texi": texinfo("@image{../far} @image{link} @image{active} @image{near}"),
    "far.png": PNG,
    "src/near.png": PNG,
    "src/active.svg": "<svg/>",
  });
  link("src/link.png", "../far.png");
  expect((await succeed(SAFE)).stderr.match(/\[unsafe\]/g)).toHaveLength(3);
  expect(list("out").filter((name) => /png|svg/.test(name))).toEqual(["near.png"]);
});

test("links in a Markdown folder do not lead out", async () => {
  const { fail, link, snapshot } = project({ "src/index.md": "# T", "far/secret.md": "# SECRET" });
  link("src/file.md", "../far/secret.md");
  link("src/folder", "../far");
  expect(await fail("build src -o out --safe --force")).toContain("outside the source folder");
  expect(JSON.stringify(snapshot("out"))).not.toContain("SECRET");
});

test("a folder that the user names with -I may be read", async () => {
  await project({ "src/a.texi": texinfo("@include b"), "lib/b": "x" }).succeed(`${SAFE} -I lib`);
});

test("no keymap module runs", async () => {
  const { fail, succeed, exists } = project({ "src/a.texi": texinfo("x"), "src/k.mjs": MODULE });
  expect(await fail(`${SAFE} --keymap src/k.mjs`)).toContain("runs no keymap module");
  expect(exists("ran")).toBe(false);
  await succeed("build src/a.texi -o out --keymap src/k.mjs");
  expect(exists("ran")).toBe(true);
});

test("a stranger's configuration file does not undo it", async () => {
  const { fail, succeed, write, list, read } = project({
    "src/a.texi": texinfo("@html\n<script>bad()</script>\n@end html\n@kbd{C-x}"),
    "src/k.mjs": MODULE,
    "src/pub/bad.html": "",
    "far/secret": "SECRET",
  });
  const configure = (settings: object): void =>
    write({ "src/keybook.config.json": JSON.stringify(settings) });
  configure({
    safe: false,
    force: true,
    output: "../far",
    public: "pub",
    head: "<script>bad()</script>",
    keymap: "../far/secret",
    notation: "pc",
  });
  expect((await succeed("build src/a.texi --safe")).stderr.match(/is ignored/g)).toHaveLength(5);
  expect(read("a_html/index.html")).not.toContain("bad()");
  expect(read("a_html/index.html")).toContain("Ctrl");
  configure({ safe: false, keymap: "k.mjs" });
  expect(await fail(SAFE)).toContain("runs no keymap module");
  configure({ include: ["../far"] });
  write({ "src/a.texi": texinfo("@include secret") });
  expect(await fail(SAFE)).toContain("outside the source folder");
  expect(list().filter((name) => /^ran$|^far\/|a_html\/bad/.test(name))).toEqual(["far/secret"]);
});
