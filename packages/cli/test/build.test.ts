import { describe, expect, test } from "vitest";
import { chapter, PNG, project, texinfo } from "./harness.js";

const MANUAL = { "a.texi": texinfo(`Type @kbd{C-x C-f}.\n\n@include one.texi`), "one.texi": chapter("One") };

test("each format has its default place", async () => {
  const { succeed, read } = project(MANUAL);
  expect((await succeed("build a.texi")).stdout).toMatch(/^Wrote \d+ files to a_html in /);
  expect(read("a_html/One.html")).toContain("Text.");
  await succeed("build a.texi --to html");
  expect(read("a.html")).toContain('id="One"');
  await succeed("build a.texi --to markdown");
  expect(read("a_md/One.md")).toContain("Text.");
  expect((await succeed("build a.texi --to text --notation pc")).stdout).toContain("Ctrl+X Ctrl+F");
  expect((await succeed("build a.texi --to text -o deep/er/a.txt -q")).stdout).toBe("");
  expect(read("deep/er/a.txt")).toContain("C-x C-f");
});

test("Markdown is a file or a folder", async () => {
  const { succeed, read, link, list } = project({
    "docs/index.md": "# Home\n\n[Use](guide/use.md) ![dot](dot.png)\n",
    "docs/guide/use.md": "# Use\n\nType @kbd{C-s}.\n",
    "docs/dot.png": PNG,
  });
  link("docs/guide/loop", "..");
  expect((await succeed("build docs -o out")).stderr).toBe("");
  expect(list("out")).toContain("dot.png");
  expect(read("out/index.html")).toContain("Home");
  expect((await succeed("build docs/guide/use.md --to text --notation mac")).stdout).toContain("⌃S");
});

test("Markdown written inside the input folder does not become input", async () => {
  const { succeed, snapshot } = project({ "docs/index.md": "# Home\n", "docs/b.md": "# B\n" });
  await succeed("build docs --to markdown -o docs/out");
  const first = snapshot();
  await succeed("build docs --to markdown -o docs/out");
  expect(snapshot()).toEqual(first);
});

test("-I, -D and -U", async () => {
  const { succeed } = project({
    "a.texi": texinfo("@include part.texi\n@ifset draft\nDraft.\n@end ifset"),
    "lib/part.texi": "Version @value{V}, @value{W}.\n",
  });
  const args = ["build", "a.texi", "--to=text", "-Ilib", "-D", "V 1 beta", "-DW=2", "-D", "draft"];
  expect((await succeed(args)).stdout).toContain("Version 1 beta, 2. Draft.");
  expect((await succeed([...args, "-U", "draft"])).stdout).not.toContain("Draft");
});

test("text keeps the conditionals for plain text, and SOURCE_DATE_EPOCH fixes the date", async () => {
  const { succeed } = project({
    "a.texi": texinfo("@ifhtml\nWeb\n@end ifhtml\n@ifplaintext\n@today{}\n@end ifplaintext"),
  });
  const { stdout } = await succeed("build a.texi --to text", {
    env: { SOURCE_DATE_EPOCH: "0", TZ: "America/Denver" },
  });
  expect(stdout).toContain("January 1, 1970");
  expect(stdout).not.toContain("Web");
});

test("images are copied, for a site and for one page", async () => {
  const { succeed, bytes } = project({ "src/a.texi": texinfo("@image{img/dot}"), "src/img/dot.png": PNG });
  await succeed("build src/a.texi -o out");
  await succeed("build src/a.texi --to html -o one/a.html");
  await succeed("build src/a.texi --to html -o src/a.html");
  for (const folder of ["out", "one", "src"]) expect(bytes(`${folder}/img/dot.png`)).toEqual(PNG);
});

test("htmlxref.cnf is found where texi2any looks, the nearest first", async () => {
  const { succeed, read } = project({
    "src/a.texi": texinfo("@ref{A,,,one} @ref{A,,,two} @ref{A,,,three} @ref{A,,,four}"),
    "htmlxref.cnf": "one node https://example.org/here/",
    "src/htmlxref.cnf": "one node https://example.org/lost/\r\ntwo node https://example.org/beside/",
    "src/htmlxref.d/more.cnf": "three node https://example.org/part/",
    "../config/texinfo/htmlxref.cnf": "four node https://example.org/home/",
  });
  expect((await succeed("build src/a.texi -o out")).stderr).toBe("");
  expect(read("out/index.html").match(/(?<=example.org\/)\w+/g)).toEqual(["here", "beside", "part", "home"]);
});

