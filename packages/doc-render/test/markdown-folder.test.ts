import { renderHtml, renderMarkdown, renderSite, renderText } from "@keybook/doc-render";
import { type MarkdownFolder, parseMarkdown } from "@keybook/doc-render/markdown";
import { parseTexinfo } from "@keybook/texinfo";
import { describe, expect, test, vi } from "vitest";
import { faults, folderOf, outline, pagesOf, read } from "./markdown-support.js";
import { BOOK, brokenLinks, mainOf, markup, withoutTags } from "./support.js";

vi.setConfig({ testTimeout: 60_000 });

describe("pages", () => {
  test("are named after their files, beneath those of their folders", async () => {
    const manual = read({
      "README.md": "# Editor",
      "getting-started.md": "# Start",
      "guide/index.md": "# Guide",
      "guide/key_maps.md": "# Maps",
      "api.md": "# API",
      "api/v1.2.markdown": "# Old",
      "how-to/print.md": "Text",
      ".drafts/a.md": "# Hidden",
      "node_modules/a/README.md": "# Package",
      "notes.txt": "",
    });
    expect(outline(manual)).toBe("Editor (API (Old), Start, Guide (Maps), How to (Print))");
    expect((await renderSite(manual)).pages().map(({ path }) => path.replace(".html", ""))).toEqual(
      "index api api-v1-2 getting-started guide guide-key-maps how-to how-to-print".split(" "),
    );
    expect(manual.nodes.get("guide")).toMatchObject({
      up: { node: "Top" },
      previous: { node: "getting started" },
      next: { node: "how to" },
    });
    expect([manual.files[0], faults(manual)]).toEqual(["docs/README.md", []]);
    expect(brokenLinks(await pagesOf(manual))).toEqual([]);
  });

  test("list those beneath them, but not in HTML with listPages: false", async () => {
    const manualWith = (value) =>
      read({ "index.md": `---\nlistPages: ${value}\n---\n\n# Home`, "a.md": "# Alpha" });
    const hasMenu = async (manual) => (await renderSite(manual)).file("index.html").includes('class="menu"');
    expect(await hasMenu(manualWith(true))).toBe(true);
    expect(await hasMenu(manualWith(false))).toBe(false);
    expect(renderText(manualWith(false)).node("Top")).toEqual(renderText(manualWith(true)).node("Top"));
    expect(manualWith("never").diagnostics).toMatchObject([{ message: '"listPages" must be true or false' }]);
  });

  test("never share a name, even on a disk that folds case", () => {
    const manual = read({ "index.md": "", "README.md": "", "Top.md": "", "a-b.md": "", "a/B.md": "" });
    expect([...manual.nodes.keys()]).toEqual(["Top", "a b", "a", "a B 1", "README", "Top 1"]);
  });

  test("go by order, and then by name with numbers as numbers", () => {
    const at = (order: number): string => `---\norder: ${order}\n---\n`;
    const files = { "10-j.md": "", "2-b.md": "", "y.md": at(2), "z.md": at(-1), "x/README.md": at(1.5) };
    expect(outline(read(files))).toBe("Docs (Z, X, Y, B, J)");
  });

  test("follow SUMMARY.md, with its nesting and parts", async () => {
    const manual = read({
      "SUMMARY.md":
        "# Summary\n\n[Home](README.md)\n\n# Basics\n\n- [Zed](z.md)\n  - [Ay](sub/a.md)\n  - [Gone](gone.md)\n" +
        "- Group\n  - [Bee](b.md)\n  - [Again](z.md)\n- [Draft]()\n- [Web](https://example.org)\n",
      "README.md": "Hello",
      "z.md": "# Last letter",
      "sub/a.md": "Text",
      "b.md": "",
      "extra.md": "",
    });
    expect(outline(manual)).toBe("Home (Last letter (Ay), Group (Bee), Extra)");
    expect(faults(manual)).toEqual([
      'docs/SUMMARY.md:9:5: There is no page "gone.md" [broken-link]',
      'docs/SUMMARY.md:12:5: "z.md" is listed twice [repeated-page]',
      "docs/extra.md:1:1: SUMMARY.md does not list this file; it follows those that are [unlisted-page]",
    ]);
    const [part] = (await renderSite(manual)).contents();
    expect([part?.title, part?.children[0]?.title]).toEqual(["Basics", "Last letter"]);
  });

  test.each([
    ["---\ntitle: 1.10\n---\n## Part", "1.10", "1.10"],
    ["---\ntitle: Short\n---\n# The long title", "Short", "The long title"],
    ["![badge](https://example.org/b.svg)\n\n# Own", "Own", "Own"],
    ["## Only\n### Inner", "My page", "My page"],
    ["## One\n## Two", "My page", "My page"],
    ['<h1 align="center">Centred</h1>', "Centred", "Centred"],
  ])("%j is listed as %j and headed %j", async (source, listed, shown) => {
    const manual = read({ "my-page.md": source });
    const page = mainOf((await pagesOf(manual)).get("my-page.html"));
    expect(outline(manual)).toBe(`Docs (${listed})`);
    expect(withoutTags(/<h\d.*?<\/h\d>/.exec(page)?.[0] ?? "")).toBe(shown);
  });

  test("take the manual's language and description from the top page", async () => {
    const pages = await pagesOf(read({ "index.md": "---\nlang: de\ndescription: Ein <Buch>\n---\n" }));
    expect(pages.get("index.html")).toMatch(/<html lang="de".*name="description" content="Ein <Buch>"/s);
  });

  test("report bad front matter in its place", () => {
    const manual = read({
      "a.md": "---\ntitle: A\norder: first\n---\n",
      "b.md": "---\na: 1\n b: [\n---\nKept",
    });
    expect(faults(manual)).toEqual([
      'docs/a.md:3:8: "order" must be a number [front-matter]',
      expect.stringMatching(/^docs\/b.md:2:\d+: The front matter is not YAML/),
    ]);
  });

  test("report what cannot be read, an empty folder, and one that holds itself", () => {
    const refuse = (): never => {
      throw new Error("denied");
    };
    const folder = folderOf({ "a.md": "" });
    const faultsOf = (change: Partial<MarkdownFolder>): string[] =>
      faults(parseMarkdown({ ...folder, ...change }));
    expect(faultsOf({ readFile: refuse })).toEqual([
      "docs/a.md:1:1: The file cannot be read: denied [unreadable]",
    ]);
    expect(faultsOf({ listFolder: refuse })).toEqual([
      "docs:1:1: The folder cannot be read: denied [unreadable]",
    ]);
    expect(faultsOf({ listFolder: () => [] })).toEqual([
      "docs:1:1: The folder has no Markdown file [no-pages]",
    ]);
    expect(faultsOf({ listFolder: () => ["a/", "b/"] })).toEqual([expect.stringContaining("[too-deep]")]);
  });
});

