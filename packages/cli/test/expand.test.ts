import { describe, expect, test } from "vitest";
import { keymapJson, PNG, project } from "./harness.js";

const KEYS = keymapJson({ "Mod+S": "save", "Alt+|": "filter" }, { notation: "pc" });
const TABLE =
  "| Key | Command |\n| --- | --- |\n| <kbd>Ctrl+S</kbd> | `save` |\n| <kbd>Alt+&#124;</kbd> | `filter` |";

describe("expand", () => {
  test("replaces key markup and no other byte, and copies other files", async () => {
    const page = (...keys: string[]) =>
      `\ufeff---\r\ntitle:  é😀\r\n---\r\n* ${keys[0]}  \r\n\r\n\`@kbd{a}\` <kbd>Ctrl</kbd>+<kbd>C</kbd>\r\n\r\n!!! note\r\n\r\n    ${keys[1]}\r\n\r\nCode:\r\n\r\n    @kbd{b}`;
    const { succeed, read, bytes } = project({
      "keys.json": KEYS,
      "docs/a/b.md": page("@keyfor{save}", "@kbd{M-x go @key{RET}}"),
      "docs/i.png": PNG,
      "docs/.nav.yml": "nav:",
    });
    await succeed("expand docs -o out --keymap keys.json");
    expect(read("out/a/b.md")).toBe(
      page("<kbd>Ctrl+S</kbd>", "<kbd>Alt+X</kbd> <code>go</code> <kbd>Enter</kbd>"),
    );
    expect([bytes("out/i.png"), read("out/.nav.yml")]).toEqual([PNG, "nav:"]);
  });

  test("prints a file, with a table for @keytable", async () => {
    const { succeed } = project({ "keys.json": KEYS, "a.md": "Keys:\n@keytable{global}\n" });
    expect((await succeed("expand a.md --keymap keys.json")).stdout).toBe(`Keys:\n\n${TABLE}\n`);
  });

  test("warns of a stale key, and writes nothing under --strict or for an unknown command", async () => {
    const { succeed, fail, write, exists } = project({
      "keys.json": KEYS,
      "docs/a.md": "\n@kbd{F3} (`save`)",
    });
    expect(await fail("expand docs --keymap keys.json --strict")).toMatch(
      /docs\/a\.md:2:\d+: .*\[wrong-key\]/,
    );
    expect(exists("docs_expanded")).toBe(false);
    expect((await succeed("expand docs --keymap keys.json")).stderr).toContain("warning");
    write({ "docs/a.md": "@keyfor{svae}" });
    expect(await fail("expand docs --keymap keys.json")).toContain(
      "docs/a.md:1:1: error: There is no command",
    );
    expect(await fail("expand docs")).toContain("needs a keymap");
  });

  test("never writes over its input, and leaves a page that is not UTF-8 alone", async () => {
    const latin = Buffer.from("é @kbd{C-x}", "latin1");
    const { succeed, fail, read, bytes } = project({ "docs/a.md": "@kbd{C-x}", "docs/b.md": latin });
    expect(await fail("expand docs -o docs")).toContain("would overwrite this source");
    expect(await fail("expand docs/a.md -o docs/a.md")).toContain("would overwrite this source");
    expect((await succeed("expand docs -o out")).stderr).toContain("not UTF-8");
    expect([read("docs/a.md"), bytes("out/b.md")]).toEqual(["@kbd{C-x}", latin]);
  });

  test("--update rewrites the table between two comments, and --check fails until it has", async () => {
    const example = "```md\n<!-- keytable -->\n```\n\n@kbd{C-x}\n\n";
    const { succeed, fail, read, write } = project({
      "keys.json": KEYS,
      "README.md": `${example}<!-- keytable global -->\n<!-- /keytable -->\nEnd`,
    });
    expect(await fail("expand README.md --check --keymap keys.json")).toMatch(
      /README\.md:7:1: error: .*out of date/,
    );
    await succeed("expand README.md --update --keymap keys.json");
    const updated = `${example}<!-- keytable global -->\n\n${TABLE}\n\n<!-- /keytable -->\nEnd`;
    expect(read("README.md")).toBe(updated);
    write({ "README.md": updated.replaceAll("| --- ", "| ------- ") });
    await succeed("expand README.md --check --keymap keys.json");
  });

  test.each([
    ["Nothing.", "no table of keys"],
    ["<!-- keytable -->\n\nMine.", "no <!-- /keytable -->"],
    ["<!-- keytable none -->\n<!-- /keytable -->", 'no keymap "none"'],
  ])("--update refuses %j", async (text, message) => {
    const { fail, read } = project({ "keys.json": KEYS, "README.md": text });
    expect(await fail("expand README.md --update --keymap keys.json")).toContain(message);
    expect(read("README.md")).toBe(text);
  });
});

describe("mdbook", () => {
  function preprocess(content: string, { list = "sections", renderer = "html", ...options } = {}) {
    const { start, root } = project({ "keys.json": KEYS, "src/b.md": content });
    const chapter = (source_path: string | null, text: string, sub_items: unknown[]) => ({
      Chapter: { name: "N", content: text, source_path, sub_items },
    });
    const config = {
      preprocessor: { keybook: { command: "keybook mdbook", keymap: "keys.json", ...options } },
    };
    const book = {
      [list]: ["Separator", { PartTitle: "P" }, chapter(null, "", [chapter("b.md", content, [])])],
      other: null,
    };
    const { child, done } = start(["mdbook"]);
    child.stdin?.end(JSON.stringify([{ root, renderer, config }, book]));
    return done;
  }

  test.each(["sections", "items"])("gives back a book of %s with its keys", async (list) => {
    const book = JSON.parse((await preprocess("# B\n\n@keyfor{save}", { list })).stdout);
    expect(book).toMatchObject({ [list]: ["Separator", { PartTitle: "P" }, {}], other: null });
    expect(book[list][2].Chapter.sub_items[0].Chapter.content).toMatch(
      /^# B\n\n<style>.*<script>.*keybook-switch.*Ctrl\+S.*⌘S/s,
    );
  });

  test("supports every renderer, and gives those that are not HTML bare keys", async () => {
    await project().succeed("mdbook supports epub");
    expect((await preprocess("@keyfor{save}", { renderer: "epub" })).stdout).toContain('"<kbd>Ctrl+S</kbd>"');
  });

  test("reports with file and line, and fails when asked", async () => {
    const stale = "\n@kbd{F3} (`save`)";
    expect(await preprocess(stale)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^src\/b\.md:2:\d+: warning/),
    });
    expect(await preprocess(stale, { strict: true } as never)).toMatchObject({ code: 1, stdout: "" });
    expect((await preprocess("", { strcit: true } as never)).stderr).toMatch(
      /^book\.toml.*no option "strcit"/,
    );
  });
});

test("build translates no key unless a notation is named, and never shows Texinfo", async () => {
  const { succeed } = project({
    "a.md": "@kbd{⌘⌥H} @kbd{Ctrl+[} @key{PgDn} @key{Enter} @kbd{Control-x @key{RET}}",
  });
  const shown = async (flags: string) =>
    /<p>(.*)<\/p>/
      .exec((await succeed(`build a.md --to html -o - ${flags}`)).stdout.split("<main")[1])?.[1]
      .replace(/<("[^"]*"|[^">])*>/g, "");
  expect(await shown("")).toBe("⌘⌥H Ctrl+[ PgDn Enter C-x RET");
  for (const notation of ["written", "texinfo"])
    expect(await shown(`--notation ${notation}`)).toBe("⌘⌥H Ctrl+[ PgDn Enter Control-x RET");
});