test("a link to a public file is not broken, and Markdown there is no page", async () => {
  const { succeed, read, fail } = project({
    "docs/index.md": "# Home\n\n[Play](play/deep/index.html)\n",
    "pub/play/deep/index.html": "Play",
    "pub/play/notes.md": "[Nowhere](nowhere.md)",
  });
  await succeed("build docs -o out --public pub --strict");
  expect(read("out/index.html")).toContain('href="play/deep/index.html"');
  expect(await fail("build docs -o other --strict")).toContain("broken-link");
});

test("the public folder is copied, and wins", async () => {
  const { succeed, read, fail } = project({
    ...MANUAL,
    "pub/site.css": "b{}",
    "pub/play/x.js": "1",
    "pub/.nojekyll": "",
  });
  await succeed("build a.texi -o out --public pub");
  expect(["site.css", "play/x.js", ".nojekyll"].map((name) => read(`out/${name}`))).toEqual(["b{}", "1", ""]);
  expect(await fail("build a.texi -o out --public nope")).toContain("no such public folder");
});

describe("exit codes", () => {
  test("an error writes nothing, unless forced", async () => {
    const { fail, list, exists } = project({ "a.texi": texinfo("@cdoe{x}") });
    expect(await fail("build a.texi -o deep/out")).toMatch(/^a\.texi:5:1: error: .*@code.* \[[\w-]+\]$/m);
    expect(list()).toEqual(["a.texi"]);
    await fail("build a.texi -o out --force");
    expect(exists("out/index.html")).toBe(true);
  });

  test("a warning fails only under --strict", async () => {
    const { succeed, fail, exists } = project({ "a.texi": texinfo("@image{nope}") });
    await fail("build a.texi -o out --strict");
    expect(exists("out")).toBe(false);
    expect((await succeed("build a.texi -o out")).stderr).toMatch(
      /^a\.texi:5:1: warning: .* \[missing-image\]\n$/,
    );
  });

  test("an empty file gets a warning", async () => {
    expect((await project({ "a.texi": "" }).succeed("build a.texi")).stderr).toContain("[empty-file]");
  });

  test("old commands and a lone chapter build", async () => {
    const source = `@setshortcontentsaftertitlepage\n${chapter("Lone", "Text.@refill")}`;
    const { succeed, read } = project({ "a.texi": source });
    await succeed("build a.texi -o out");
    expect(read("out/Lone.html")).toContain("Text.");
    expect(read("out/index.html")).toContain("Lone.html");
  });
});

const doubling = Array.from(
  { length: 40 },
  (_, n) => `@macro m${n + 1}\n@m${n}{}@m${n}{}\n@end macro\n`,
).join("");

test.each(
  Object.entries({
    "a macro that recurses": "@rmacro r\n@r{}\n@end rmacro\n@r{}",
    "a value that recurses": "@set v @value{v}\n@value{v}",
    "macros that double forty times": `@macro m0\nha\n@end macro\n${doubling}@m40{}`,
    "an include cycle": "@include a.texi",
    "a missing include": "@include nope.texi",
    "an included folder": "@include .",
    "an included device": "@verbatiminclude /dev/zero",
    "an unclosed brace": "@code{x",
    "an unclosed block": "@example\nx",
    "100,000 nested braces": "@b{".repeat(100_000),
  }),
)("%s is an error with a place", async (_, body) => {
  expect(await project({ "a.texi": texinfo(body) }).fail("build a.texi")).toMatch(
    /^a\.texi:\d+:\d+: error: /m,
  );
});

test.each([
  ["build nope.texi", "nope.texi:1:1: error: Cannot read this file: there is no such file"],
  ["build dot.png", "it is binary"],
  ["build empty", "no Markdown file"],
  ["build a.texi -o one.texi", "it is a file, not a folder"],
  ["build a.texi -o one.texi/out", "Cannot write this folder"],
  ["build a.texi --to html -o empty", "it is a folder"],
  ["build a.texi --keymap empty", "it is a folder, not a file"],
  ["build a.texi --config empty", "it is a folder, not a file"],
])("%s says what is wrong", async (args, message) => {
  expect(await project({ ...MANUAL, "dot.png": PNG, "empty/x.txt": "" }).fail(args)).toContain(message);
});