describe("links", () => {
  const target = '# B\n## What\'s `new`?\n## Café\n## Same\n## Same\n## Own {#mine}\n<a name="old"></a>Text';

  test.each([
    ["[x](../b%20c.md)", "b-c.html"],
    ["[x](<../b c.md#whats-new>)", "b-c.html#whats-new"],
    ["[x](../b%20c.md#caf%C3%A9)", "b-c.html#caf%C3%A9"],
    ["[x](/b%20c.md#same-1)", "b-c.html#same-1"],
    ["[x](../b%20c.html#mine)", "b-c.html#mine"],
    ["[x][r]\n\n[r]: ../b%20c#old", "b-c.html#old"],
    ['<a href="../b c.md#Same">x</a>', "b-c.html#same"],
    ["[x](..)", "index.html"],
    ["[x](./)", "sub.html"],
    ["[x](#a)", "#a"],
    ["[x](https://example.org/b.md)", "https://example.org/b.md"],
  ])("%j leads to %j", async (source, href) => {
    const manual = read({ "README.md": "", "sub/a.md": `# A\n\n${source}`, "b c.md": target });
    const pages = await pagesOf(manual);
    expect(mainOf(pages.get("sub-a.html"))).toContain(`<a href="${href}">x</a>`);
    expect([faults(manual), brokenLinks(pages)]).toEqual([[], []]);
  });

  test("that lead nowhere are reported", () => {
    const source = "[a](setup.md) [b](sub/setup.md#firststeps)\n> [c](../x.md) [d](data.csv) [e](/blog)";
    expect(faults(read({ "a.md": source, "sub/setup.md": "# First steps", "data.csv": "" }))).toEqual([
      'docs/a.md:1:1: There is no file "setup.md"; did you mean "sub/setup.md"? [broken-link]',
      'docs/a.md:1:15: "sub/setup.md" has no heading or anchor "#firststeps"; did you mean "#first-steps"? [broken-link]',
      'docs/a.md:2:3: "../x.md" is outside the manual\'s folder [broken-link]',
    ]);
  });

  test("of a lone file are checked only within it", () => {
    expect(faults(parseMarkdown("# A\n[a](#a) [b](b.md) [c](#c)", { file: "x/a.md" }))).toEqual([
      'x/a.md:2:19: "a.md" has no heading or anchor "#c" [broken-link]',
    ]);
  });

  test("to images start from their file", async () => {
    const manual = read({ "sub/a.md": '![a](a.png) <img src="../b.png" alt="b">\n\n<p><img src=c.png></p>' });
    const { images } = await renderSite(manual, { findImage: (name, from) => `${from} ${name}` });
    expect(images.map(({ source }) => source)).toEqual(
      ["a.png", "../b.png", "c.png"].map((name) => `docs/sub/a.md ${name}`),
    );
  });

  test("survive the way out of Texinfo and back", async () => {
    const { files } = await renderMarkdown(parseTexinfo(`${BOOK}\n@node C-x 4.5\n@appendix Odd`));
    const manual = read(Object.fromEntries([...files()].map(({ path, contents }) => [path, contents])));
    expect([...manual.nodes.keys()]).toEqual(["Top", "Files", "Saving", "Index 1", "C-x 4.5"]);
    expect([faults(manual), brokenLinks(await pagesOf(manual))]).toEqual([[], []]);
  });
});

