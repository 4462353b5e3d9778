import { renderHtml, renderMarkdown, renderSite, renderText } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { faults, folderOf, outline, pagesOf, read } from "./markdown-support.js";
import { brokenLinks, mainOf, withoutTags } from "./support.js";

vi.setConfig({ testTimeout: 60_000 });

/** The shape of some nodes: a box is `colour(…)`, and other blocks are told apart by `|`. */
function shape(nodes): string {
  const inline = (node): string =>
    node.type === "kbd"
      ? `‹${node.children.map(inline).join("")}›`
      : (node.value ?? node.children?.map(inline).join("") ?? "");
  const block = (node): string => {
    if (node.type === "blockquote")
      return `${node.data?.hProperties.className[1] ?? "quote"}(${shape(node.children)})`;
    if (node.type === "list") return `list(${node.children.map((item) => shape(item.children)).join(", ")})`;
    return node.type === "code" ? `code(${node.value})` : inline(node);
  };
  return nodes
    .filter(
      ({ type, value }) =>
        !/^(nodeStart|indexEntry|anchor)$/.test(type) && !/^<\/?summary|^<\/details/.test(value),
    )
    .map(block)
    .join("|");
}

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const keysOf = (manual) =>
  descendants(manual.tree).filter(({ type, position }) => type === "kbd" && position);

const TABS = `import Tabs from '@theme/Tabs';
import {
  TabItem,
} from "@astrojs/starlight/components"

<Tabs
  groupId="os"
  values={[{ label: "a > b" }]}>
  <TabItem value="unix" label="Unix" default>

- one

  </TabItem>
  <TabItem label="Windows">
    Press @kbd{C-w}.

    \`\`\`
    dir
    \`\`\`
  </TabItem>
  <TabItem value="mac">Press *it*.</TabItem>
</Tabs>

After.`;

