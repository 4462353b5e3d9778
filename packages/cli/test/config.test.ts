import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { project, texinfo } from "./harness.js";

const schema = JSON.parse(readFileSync(new URL("../schema.json", import.meta.url), "utf8"));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

const CONFIG = {
  version: 1,
  input: "a.texi",
  output: "../site",
  notation: "pc",
  include: ["lib"],
  define: { V: 2, draft: "" },
  undefine: ["draft"],
  head: '<meta name="mine">',
  words: { See: "Look at" },
  strict: true,
};
const FILES = {
  "doc/keybook.config.json": `// Ours\n${JSON.stringify(CONFIG)}`,
  "doc/a.texi": texinfo("@include b.texi\n@ifset draft\nDraft\n@end ifset\n@xref{Top}."),
  "doc/lib/b.texi": "@kbd{C-x} v@value{V}",
};

test("the file is found here, beside the input or by name, and its paths are from it", async () => {
  expect(isValid(CONFIG)).toBe(true);
  for (const [args, cwd] of [
    ["build", "doc"],
    ["build doc/a.texi", "."],
    ["build --config doc/keybook.config.json", "."],
  ]) {
    const { succeed, path, read } = project(FILES);
    await succeed(args, { cwd: path(cwd) });
    expect(read("site/index.html")).toContain(CONFIG.head);
    expect(read("site/index.html").replace(/<[^>]*>/g, "")).toMatch(/Ctrl\+X v2\s+Look at/);
  }
});

test("flags win over it", async () => {
  const { succeed, fail, write } = project(FILES);
  const { stdout } = await succeed("build doc/a.texi --to text --notation mac -D V=3 -D draft");
  expect(stdout).toContain("‘⌃X’ v3 Draft");
  expect(await fail("build doc/a.texi --no-config")).toContain("Cannot find b.texi");
  write({ "doc/lib/b.texi": "@image{nope}" });
  await fail("build doc/a.texi");
  await succeed("build doc/a.texi --no-strict");
});

test("keys takes its notation", async () => {
  const { succeed } = project({ "keybook.config.json": '{"notation": "mac"}' });
  expect((await succeed("keys C-x")).stdout).toBe("⌃X\n");
});

test.each([
  ['{\n  "notaton": "pc"\n}', /2:3: error: Unknown property "notaton"; did you mean "notation"\? \[config\]/],
  ['{\n  "notation": "macc"\n}', /2:15: error: .*did you mean "mac"/],
  ['{\n  "strict": "yes"\n}', /2:13: error: Expected true or false/],
  ['{ "port": 1.5 }', /1:11: error: .*whole number/],
  ['{ "words": { "Sea": "x" } }', /1:14: error: Unknown property/],
  ['{ "new": 1, "version": 2 }', /1:24: error: .*version 2.*upgrade/],
  ["[]", /1:1: error: Expected an object/],
])("%j is refused by the command and by the schema", async (text, message) => {
  const { fail, read } = project({ "keybook.config.json": text, "a.texi": texinfo("x") });
  expect(await fail("build a.texi")).toMatch(new RegExp(`^keybook.config.json:${message.source}`));
  expect(read("keybook.config.json")).toBe(text);
  expect(isValid(JSON.parse(text))).toBe(false);
});

test("damaged JSON has a place", async () => {
  const { fail } = project({ "keybook.config.json": '{\n  "strict": true\n  "force": true }' });
  expect(await fail("build a.texi")).toMatch(/^keybook.config.json:3:3: error: /);
});

test("the schema and the manual name exactly the settings that are read", async () => {
  const known = async (text: string): Promise<string[] | undefined> =>
    /one of (.*) \[/
      .exec(await project({ "keybook.config.json": text }).fail("build"))?.[1]
      .split(", ")
      .sort();
  const names = Object.keys(schema.properties).sort();
  expect(await known('{"zzzzzz": 1}')).toEqual(names);
  expect(await known('{"words": {"zzzzzz": 1}}')).toEqual(
    schema.properties.words.propertyNames.enum.toSorted(),
  );
  const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  for (const name of names) expect(manual).toContain(`\`${name}\``);
});
