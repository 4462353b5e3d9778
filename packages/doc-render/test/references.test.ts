import { renderSite } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { mainOf, markup, siteFiles } from "./support.js";

async function hrefOf(reference: string, ...htmlxref: string[]): Promise<string | undefined> {
  return /href="([^"]*)"/.exec(mainOf((await siteFiles(reference, { htmlxref })).get("index.html")))?.[1];
}

const CONFIGURATION = `# A comment
H = https://h
P=\${H}/p
 both node \${P}/node/
both mono \${P}/both.html
one mono \${P}/one.html
near node
`;

test.each([
  ["@ref{A b,,,both}", "https://h/p/node/A-b.html#A-b"],
  ["@ref{Top,,,../both.info}", "https://h/p/node/index.html#Top"],
  ["@ref{1,,,one}", "https://h/p/one.html#g_t1"],
  ["@ref{A,,,near}", "../near_html/A.html#A"],
  ["@ref{A,,,elisp}", "https://www.gnu.org/software/emacs/manual/html_node/elisp/A.html#A"],
  ["@ref{A,,,constructor}", undefined],
])("%s leads to %s", async (reference, expected) => {
  expect(await hrefOf(reference, CONFIGURATION)).toBe(expected);
});

test("one page prefers the other manual's one page", async () => {
  expect(await markup("@ref{A,,,both}", { htmlxref: [CONFIGURATION] })).toContain("https://h/p/both.html#A");
});

test("an earlier file overrides a later one, and the built-in table", async () => {
  expect(await hrefOf("@ref{A,,,emacs}", "emacs node first", "emacs node second")).toBe("first/A.html#A");
});

test("an unknown manual is one warning", async () => {
  const { diagnostics } = await renderSite(
    parseTexinfo("\n@ref{A,,,other} @ref{B,,,other}", { file: "a.texi" }),
  );
  expect(diagnostics).toMatchObject([
    { file: "a.texi", line: 2, severity: "warning", rule: "unknown-manual" },
  ]);
});

test("images are found by extension, copied once, and reported when missing", async () => {
  const findImage = (name: string): string | undefined =>
    name === "img/a b.jpg" ? `/source/${name}` : undefined;
  const site = await renderSite(parseTexinfo("@image{img/a b} @image{img/a b} @image{none}"), { findImage });
  expect(site.images).toEqual([{ path: "img/a b.jpg", source: "/source/img/a b.jpg" }]);
  expect(site.file("index.html")).toContain('<img src="img/a%20b.jpg"');
  expect(site.diagnostics).toMatchObject([{ rule: "missing-image" }]);
});

test("a line for one form of a manual leaves its other forms as they are built in", async () => {
  expect(await hrefOf("@ref{A,,,emacs}", "emacs mono here.html")).toContain("/html_node/emacs/A.html#A");
  expect(await markup("@ref{A,,,emacs}", { htmlxref: ["emacs mono here.html"] })).toContain('"here.html#A"');
});

test("a site prefers a manual that is split as it is", async () => {
  const files = await siteFiles("@ref{A,,,m}", {
    split: "chapter",
    htmlxref: ["m node n\nm section s\nm mono o"],
  });
  expect(files.get("index.html")).toContain('href="s/A.html#A"');
});

test("a line that says nothing is a warning at its place", async () => {
  const htmlxref = [CONFIGURATION, { file: "x.cnf", text: "\r\na nodes https://a\r\n\r\nb\n" }];
  const { diagnostics } = await renderSite(parseTexinfo("x"), { htmlxref });
  expect(diagnostics).toMatchObject([
    { file: "x.cnf", line: 2, rule: "htmlxref", message: expect.stringContaining('not "nodes"') },
    { file: "x.cnf", line: 4, rule: "htmlxref" },
  ]);
});
