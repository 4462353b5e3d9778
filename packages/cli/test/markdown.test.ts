import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { keymapJson, PNG, project } from "./harness.js";

const FILES = {
  "docs/index.md":
    "# Café 😀\n\nPress @kbd{M-*} or <kbd>Ctrl</kbd>+<kbd>S</kbd> for $5. See [more](more.md#no).\n",
  "docs/more.md": "# More\n\n| Key | Does |\n|-|-|\n| @kbd{M-|} | *Pipes* |\n",
};

/** Prints, as the process ends, which parsers it loaded. */
const REPORT = `import { createRequire } from "node:module";
process.on("exit", () => console.log("loaded:", Object.keys(createRequire(process.argv[1]).cache)
  .flatMap((path) => /remark(?=\\.cjs$)|satteri(?=.*\\.node$)/.exec(path) ?? []).join()));`;

test("the native parser serves, and remark is not loaded", async () => {
  const { stdout } = await project(FILES).succeed("build docs -o site", { preload: REPORT });
  expect(stdout).toContain("loaded: satteri\n");
});

test("where the binary does not load, remark gives the same site and warnings", async () => {
  const { succeed, snapshot } = project(FILES);
  const fast = await succeed("build docs -o fast");
  const preload = `${REPORT} process.dlopen = () => { throw new Error("wrong platform"); };`;
  const slow = await succeed("build docs -o slow", { preload });
  expect(slow.stdout).toContain("loaded: remark\n");
  expect(slow.stderr).toBe(fast.stderr);
  expect(fast.stderr).toContain("index.md:3:61: warning");
  expect(snapshot("slow")).toEqual(snapshot("fast"));
});

test("the command works without its optional dependency", async () => {
  const { path, succeed, read } = project({ ...FILES, "copy/package.json": '{ "type": "module" }' });
  cpSync(fileURLToPath(new URL("../dist", import.meta.url)), path("copy/dist"), { recursive: true });
  const env = { ...process.env, NODE_PATH: "" };
  execFileSync(process.execPath, [path("copy/dist/main.cjs"), "build", path("docs"), "-o", path("alone")], {
    env,
    stdio: "pipe",
  });
  await succeed("build docs -o site");
  expect(read("alone/more.html")).toBe(read("site/more.html"));
});

test("a file that is nested too deep is reported, and the others are built", async () => {
  const { fail, read } = project({ ...FILES, "docs/deep.md": `${"- ".repeat(100_000)}a` });
  expect(await fail("build docs -o site --force")).toMatch(/deep\.md:1:\d+: error: .*\[too-deep\]/);
  expect(read("site/more.html")).toContain("<em>Pipes</em>");
});

test("a stale key in another tool's syntax, or in an included file, is reported at its own line", async () => {
  const { succeed } = project({
    "keys.json": keymapJson({ "C-s": "save-file", "C-o": "open-file" }),
    "mkdocs.yml": "site_name: Editor\n",
    "docs/index.md": '# Keys\n\n!!! note "Saving"\n\n    Type @kbd{C-o} (`save-file`).\n\n--8<-- "part.md"\n',
    "part.md": "\nType ++ctrl+s++ (`open-file`).\n",
  });
  const { stderr } = await succeed("build docs -o site --keymap keys.json");
  expect(stderr.match(/^\S+(?=: warning.*\[wrong-key\])/gm)?.sort()).toEqual([
    "docs/../part.md:2:6",
    "docs/index.md:5:10",
  ]);
});

test("--safe includes nothing from outside the folder", async () => {
  const { succeed, read } = project({
    "docs/index.md": "# T\n\n{{#include ../secret.txt}}\n",
    "secret.txt": "Hidden",
  });
  expect((await succeed("build docs -o site --safe")).stderr).toMatch(
    /index.md:3:1: warning: .*--safe forbids \[missing-include\]/,
  );
  expect(read("site/index.html")).not.toContain("Hidden");
});

test("a folder given as . finds the configuration above it", async () => {
  const { succeed, read, path } = project({ "book.toml": '[book]\ntitle = "Editor"\n', "src/a.md": "# A\n" });
  await succeed("build . -o ../site", { cwd: path("src") });
  expect(read("site/a.html")).toMatch(/<title>A.*Editor/);
});

test("an image's address may start from the manual's folder, or from the public one", async () => {
  const { succeed, read, exists } = project({
    "keybook.config.json": '{ "public": "static" }',
    "docs/guide/a.md": "# A\n\n![own](/img/own.png) ![public](/img/public.png)\n",
    "docs/img/own.png": PNG,
    "static/img/public.png": PNG,
  });
  expect((await succeed("build docs -o site")).stderr).toBe("");
  expect(read("site/guide-a.html").match(/(?<=<img src=")[^"]*/g)).toEqual([
    "img/own.png",
    "/img/public.png",
  ]);
  expect([exists("site/img/own.png"), exists("site/img/public.png")]).toEqual([true, true]);
});

test("a block of HTML is one block again in Markdown output", async () => {
  const block = '<p align="center">Some <b>bold</b> words</p>';
  const { succeed, read } = project({ "docs/index.md": `# A\n\n${block}\n` });
  await succeed("build docs --to markdown -o out");
  expect(read("out/index.md")).toContain(block);
});
