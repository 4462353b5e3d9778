import { renderSite } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { BOOK, brokenLinks, mainOf, siteFiles, withoutTags } from "./support.js";

test("a site has a page for each node and a redirect for each anchor and float", async () => {
  const files = await siteFiles(BOOK);
  expect([...files.keys()].sort().join(" ")).toBe(
    "Files.html Index.html Saving.html index.html site.contents.html site.css site.keys.html sizes.html terms.html the-spot.html",
  );
  expect(files.get("the-spot.html")).toContain("url=Saving.html#the-spot");
  expect(files.get("terms.html")).toContain("url=index.html#terms");
  expect(brokenLinks(files)).toEqual([]);
});

// The names and ids in these tests were recorded from texi2any.
test.each([
  ["A  node --- with _'%", "A-node-_002d_002d_002d-with-_005f_0027_0025", ""],
  ["1st", "1st", "g_t"],
  ["@'e @dots{}", "_00e9-_2026", "g_t"],
  ["a😀", "a__01f600", ""],
])("the node %j is in %s.html", async (name, base, prefix) => {
  expect((await siteFiles(`@node ${name}\nx`)).get(`${base}.html`)).toContain(`id="${prefix}${base}"`);
});

test("the transliterated name that older versions gave a page leads to it", async () => {
  expect((await siteFiles("@node é ß Ж\nx")).get("e-ss-Zh.html")).toContain("url=_00e9-_00df-_0416.html");
});

test("equal names get suffixes: nodes first, then sections, index entries by index, and headings", async () => {
  const source = "@node A\n@chapter A\n@heading A\n@vindex x\n@cindex x\n@cindex é@dots{} @subentry b";
  const ids = mainOf((await siteFiles(source)).get("A.html")).matchAll(/ id="([^"]*)"/g);
  expect([...ids].map(([, id]) => id)).toEqual([
    "A",
    "A-1",
    "A-2",
    "index-x-1",
    "index-x",
    "index-e_002e_002e_002e-b",
    // As texi2any 6.8 spelled it.
    "index-e_2026-b",
  ]);
});

test("a part starts the page of its first chapter", async () => {
  const files = await siteFiles(BOOK);
  expect(withoutTags(mainOf(files.get("Files.html")))).toMatch(/^Basics1 Opening files/);
  expect(files.get("index.html")).not.toContain('id="Basics"');
});

test("a page links to the previous, upper and next nodes", async () => {
  const links =
    (await siteFiles(BOOK)).get("Files.html")?.matchAll(/href="([^"]*)" rel="(prev|up|next)"/g) ?? [];
  expect([...links].map(([, href, rel]) => `${rel} ${href}`)).toEqual([
    "prev index.html",
    "up index.html",
    "next Index.html",
  ]);
});

test("names that differ only in case have their own pages, or with foldCase share one", async () => {
  const folded = await siteFiles(BOOK, { foldCase: true });
  expect(folded.has("Index.html")).toBe(false);
  expect(folded.get("index.html")).toMatch(/id="Top".*id="Index"/s);
  expect(folded.get("Files.html")).toContain('href="index.html#Index"');
  expect(brokenLinks(folded)).toEqual([]);
});

test("a manual with no nodes is one page, and one with no Top starts at its first node", async () => {
  expect(mainOf((await siteFiles("@chapter A\n@chapter B")).get("index.html"))).toMatch(/id="A".*id="B"/);
  expect((await siteFiles("@node A\n@node B")).get("index.html")).toContain("url=A.html");
});

test("an index is sorted without regard to case, with symbols first, subentries and pointers", async () => {
  const source = `@node N
@cindex b
@cindex Z @sortas{a}
@cindex b @subentry c
@cindex %
@cindex É @seeentry{b}
@printindex cp`;
  const html = mainOf((await siteFiles(source)).get("N.html"));
  expect(withoutTags(html.replaceAll("<li>", "|").replace(/<h2.*?<\/h2>/g, ""))).toBe(
    "N% A B E |% N|Z N|b N|c N|É see b",
  );
  expect(html).toContain('<a href="#N_cp_letter-B">B</a>');
});

test("one page rendered alone is the page of the whole build", async () => {
  const site = await renderSite(parseTexinfo(BOOK));
  expect(site.file("Saving.html")).toBe((await siteFiles(BOOK)).get("Saving.html"));
  expect(site.file("constructor")).toBeUndefined();
});

test("a site gives its pages' text, its contents and its index entries", async () => {
  const site = await renderSite(parseTexinfo(BOOK));
  const page = site.pages()[1];
  expect(page).toMatchObject({ path: "Files.html", title: "1 Opening files", nodes: ["Files"] });
  expect(page?.text()).toContain("Type C-x C-f — it’s “easy”. Mostly; see Saving.");
  expect(site.contents()[0]).toMatchObject({ title: "Basics", children: [{ href: "Files.html" }] });
  expect(site.indexEntries()[0]).toEqual({
    index: "cp",
    text: "files, opening",
    href: "Files.html#index-files-opening",
  });
});

test("assets and head markup are added", async () => {
  const files = await siteFiles(BOOK, {
    head: '<script src="a.js"></script>',
    assets: [{ path: "a.js", contents: "1" }],
  });
  expect(files.get("a.js")).toBe("1");
  expect(files.get("Files.html")).toContain('<script src="a.js"></script>\n</head>');
  await expect(siteFiles(BOOK, { assets: [{ path: "../a", contents: "" }] })).rejects.toThrow(
    "inside the site",
  );
});

test("separate footnotes have one page, numbered through the manual", async () => {
  const files = await siteFiles(`@setfilename doc/my-book.info
@footnotestyle separate
@node Top
a@footnote{One.}
@node B
b@footnote{Two, @ref{B}@footnote{Three.}}`);
  expect(withoutTags(mainOf(files.get("my-book_fot.html")))).toBe("Footnotes(1)One.(2)Two, B3(3)Three.");
  expect(files.get("B.html")).toContain('<a href="my-book_fot.html#FOOT2" id="DOCF2">2</a>');
  expect(files.get("B.html")).not.toContain("Two");
  expect(brokenLinks(files)).toEqual([]);
});

test("a page's text is divided at its headings, and a function may write the keys in it", async () => {
  const source = `@node Top
@top Keys

@node One
@chapter On @kbd{Control-x}

@kindex C-x b
Press @kbd{M-@var{n} @key{RET}}.

@subheading More

Rest.`;
  const site = await renderSite(parseTexinfo(source), { notation: "pc" });
  const spell = (key: string, written: string): string => `[${key}|${written}]`;
  expect(site.pages(spell)[1]?.sections()).toEqual([
    { title: "1 On [C-x|Control-x]", href: "One.html", text: "Press [M-|M-]n [RET|RET].\n" },
    { title: "More", href: "One.html#More", text: "Rest.\n" },
  ]);
  expect(site.contents(spell)[0]?.title).toBe("1 On [C-x|Control-x]");
  expect(site.indexEntries(spell)[0]?.text).toBe("[C-x|C-x] [b|b]");
  expect(site.pages()[1]?.sections()[0]?.text).toBe("Press Alt+n Enter.\n");
});