describe("content", () => {
  test("has its headings as index entries, and its keys in the index of keys", async () => {
    const manual = read({ "a.md": "# Files\n## Using @kbd{C-s} [*now*](#files)" });
    const site = await renderSite(manual, { notation: "pc" });
    expect(site.indexEntries().map(({ text }) => text)).toEqual(["Docs", "Files", "Using Ctrl+S now"]);
    expect(manual.targets.get("a#using-c-s-now")?.node).toBe("a");
    expect(withoutTags(mainOf(site.file("site.keys.html")))).toContain("Ctrl+S");
  });

  test.each([
    ["> [!WARNING]\n> Careful.", "Warning: Careful."],
    ["> [!tip]\n>\n> Try.", "Tip: Try."],
    ["> [!OTHER]\n> Text", "[!OTHER]\nText"],
    ["From $5 to @kbd{C-x}$10, $HOME or $PATH", "From $5 to C-x$10, $HOME or $PATH"],
    ['--force "it"', '--force "it"'],
    ["f$$x$.", "f$$x$."],
  ])("%j reads %j", async (source, expected) => {
    expect(withoutTags(await markup(parseMarkdown(source)))).toBe(expected);
  });

  test.each(["$x^2$", "$`x^2`$", "$$\nx^2\n$$", "```math\nx^2\n```"])("%j is mathematics", async (source) => {
    expect(await markup(parseMarkdown(source))).toMatch(/<math[^>]*><msup><mi>x/);
  });

  test("keeps raw HTML, respells its keys, and keeps its words without it", async () => {
    const source =
      "> <details><summary>A &amp; B</summary>\n> <kbd>C-x</kbd><!-- <kbd>C-y</kbd> --></details>";
    const manual = parseMarkdown(source);
    expect(await markup(manual, { notation: "pc" })).toMatch(
      /<details><summary>A &amp; B<\/summary>\n<kbd.*Ctrl\+X<\/kbd><\/kbd><!-- <kbd>C-y<\/kbd> --><\/details>/,
    );
    expect(await markup(manual, { safe: true })).not.toContain("<details");
    expect((await renderText(manual)).text()).toMatch(/A & B\s+‘?C-x/);
    const start = source.indexOf("C-x");
    expect(JSON.stringify(manual.tree)).toContain(`"range":[${start},${start + 3}]`);
  });

  test("is in every output, with each file's own footnotes", async () => {
    const page = (word: string): string =>
      `# ${word}\n\n- [x] ~~Type~~ @kbd{C-x}[^1]\n\n[^1]: Note of ${word}`;
    const manual = read({ "a.md": page("one"), "b.md": page("two") });
    const options = { notation: "pc" } as const;
    const outputs = [
      (await renderHtml(manual, options)).contents,
      (await renderText(manual, options)).text(),
      [...(await renderMarkdown(manual, options)).files()].map(({ contents }) => contents).join(""),
    ];
    for (const output of outputs) expect(output).toMatch(/Ctrl\+X.*Note of one.*Ctrl\+X.*Note of two/s);
  });
});

test("on one page, headings of the same name in two files keep apart", async () => {
  const manual = read({ "index.md": "# A\n\n## Use\n\n[b](b.md#use)\n", "b.md": "# B\n\n## Use\n" });
  const html = await markup(manual);
  expect(html.match(/id="use[^"]*"/g)).toEqual(['id="use"', 'id="use-1"']);
  expect(html).toContain('<a href="#use-1">b</a>');
});

test("an alert keeps its kind, and an image its size in pixels", async () => {
  const html = await markup(parseMarkdown('> [!WARNING]\n> Hot <img src="a.png" width=120>\n'));
  expect(html).toContain('<blockquote class="alert warning">');
  expect(html).toContain('width="120"');
});

test("a block of raw HTML is one block again in Markdown output", async () => {
  const source = "<details>\n<summary>A &lt; <kbd>Ctrl</kbd>+<kbd>C</kbd></summary>\n</details>\n";
  const [file] = (await renderMarkdown(parseMarkdown(source))).files();
  expect(file.contents).toContain("<details>\n<summary>A &lt; <kbd>C-c</kbd></summary>\n</details>\n");
});

test.each(["\r\n", "\r"])("lines that end in %j give the same page", async (end) => {
  const source = "# A\n\none\ntwo @kbd{C-x\nC-f}\n\n```\nx\ny\n```\n\n<div>\nraw\n</div>\n";
  expect(await markup(parseMarkdown(source.replaceAll("\n", end)))).toBe(await markup(parseMarkdown(source)));
});

test("a heading with an accent makes no page of its own", async () => {
  const pages = await pagesOf(read({ "index.md": "# A\n\n## Café\n" }));
  expect([...pages.keys()].filter((path) => /caf/i.test(path))).toEqual([]);
});
