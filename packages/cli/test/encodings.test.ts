import { describe, expect, test } from "vitest";
import { keymapJson, project, SAVED_AS, texinfo, windows1252 } from "./harness.js";

const TEXT = "build a.texi --to text";

test.each(Object.entries(SAVED_AS))("every kind of file reads the same with %s", async (_, save) => {
  const files = {
    "keybook.config.json":
      '// Réglages\n{\n"version": 1,\n"keymap": "clés.json",\n"define": {"V": "é"},\n}\n',
    "clés.json": `// Clés\n${keymapJson({ "C-é": "save" }, { notation: "pc" })}\n`,
    "a.texi": `\\input texinfo\n${texinfo("Café @value{V} 𝒳 @keyfor{save}\n\n@include deuxième part.texi")}`,
    "deuxième part.texi": "@example\none\n  two\n@end example\n",
    "docs/index.md":
      "---\ntitle: Café\n---\n\nType @kbd{C-x\nC-f} or @keyfor{save}.\n\n```\none\n  two\n```\n",
  };
  const plain = project(files);
  const saved = project(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])));
  for (const args of ["build a.texi -o one -q", "build docs -o two -q"]) {
    const results = await Promise.all([plain.succeed(args), saved.succeed(args)]);
    expect(results.map(({ stderr }) => stderr)).toEqual(["", ""]);
  }
  expect(saved.read("one/index.html").replace(/<[^>]*>/g, "")).toContain("Café é 𝒳 Ctrl+É");
  for (const folder of ["one", "two"]) expect(saved.snapshot(folder)).toEqual(plain.snapshot(folder));
});

describe("a declared encoding", () => {
  const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

  test.each([
    ["ISO-8859-1", "caf\xe9", "café"],
    ["ISO-8859-15", "\xa4", "€"],
    ["ISO-8859-2", "\xa3\xf3d\xbc", "Łódź"],
    ["koi8-r", "\xcd\xc9\xd2", "мир"],
    ["Shift_JIS", "\x95\x5c\x83\x40", "表ァ"],
    ["windows-1252", "\x93\x80\x94", "“€”"],
  ])("%s holds for the includes too", async (name, stored, text) => {
    const { stdout, stderr } = await project({
      "a.texi": latin1(`@documentencoding ${name}\n${texinfo(`${stored}\n@include b.texi`)}`),
      "b.texi": latin1(stored),
    }).succeed(TEXT);
    expect(stdout).toContain(`${text} ${text}`);
    expect(stderr).toBe("");
  });

  test("may stand in an include", async () => {
    const files = {
      "a.texi": latin1(`@include b.texi\n${texinfo("\xcd\xc9\xd2")}`),
      "b.texi": "@documentencoding koi8-r",
    };
    expect(await project(files).succeed(TEXT)).toMatchObject({
      stdout: expect.stringContaining("мир"),
      stderr: "",
    });
  });

  test.each(["<!-- -*- coding: iso-latin-2-unix -*- -->\n\n", "---\nencoding: iso-8859-2\n---\n"])(
    "%j in Markdown",
    async (head) => {
      const result = await project({ "a.md": latin1(`${head}\xa3\xf3d\xbc`) }).succeed(
        "build a.md --to text",
      );
      expect(result).toMatchObject({ stdout: expect.stringContaining("Łódź"), stderr: "" });
    },
  );

  test("gives way, with a warning, to a file that was converted to UTF-8", async () => {
    const { stdout, stderr } = await project({
      "a.texi": `@documentencoding ISO-8859-1\n${texinfo("café")}`,
    }).succeed(TEXT);
    expect(stdout).toContain("café");
    expect(stderr).toMatch(/^a\.texi:6:4: warning: .*\[encoding\]/);
  });
});

test("undeclared bytes are Windows-1252, with a warning at the first", async () => {
  const { stdout, stderr } = await project({ "a.texi": windows1252(texinfo("A “groß“ €")) }).succeed(TEXT);
  expect(stdout).toContain("A “groß“ €");
  expect(stderr).toMatch(/^a\.texi:5:3: warning: The byte 0x93 .*Windows-1252.*\[encoding\]\n$/);
});

test("a stray byte does not spoil the UTF-8 around it", async () => {
  const source = Buffer.concat([Buffer.from(texinfo("naïve мир")), windows1252("café")]);
  const { stdout, stderr } = await project({ "a.texi": source }).succeed(TEXT);
  expect(stdout).toContain("naïve мир café");
  expect(stderr).toMatch(/^a\.texi:6:4: warning/);
});

test.each([
  ["a.md", '# Café\n\n```html\n<meta charset="koi8-r">\n```\n'],
  ["a.md", "```\n# -*- coding: koi8-r -*-\n```\n\n# Café\n"],
  [
    "a.md",
    "# Café\n\nEnd with `Local Variables:` and `coding: koi8-r`.\n\n~~~\nLocal Variables:\ncoding: koi8-r\n~~~\n",
  ],
  ["a.texi", texinfo("Café\n\n@verbatim\n@documentencoding koi8-r\n@end verbatim")],
  ["a.texi", texinfo("Café\n\n@example\nLocal Variables:\ncoding: koi8-r\nEnd:\n@end example")],
])("an example of a declaration declares nothing: %s %j", async (name, text) => {
  const { stdout, stderr } = await project({ [name]: text }).succeed(`build ${name} --to text`);
  expect(stdout).toContain("Café");
  expect(stderr).toBe("");
});

test("EUC-CN is known", async () => {
  const source = Buffer.from(`@documentencoding EUC-CN\n${texinfo("\xd6\xd0\xce\xc4")}`, "latin1");
  expect((await project({ "a.texi": source }).succeed(TEXT)).stdout).toContain("中文");
});