describe("other tools' syntax", () => {
  test.each([
    ["!!! note\n    One.\n\n    Two.\nAfter.", "note(Note|One.|Two.\nAfter.)"],
    ['Before\n!!! Danger "Use `x`"\n\n\tOne.\n\nAfter.', "Before|caution(Use x|One.)|After."],
    ['!!! tip ""\n    One.', "tip(One.)"],
    ['???+ bug "More"\n    One.', "caution(<details open>|More|One.)"],
    [
      '=== "A"\n    !!! note\n        - x\n\n=== "B"\n\n    ```\n    code\n    ```',
      "tab(<details open>|A|note(Note|list(x)))|tab(<details>|B|code(code))",
    ],
    ["+ a\n+ b\n\n!!! note\n    c\n\n+ d", "list(a, b)|note(Note|c)|list(d)"],
    ["1. a\n\n    !!! tip\n        b\n\n2. c", "list(a|tip(Tip|b), c)"],
    [":::tip\nOne.\n:::\nAfter.", "tip(Tip|One.)|After."],
    [
      "::::warning[Mind *this*]\n- a\n::: info Inner\nb\n:::\n::::",
      "warning(Mind this|list(a)|note(Inner|b))",
    ],
    ["> :::note\n> a\n> :::", "quote(note(Note|a))"],
    [
      '::: code-group\n```sh [npm]\na\n```\n```sh title="pnpm"\nb\n```\n:::',
      "tab(npm|code(a))|tab(pnpm|code(b))",
    ],
    [
      TABS,
      "tab(<details open>|Unix|list(one))|tab(<details>|Windows|Press ‹C-w›.|code(dir))|tab(<details>|mac|Press it.)|After.",
    ],
    ["Press ++ctrl+x++, ++page-up++ or ++alt+period++.", "Press ‹Ctrl+X›, ‹PageUp› or ‹Alt+.›."],
    ["[TOC]\n\n<figure markdown>\n*a*\n</figure>", "<figure>|a|</figure>"],
    ["+++\ntitle = 'Hugo'\n+++\nText.", "Hugo|Text."],
  ])("%j is rendered", (source, expected) => {
    for (const text of [source, `\ufeff${source.replaceAll("\n", "\r\n")}`]) {
      const manual = parseMarkdown(text);
      expect(faults(manual)).toEqual([]);
      expect(shape(manual.tree.children)).toBe(expected);
    }
  });

  test.each([
    [
      "```md\n!!! note\n    a\n:::tip\n<Tabs>\nimport a from 'b'\n++ctrl+x++\n```",
      "code(!!! note\n    a\n:::tip\n<Tabs>\nimport a from 'b'\n++ctrl+x++)",
    ],
    ["    !!! note\n        a", "code(!!! note\n    a)"],
    [
      "!!! Stop\n\nC++ and C++, i++ + ++j, ++nokey++, `++a++`",
      "!!! Stop|C++ and C++, i++ + ++j, ++nokey++, ++a++",
    ],
    [
      "import the file from 'here' first\n\nexport const is a phrase",
      "import the file from 'here' first|export const is a phrase",
    ],
    [
      "Title\n===\n\n\\{{#include a.md}}\n\n```\n\\{{#include a.md}}\n```",
      "Title|{{#include a.md}}|code({{#include a.md}})",
    ],
  ])("%j is not taken for it", (source, expected) => {
    const manual = parseMarkdown(source);
    expect(faults(manual)).toEqual([]);
    expect(shape(manual.tree.children)).toBe(expected);
  });

  test("what cannot be rendered is a warning with its place, and its words are kept", () => {
    const source = `import Chart from "./chart.js"

<Chart>
  Sales
</Chart>

See <Badge text="new" /> {{< ref "a" >}}, {% raw %} and ++ctrl+nokey++.

{{#include gone.md}}

:::

:::tip
Open.`;
    const manual = parseMarkdown(source, { file: "a.md" });
    expect(faults(manual)).toEqual([
      "a.md:3:1: The component <Chart> cannot be rendered; only its content is shown [foreign-syntax]",
      "a.md:7:5: The component <Badge> cannot be rendered; only its content is shown [foreign-syntax]",
      'a.md:7:26: {{< ref "a" >}} is for another tool, and is shown as it is written [foreign-syntax]',
      "a.md:7:43: {% raw %} is for another tool, and is shown as it is written [foreign-syntax]",
      "a.md:7:57: ++ctrl+nokey++ names an unknown key [foreign-syntax]",
      'a.md:9:1: "gone.md" cannot be included: there is no such file [missing-include]',
      "a.md:11:1: This line closes a box that is not open, and is left out [foreign-syntax]",
      "a.md:13:1: This box is never closed [foreign-syntax]",
    ]);
    expect(shape(manual.tree.children)).toMatch(/^Sales\|See .*\|tip\(Tip\|Open\.\)$/);
  });

  test("a box that folds keeps its words in every output", async () => {
    const manual = parseMarkdown('??? note "More"\n    Words.');
    expect((await renderHtml(manual)).contents).toMatch(/<details>\s*<summary>\s*<strong>More/);
    expect((await renderHtml(manual, { safe: true })).contents).toMatch(/More<\/strong>\s*<p>Words/);
    expect((await renderText(manual)).text()).toMatch(/More.*Words\./s);
  });

  test("every key is where the file has it, in any mixture", () => {
    const line = fc.constantFrom(
      ...[
        "!!! note",
        '??? tip "é @kbd{C-t}"',
        '=== "😀"',
        ":::tip <kbd>t</kbd>",
        ":::",
        "<Tabs>",
        "</Tabs>",
        "```",
      ],
      ...[
        '<TabItem label="a">',
        "</TabItem>",
        "<TabItem>@kbd{C-i}</TabItem>",
        "- @kbd{C-l}",
        "a ++ctrl+k++ b",
        "",
        "",
      ],
    );
    const indent = fc.constantFrom("", "", "  ", "    ", "\t", "> ");
    const lines = fc.array(
      fc.tuple(indent, line).map((parts) => parts.join("")),
      { maxLength: 12, size: "max" },
    );
    fc.assert(
      fc.property(lines, fc.constantFrom("\n", "\r\n"), (all, end) => {
        const source = all.join(end);
        const manual = parseMarkdown(source);
        for (const { position } of keysOf(manual)) {
          const written = source.slice(position.start.offset, position.end.offset);
          expect(written).toMatch(/^(@kbd\{C-.\}|<kbd>t<\/kbd>|\+\+ctrl\+k\+\+)$/);
          expect(all[position.start.line - 1].startsWith(written, position.start.column - 1)).toBe(true);
        }
        // No disguise is left to be seen, and no key is lost.
        const shown = shape(manual.tree.children);
        expect(shown).not.toContain("#");
        expect(shown.match(/C-[til]/g)?.length).toBe(source.match(/C-[til]/g)?.length);
      }),
      { seed: 1, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 200) },
    );
  });

  test.each([
    ":::a\n",
    "<Tabs>\n",
    "!!! a\n    ",
    "++a",
    '<Tabs a="',
    "import a,\n",
    "{{#include a}} ",
    "{/*\n",
  ])("three thousand of %j are read", async (piece) => {
    const manual = parseMarkdown(`${piece.repeat(3000)}\n\nLast`, { file: "a.mdx" });
    expect((await renderHtml(manual)).contents).toContain("Last");
  });
});

