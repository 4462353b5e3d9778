import { renderSite } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { BOOK, brokenLinks, mainOf, siteFiles, withoutTags } from "./support.js";

const SOURCE = `@node Top\n@top T
@node One\n@chapter One\n@xref{Sub}.
@node Sec\n@section Sec
@node Sub\n@subsection Sub\nA@footnote{b}
@node Plain\nText.
@node App\n@appendix Last\n@xref{Sub}.`;

const headingsOf = (html: string | undefined): string[] =>
  [...mainOf(html).matchAll(/<h(\d).*?<\/h\d>/g)].map(([all, rank]) => `${rank}:${withoutTags(all)}`);

test.each([
  ["chapter", "index.html:Top One.html:One,Sec,Sub,Plain App.html:App"],
  ["section", "index.html:Top One.html:One Sec.html:Sec,Sub,Plain App.html:App"],
] as const)("split by %s", async (split, pages) => {
  const site = await renderSite(parseTexinfo(SOURCE), { split });
  expect(
    site
      .pages()
      .map(({ path, nodes }) => `${path}:${nodes}`)
      .join(" "),
  ).toBe(pages);
  expect(brokenLinks(await siteFiles(BOOK, { split }))).toEqual([]);
});

test("a chapter's page has one title, the other headings beneath it, and a list of them", async () => {
  const page = (await siteFiles(SOURCE, { split: "chapter" })).get("One.html");
  expect(headingsOf(page)).toEqual(["1:1 One", "2:1.1 Sec", "3:1.1.1 Sub", "4:Footnotes", "2:Plain"]);
  expect(page).toMatch(/<nav class="outline".*#Sec-1.*#Sub-1/);
  expect(page).toContain('<a href="App.html" class="forward">');
});

test("links lead into the chapter's page, and so does each node's own file", async () => {
  const files = await siteFiles(SOURCE, { split: "chapter" });
  expect(files.get("One.html")).toContain('See <a href="#Sub">');
  expect(files.get("App.html")).toContain('See <a href="One.html#Sub">');
  expect(files.get("Sub.html")).toContain("url=One.html#Sub");
  expect((await siteFiles(SOURCE, { split: "chapter", redirects: false })).has("Sub.html")).toBe(false);
});

test("Markdown can be split too", async () => {
  const site = await renderSite(parseMarkdown("# A\n\n## B\n\n[x](#b)"), { split: "chapter" });
  expect(mainOf(site.file("index.html"))).toContain('<a href="#b">x</a>');
});

test("numbers and navigation can be left out, and Top can lead up", async () => {
  const plain = await siteFiles(SOURCE, { numberSections: false, navigation: false });
  expect(headingsOf(plain.get("App.html"))).toEqual(["1:Last"]);
  expect(withoutTags(mainOf(plain.get("site.contents.html")))).toBe("ContentsOneSecSubLast");
  expect(plain.get("Sec.html")).not.toMatch(/class="(bar|pager)"/);
  const files = await siteFiles(SOURCE, { topUpUrl: "../?a&b" });
  expect(files.get("index.html")).toContain('<a href="../?a&amp;b" rel="up">Up</a>');
  expect(files.get("One.html")).toContain('<a href="index.html" rel="up"');
});

test.each([
  ["@subsection S\n@subheading A\n@subsubheading B\n@subheading C", "1 2 3 2"],
  ["@subsection S\n@heading A\n@subsubheading B", "1 2 3"],
  ["@chapter S\n@subsubheading A\n@section B\n@subheading C", "1 2 2 3"],
])("the headings of %j have the ranks %s", async (body, ranks) => {
  const page = (await siteFiles(`@node Top\n@top T\n@chapter C\n@section D\n@node N\n${body}`)).get("N.html");
  expect(
    headingsOf(page)
      .map((heading) => heading[0])
      .join(" "),
  ).toBe(ranks);
});
