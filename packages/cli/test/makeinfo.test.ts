import { expect, test } from "vitest";
import { chapter, keymapJson, project, texinfo } from "./harness.js";

const MANUAL = texinfo("Press @kbd{Control-x}.") + chapter("One") + chapter("Two");

test("Info is the default, is named as makeinfo names it, and keeps keys as written", async () => {
  const { succeed, list, read } = project({
    "doc/a.texi": MANUAL,
    "b.texinfo": `@setfilename ../named.info\n${MANUAL}`,
    "keybook.config.json": '{ "notation": "pc" }',
  });
  expect(await succeed("makeinfo doc/a.texi b.texinfo --split-s=200")).toMatchObject({
    stdout: "",
    stderr: "",
  });
  expect(list()).toEqual(expect.arrayContaining(["a.info", "a.info-2", "named.info"]));
  expect(read("a.info-1")).toContain("Press ‘Control-x’.");
});

test("it reads standard input, with makeinfo's flags for the source", async () => {
  const { start } = project({ "inc/v.texi": "@value{a} @value{b}\n" });
  const { child, done } = start([
    "makeinfo",
    "--no-headers",
    "-Iinc",
    "-D",
    "a x y",
    "-Db",
    "--iftex",
    "-f",
    "5",
    "-",
  ]);
  child.stdin?.end("@node Top\n@include v.texi\n@iftex\ntex\n@end iftex\n");
  expect(await done).toMatchObject({ code: 0, stdout: "x y 1\ntex\n\n", stderr: "" });
});

test("HTML takes the flags for its pages, and an unknown variable is a warning", async () => {
  const { succeed, read, exists } = project({ "a.texi": MANUAL, "a.css": "p { color: red }\n" });
  const flags =
    "--html --css-ref=s.css --css-include a.css -c TOP_NODE_UP_URL=/up -c NO_SUCH=1 --no-number-sections";
  expect((await succeed(`makeinfo ${flags} a.texi`)).stderr).toContain("NO_SUCH has no effect");
  for (const part of ['href="s.css"', "color: red", 'href="/up"'])
    expect(read("a_html/index.html")).toContain(part);
  await succeed("makeinfo --html --no-split -o out/ a.texi");
  expect(exists("out/a.html")).toBe(true);
});

test("errors stop the output, unless it is forced or they are not looked for", async () => {
  const { succeed, fail, exists } = project({
    "a.texi": texinfo("@ref{None}\n@menu\n@end menu") + chapter("One"),
  });
  expect(await fail("makeinfo a.texi")).toMatch(/a\.texi:5:1: error.*\[unknown-node\]\n.*\[menu-structure\]/);
  expect(exists("a.info")).toBe(false);
  expect((await succeed("makeinfo --force --no-warn a.texi")).stderr).not.toContain("warning");
  expect(exists("a.info")).toBe(true);
  expect((await succeed("makeinfo --no-validate a.texi")).stderr).toBe("");
});

test.each([
  ["--init-file=x.pm", "--init-file is not supported"],
  ["--pdf", "--pdf is not supported"],
  ["--no-n", "--no-n may mean"],
  ["--htlm", 'did you mean "--html"'],
])("%s is refused by name", async (flag, message) => {
  const result = await project({ "a.texi": MANUAL }).run(`makeinfo ${flag} a.texi`);
  expect(result.code).toBe(2);
  expect(result.stderr).toContain(message);
});

test("the version is what configure scripts look for, and says what this is", async () => {
  const { stdout } = await project().succeed("makeinfo --version");
  expect(stdout.match(/^.*texinfo.*$/gm)).toEqual([
    expect.stringMatching(/^keybook.* \(GNU texinfo\) 7\.3$/),
  ]);
  expect(stdout).toContain("This is Keybook");
});

test("build --to info fills in a keymap's keys, and text shows drawings", async () => {
  const { succeed, read } = project({
    "a.texi": texinfo("Save with @keyfor{save}.\n\n@keytable{global}\n\n@image{box}"),
    "box.txt": "+-+\n+-+\n",
    "keys.json": keymapJson({ "Mod+S": "save" }),
  });
  await succeed("build a.texi --to info --keymap keys.json --notation pc --strict");
  expect(read("a.info")).toMatch(/Save with ‘Ctrl\+S’\.\n\nKey +Command\n-+\n‘Ctrl\+S’ +‘save’\n\n\+-\+\n/);
  expect((await succeed("build a.texi --to text --keymap keys.json --strict")).stdout).toContain(
    "+-+\n+-+\n",
  );
});