describe("including", () => {
  test("a file's nodes have their own file and line, and it is no page", async () => {
    const manual = read({
      "SUMMARY.md": "- [Keys](keys.md)",
      "keys.md": "# Keys\n\n{{#include ./gen/table.md:rows}}\n\n[All](gen/table.md)",
      "gen/table.md":
        "Not this.\n<!-- ANCHOR: rows -->\nType @kbd{C-s}. [Gone](gone.md)\n<!-- ANCHOR_END: rows -->\nNor this.",
    });
    expect(outline(manual)).toBe("Docs (Keys)");
    expect(faults(manual)).toEqual(['docs/gen/table.md:3:17: There is no file "gone.md" [broken-link]']);
    expect(keysOf(manual)[0].position).toMatchObject({
      file: "docs/gen/table.md",
      start: { line: 3, column: 6, offset: 37 },
    });
    const pages = await pagesOf(manual);
    expect(withoutTags(mainOf(pages.get("keys.html")))).not.toContain("this");
    expect(pages.get("gen-table.html")).toContain("url=keys.html");
  });

  test.each([
    ["```rust,ignore\n{{#include ../a.rs:2:3}}\n```", "code(two\nthree)"],
    [
      "```\n{{#include ../a.rs:2}}\n{{#include ../a.rs::1}}\n{{#include ../a.rs:3:}}\n```",
      "code(two\none\nthree)",
    ],
    ["Version {{#include v.txt}}.", "Version 1.2."],
    ['--8<-- "_part.md"', "A part."],
    ["<!--@include: ./_part.md-->", "A part."],
    ["<<< @/v.txt", "code(1.2)"],
    ["import Part from './_part.md'\n\n<Part />", "A part."],
  ])("%j", (source, expected) => {
    const part = source.includes("_part") && { "_part.md": "A *part*." };
    const manual = read({
      "index.md": `# T\n\n${source}`,
      "../a.rs": "one\ntwo\nthree\n",
      "v.txt": "1.2\n",
      ...part,
    });
    expect(faults(manual)).toEqual([]);
    expect(shape(manual.tree.children)).toBe(`T|${expected}`);
  });

  test("nothing outside the folder's listing is read through readFile", () => {
    const files = {
      "index.md": "{{#include ../secret}}\n\n{{#include .env}}",
      "../secret": "x",
      ".env": "x",
    };
    const manual = parseMarkdown({ ...folderOf(files), readOtherFile: undefined });
    expect(manual.diagnostics.map(({ rule }) => rule)).toEqual(["missing-include", "missing-include"]);
  });

  test("files that include each other, or each other many times, come to an end", () => {
    expect(faults(read({ "index.md": "{{#include a.txt}}", "a.txt": "{{#include index.md}}" }))).toEqual([
      expect.stringContaining('a.txt:1:1: "index.md" cannot be included: it includes itself'),
    ]);
    const many = (name: string): string => `{{#include ${name}}}\n`.repeat(20);
    const files = {
      "index.md": many("a.txt"),
      "a.txt": many("b.txt"),
      "b.txt": "<<< ./c.txt",
      "c.txt": "c".repeat(90_000),
    };
    expect(faults(read(files)).join()).toContain("too much text is included");
  });
});

