// Page names and ids are texi2any 7.3's, and those that earlier releases published go on working.
import { renderHtml, renderMarkdown, renderSite } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { describe, expect, test } from "vitest";
import { brokenLinks, mainOf, siteFiles } from "./support.js";

const manual = (body: string): string => `@node Top\n@top T\n@node One\n@chapter One\n${body}\n`;
const idsOf = (html: string | undefined): string[] =>
  [...mainOf(html).matchAll(/ id="([^"]*)"/g)].map(([, id = ""]) => id);

describe("@sc keeps its case in names, and the capitals still work", () => {
  test.each([
    ["@section The @sc{Posix} mode", "The-Posix-mode", "The-POSIX-mode"],
    ["@subheading @emph{a @sc{b}}", "a-b", "a-B"],
    ["@cindex @sc{gnu} x @subentry @sc{y}", "index-gnu-x-y", "index-GNU-x-Y"],
    ["@defun @sc{f}\n@end defun", "index-f", "index-F"],
    ["@anchor{@sc{spot}}", "spot", "SPOT"],
    ["@float Figure,@sc{fig}\n@end float", "fig", "FIG"],
  ])("%j", async (body, id, former) => {
    expect(idsOf((await siteFiles(manual(body))).get("One.html")).slice(2)).toEqual([id, former]);
  });

  test("a node's former page is the same page, so that neither is lost where case is ignored", async () => {
    const site = await renderSite(parseTexinfo(manual("@node @sc{gnu} style\n@section Style")));
    expect(idsOf(site.file("gnu-style.html"))).toEqual(["gnu-style", "GNU-style", "Style"]);
    expect(site.file("GNU-style.html")).toBe(site.file("gnu-style.html"));
    expect(site.diagnostics).toEqual([]);
  });

  test("an anchor's former page leads to it, and is no collision with its new one", async () => {
    const site = await renderSite(parseTexinfo(manual("@anchor{@sc{spot}}")));
    expect(site.file("SPOT.html")).toContain("url=One.html#spot");
    expect(site.diagnostics).toEqual([]);
  });

  test("a number that the capitals caused is kept too", async () => {
    const files = await siteFiles(manual("@cindex @sc{a}\n@node Two\n@chapter 2\n@cindex A"));
    expect(idsOf(files.get("One.html")).slice(2)).toEqual(["index-a", "index-A"]);
    expect(idsOf(files.get("Two.html")).slice(2)).toEqual(["index-A", "index-A-1"]);
  });

  test.each([
    ["@sc{gnu} style", "GNU style", "gnu-style.html"],
    ["GNU style", "@sc{gnu} style", "GNU-style.html"],
  ])("the node %s is found as %s, with a warning", async (node, written, page) => {
    const parsed = parseTexinfo(manual(`@ref{${written}}\n@menu\n* ${written}::\n@end menu\n@node ${node}`));
    expect(parsed.diagnostics.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
      "warning name-case",
      "warning name-case",
    ]);
    const site = await renderSite(parsed);
    expect(mainOf(site.file("One.html")).split(`href="${page}"`)).toHaveLength(3);
    expect(site.file(page)).toContain('<a href="One.html" rel="up"');
  });
});

describe("repeated headings", () => {
  test("are numbered sections first, then by kind", async () => {
    const body = "@subsubheading U\n@subheading U\n@heading U\n@chapheading U\n@subheading U\n@section U";
    expect(
      idsOf((await siteFiles(manual(body))).get("One.html"))
        .slice(2)
        .join(" "),
    ).toBe("U-5 U-3 U-2 U-1 U-4 U");
  });

  test("keep the number that source order gave them, where their page has it free", async () => {
    const source = manual("@subsubheading U\n@node Two\n@chapter 2\n@subheading U");
    const files = await siteFiles(source);
    expect(idsOf(files.get("One.html")).slice(2)).toEqual(["U-1", "U"]);
    expect(idsOf(files.get("Two.html")).slice(2)).toEqual(["U", "U-1"]);
    const ids = idsOf((await renderHtml(parseTexinfo(source))).contents);
    expect(ids).toEqual([...new Set(ids)]);
  });
});

test("an index entry in @copying says so in its id", async () => {
  const files = await siteFiles(
    `@copying\n@cindex licence\nFree.\n@end copying\n${manual("@insertcopying\n@printindex cp")}`,
  );
  expect(idsOf(files.get("One.html"))).toEqual(
    expect.arrayContaining(["index-copying-licence", "index-licence"]),
  );
  expect(files.get("One.html")).toContain('href="#index-copying-licence"');
  expect(brokenLinks(files)).toEqual([]);
});

describe("files whose names differ only in case", () => {
  test.each([
    ["@node Index", "Index.html and index.html"],
    ["@node one", "one.html and One.html"],
    ["@node Two\n@anchor{one}", "one.html and One.html"],
    ["@anchor{a}\n@node Two\n@anchor{A}", "A.html and a.html"],
  ])("%j is a warning, unless case is folded", async (body, names) => {
    const parsed = parseTexinfo(manual(body));
    expect((await renderSite(parsed)).diagnostics).toMatchObject([
      { rule: "case-collision", line: 4 + body.split("\n").length, message: expect.stringContaining(names) },
    ]);
    const folded = await renderSite(parsed, { foldCase: true });
    const paths = [...folded.files()].map(({ path }) => path.toLowerCase());
    expect([folded.diagnostics, paths]).toEqual([[], [...new Set(paths)]]);
  });

  test("are a warning in Markdown too", async () => {
    const { diagnostics } = await renderMarkdown(parseTexinfo(manual("@node Index")));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining("Index.md and index.md") }]);
  });
});