describe("title and order", () => {
  const titleOf = ({ metadata }) => metadata.title[0].value;
  const PAGES = {
    "changelog.md": "# Changes",
    "index.md": "# Welcome",
    "use/keys.md": "# Keys",
    "use/start.md": "Text",
  };
  const MKDOCS = `site_name: Editor
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
nav:
  - Home: index.md
  - Daily use:
      - First steps: use/start.md
      - use/keys.md
      - Gone: gone.md
  - Source: https://example.org
  - changelog.md
`;

  test("come from the mkdocs.yml above", async () => {
    const manual = read({ ...PAGES, "../mkdocs.yml": MKDOCS });
    expect(titleOf(manual)).toBe("Editor");
    expect(outline(manual)).toBe("Welcome (Daily use (First steps, Keys), Changes)");
    expect(faults(manual)).toEqual(['docs/../mkdocs.yml:10:9: There is no page "gone.md" [broken-link]']);
    const pages = await pagesOf(manual);
    expect(pages.get("use.html")).toContain("url=use-start.html");
    expect(brokenLinks(pages)).toEqual([]);
  });

  test("do not come from a configuration whose pages are elsewhere", () => {
    expect(titleOf(read({ ...PAGES, "../mkdocs.yml": `docs_dir: manual\n${MKDOCS}` }))).toBe("Welcome");
  });

  test("come from book.toml, which leads to its src; the pages' former names lead to them", async () => {
    const manual = read({
      "book.toml": '[book]\ntitle = "Editor"\nlanguage = "fr"',
      "src/SUMMARY.md": "[Start](start.md)\n\n- [Changes](changelog.md)",
      "src/changelog.md": "## Changes",
      "src/start.md": "## Getting going\n\n### First",
    });
    expect([titleOf(manual), manual.metadata.language]).toEqual(["Editor", "fr"]);
    expect(outline(manual)).toBe("Editor (Getting going, Changes)");
    expect((await pagesOf(manual)).get("src-start.html")).toContain("url=start.html");
  });

  test("come from the front matter and files of Docusaurus, Starlight and Hugo", () => {
    const manual = read({
      "../docusaurus.config.ts": "const config = {\n  title: 'Editor',\n  navbar: { title: 'Bar' },\n};",
      "a.md": "---\nsidebar_position: 4\nsidebar_label: Short\n---\n# A long title",
      "b.mdx": "---\ntitle: B\nsidebar:\n  order: 1\n---\n[a](/docs/a) [c](../c/)",
      "c/_index.md": "+++\ntitle = 'C'\nweight = 3\n+++",
      "d/_category_.json": '{ "label": "Dee", "position": 2 }',
      "d/e.md": "# E",
    });
    expect(outline(manual)).toBe("Editor (B, Dee (E), C, Short)");
    expect(faults(manual)).toEqual([]);
    expect(
      descendants(manual.tree).flatMap(({ type, node }) => (type === "crossReference" ? node : [])),
    ).toEqual(["a", "c"]);
  });

  test("a folder called src is named after the one above it", () => {
    const folder = { path: "editor/src", listFolder: () => ["a.md"], readFile: () => "# A" };
    expect(titleOf(parseMarkdown(folder))).toBe("Editor");
  });

  test("a damaged configuration is a warning", () => {
    expect(faults(read({ ...PAGES, "../book.toml": "[book" }))).toEqual([
      expect.stringContaining("book.toml:1:1: The title and order cannot"),
    ]);
  });

  test("a page with no # heading is named after its file", () => {
    const manual = read({ "key-maps.md": "## Options\n\n### More", "usage.md": "## Usage\n\n## More" });
    expect(outline(manual)).toBe("Docs (Key maps, Usage)");
    expect([...manual.targets.keys()]).toEqual(expect.arrayContaining(["key maps#options", "usage#usage"]));
    expect(manual.targets.has("usage#usage-1")).toBe(false);
  });
});

describe("names", () => {
  test("a year is part of a page's name, and the former names lead to the pages", async () => {
    const manual = read({
      "news_2003.md": "# Old",
      "news_2005.md": "# New",
      "Don_2019t.md": "---\ntitle: Don’t\n---",
    });
    const paths = (await renderSite(manual)).pages().map(({ path }) => path);
    expect(paths).toEqual(["index.html", "Don_2019t.html", "news-2003.html", "news-2005.html"]);
    const pages = await pagesOf(manual);
    expect(pages.get("news.html")).toContain("url=news-2003.html");
    expect(pages.get("news-1.html")).toContain("url=news-2005.html");
  });

  test.each([
    ["<kbd>Ctrl</kbd> + <kbd>B</kbd>", ["ctrl--b", "ctrlb"]],
    ["![logo](https://example.org/a.png) Title", ["-title", "title"]],
    ["Saving {: #save .wide }", ["save", "saving--save-wide-"]],
  ])("the heading %s has GitHub's anchor and ours", async (heading, ids) => {
    const manual = read({
      "index.md": `# T\n\n## ${heading}\n\n${ids.map((id) => `[a](#${id})`).join(" ")}`,
    });
    expect(faults(manual)).toEqual([]);
    const page = (await pagesOf(manual)).get("index.html");
    for (const id of ids) expect(page).toContain(` id="${id}"`);
  });
});

describe("raw HTML that names local files", () => {
  const manual = read({
    "index.md": "# Top",
    "a/b.md": `# B

<video controls src="clip.mp4" poster="still.png"></video>

<audio><source type="audio/ogg" src='tune.ogg'></audio>

<img class="wide" style="float: left" alt="a > b" src=shot.png> <a class="button" target="_blank" href="../index.md">Up</a>

![c](shot.png){ width="300" }`,
  });
  const findImage = (name: string): string => `/files/${name}`;

  test("keeps its attributes, and its files are copied", async () => {
    const site = await renderSite(manual, { findImage });
    const page = [...site.files()].find(({ path }) => path === "a-b.html").contents;
    expect(page).toMatch(/<video controls poster="still.png">\s*<source src="clip.mp4">\s*<\/video>/);
    expect(page).toContain('<source type="audio/ogg" src="tune.ogg">');
    expect(page).toContain('<img class="wide" style="float: left" alt="a > b" src="shot.png">');
    expect(page).toContain('<a href="index.html" class="button" target="_blank">Up</a>');
    expect(page).toContain('alt="c" width="300"');
    expect(site.images.map(({ path }) => path)).toEqual(["still.png", "clip.mp4", "tune.ogg", "shot.png"]);
    const files = [...(await renderMarkdown(manual, { findImage })).files()];
    expect(files.map(({ contents }) => contents).join()).toContain('<source src="clip.mp4">');
  });

  test("keeps none of them in a manual that is not trusted", async () => {
    const { contents } = await renderHtml(manual, { findImage, safe: true });
    expect(mainOf(contents)).not.toMatch(/<video|<source|class="wide"|float|_blank/);
    expect(contents).toContain('<img src="shot.png" alt="a > b"');
  });
});
