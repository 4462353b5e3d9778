import { createHash } from "node:crypto";
import { chmodSync, cpSync, rmSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chapter, PNG, project, texinfo } from "./harness.js";

const BUILD = "build a.texi -o out";
const MANIFEST = "out/.keybook-manifest.json";

const manual = (edition: string, size = 100): string =>
  texinfo(Array.from({ length: size }, (_, n) => chapter(`N${n}`, edition)).join("") + chapter(edition));

/** A site, and a source that has since changed every page, dropped one and gained one. */
async function built() {
  const site = project({ "a.texi": manual("Old") });
  await site.succeed(BUILD);
  site.write({ "a.texi": manual("New"), "out/CNAME": "mine" });
  return site;
}

const atCall = (name: string, call: number, action: string): string =>
  `let calls = 0; patch("${name}", (real, ...all) => { if (++calls === ${call}) { ${action} } return real(...all); });`;
const throwing = (code: string): string => `throw Object.assign(new Error("x"), { code: "${code}" });`;

describe("the previous site stays whole", () => {
  test("after an error in the source", async () => {
    const { write, snapshot, fail } = await built();
    write({ "a.texi": `${manual("New")}@nope` });
    const before = snapshot();
    await fail(BUILD);
    expect(snapshot()).toEqual(before);
  });

  test.each([
    ["the disk fills", atCall("writeFileSync", 50, throwing("ENOSPC")), "the disk is full"],
    ["a file cannot be moved into place", atCall("renameSync", 50, throwing("EACCES")), "permission denied"],
  ])("when %s", async (_, preload, message) => {
    const { snapshot, fail } = await built();
    const before = snapshot();
    expect(await fail(BUILD, { preload })).toContain(message);
    expect(snapshot()).toEqual(before);
  });

  test.each(["SIGINT", "SIGTERM"])("after %s, which leaves nothing behind", async (signal) => {
    const { snapshot, run } = await built();
    const before = snapshot();
    const preload = atCall("writeFileSync", 20, `process.kill(process.pid, "${signal}");`);
    expect(await run(BUILD, { preload })).toMatchObject({ signal });
    expect(snapshot()).toEqual(before);
  });

  test("after SIGKILL, and the next build clears up", async () => {
    const { snapshot, run, succeed, list } = await built();
    const before = snapshot("out");
    await run(BUILD, { preload: atCall("writeFileSync", 50, 'process.kill(process.pid, "SIGKILL");') });
    expect(snapshot("out")).toEqual(before);
    await succeed(BUILD);
    expect(list().filter((name) => !name.startsWith("out"))).toEqual(["a.texi"]);
  });

  test("a signal during the last step lets it finish", async () => {
    const { run, read, exists } = await built();
    await run(BUILD, { preload: atCall("renameSync", 20, 'process.kill(process.pid, "SIGINT");') });
    expect([read("out/N99.html").includes("New"), exists("out/Old.html")]).toEqual([true, false]);
  });
});

describe("when another first build makes the folder meanwhile", () => {
  // The other build's folder appears just before this one would rename its own into place.
  const overtaken = atCall("renameSync", 1, 'real("other", "out");');

  test("this one replaces that site, as a second build would", async () => {
    const { succeed, write, snapshot, list } = project({ "a.texi": manual("Old", 3) });
    await succeed("build a.texi -o other");
    write({ "a.texi": manual("New", 3) });
    await succeed("build a.texi -o alone");
    await succeed(BUILD, { preload: overtaken });
    expect(snapshot("out")).toEqual(snapshot("alone"));
    expect(list().filter((name) => name.startsWith(".keybook"))).toEqual([]);
  });

  test("files that no build wrote are still kept", async () => {
    const { fail, read } = project({ "a.texi": manual("New", 3), "other/N1.html": "mine" });
    expect(await fail(BUILD, { preload: overtaken })).toContain("Keybook did not write this file");
    expect(read("out/N1.html")).toBe("mine");
  });
});

test("a folder that is closed to the user is reported", async () => {
  const { path, fail } = project({ "a.texi": texinfo("x"), "out/x": "" });
  chmodSync(path("out"), 0o555);
  // Root may write anywhere, so it gives up its rights once the command is loaded.
  const preload = `patch("mkdtempSync", (real, ...all) => { if (!process.getuid()) process.setuid(65534); return real(...all); });`;
  expect(await fail(BUILD, { preload })).toContain(
    "out:1:1: error: Cannot write this folder: permission denied",
  );
  chmodSync(path("out"), 0o755);
});

describe("stale files", () => {
  test("go, and users' files stay", async () => {
    const { succeed, exists, read, write } = await built();
    write({ "out/N99.html": "edited", "a.texi": manual("New", 98), "out/mine.html": "mine" });
    await succeed(BUILD);
    expect(["Old", "N98", "New"].map((name) => exists(`out/${name}.html`))).toEqual([false, false, true]);
    expect(["CNAME", "mine.html", "N99.html"].map((name) => read(`out/${name}`))).toEqual([
      "mine",
      "mine",
      "edited",
    ]);
  });

  test("take their empty folders with them", async () => {
    const { succeed, write, exists } = project({ "a.texi": texinfo("@image{i/j/dot}"), "i/j/dot.png": PNG });
    await succeed(BUILD);
    write({ "a.texi": texinfo("None.") });
    await succeed(BUILD);
    expect(exists("out/i")).toBe(false);
  });

  test("are never outside the folder, whatever the manifest says", async () => {
    const { succeed, write, path, link, read } = project({ "a.texi": texinfo("x"), "other/keep": "keep" });
    const print = createHash("sha256").update("keep").digest("hex").slice(0, 16);
    const names = ["../other/keep", path("other/keep"), "link/keep", "inside"];
    const files = Object.fromEntries(names.map((name) => [name, print]));
    write({ [MANIFEST]: JSON.stringify({ version: 1, files }), "out/inside": "keep" });
    link("out/link", "../other");
    await succeed(BUILD);
    expect(read("other/keep")).toBe("keep");
    expect(() => read("out/inside")).toThrow("ENOENT");
  });

  test.each(["{ damaged", '{"version": 2}'])("stay when the manifest is %s, which is kept", async (text) => {
    const { succeed, write, read, exists } = await built();
    write({ [MANIFEST]: text });
    expect((await succeed(BUILD)).stderr).toContain("[manifest]");
    expect([read(MANIFEST), exists("out/Old.html"), exists("out/New.html")]).toEqual([text, true, true]);
  });
});

test("an unchanged file is not written again", async () => {
  const { succeed, path } = await built();
  const before = statSync(path("out/site.css"));
  await succeed(BUILD);
  expect(statSync(path("out/site.css"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

describe("a build does not overwrite", () => {
  test.each([
    "build a.texi --to text -o a.texi --force",
    "build a.texi --to html -o part.texi",
    "build a.texi --to html -o alias",
    "build docs --to markdown -o docs --force",
    "build docs/index.md --to markdown -o docs",
  ])("its sources: %s", async (args) => {
    const files = {
      "a.texi": texinfo("@include part.texi"),
      "part.texi": "x",
      "docs/index.md": "Title\n=====\n@kbd{C-x}",
    };
    const { fail, snapshot, link } = project(files);
    link("alias", "a.texi");
    const before = snapshot();
    expect(await fail(args)).toContain("would overwrite this source");
    expect(snapshot()).toEqual(before);
  });

  test("a user's file, without --force", async () => {
    const { fail, succeed, read } = project({ "a.texi": texinfo("x"), "out/index.html": "mine" });
    expect(await fail(BUILD)).toContain("--force");
    expect(read("out/index.html")).toBe("mine");
    await succeed(`${BUILD} --force`);
    expect(read("out/index.html")).toContain("Demo");
  });

  test("through a link that leaves the folder", async () => {
    const { fail, link, list } = project({
      "a.texi": texinfo("@image{i/dot}"),
      "i/dot.png": PNG,
      "out/x": "",
      "far/x": "",
    });
    link("out/i", "../far");
    expect(await fail(BUILD)).toContain("symbolic link");
    expect(list("far")).toEqual(["x"]);
  });
});

test("a site from makeinfo, or one that lost its manifest, is replaced", async () => {
  const { succeed, write, path, read } = await built();
  rmSync(path(MANIFEST));
  cpSync(path("out"), path("gnu"), { recursive: true });
  write({ "gnu/index.html": '<meta name="Generator" content="makeinfo">' });
  for (const folder of ["out", "gnu"]) {
    await succeed(`build a.texi -o ${folder}`);
    expect(read(`${folder}/N1.html`)).toContain("New");
  }
});

test("an image that is its own output stays the author's", async () => {
  const { succeed, write, bytes } = project({ "a.texi": texinfo("@image{dot}"), "dot.png": PNG });
  await succeed("build a.texi -o .");
  write({ "a.texi": texinfo("None.") });
  await succeed("build a.texi -o .");
  expect(bytes("dot.png")).toEqual(PNG);
});

test("no node name or image path writes outside the folder", async () => {
  const source = texinfo(`@image{../up}\n\n${chapter("../../escape")}${chapter("/etc/x")}`);
  const { succeed, list } = project({ "src/a.texi": source, "up.png": PNG });
  await succeed("build src/a.texi -o deep/out");
  expect(list().filter((name) => !name.startsWith("deep/out"))).toEqual([
    "deep",
    "src",
    "src/a.texi",
    "up.png",
  ]);
});

test("names that differ in case share a page only on a disk that folds case", async () => {
  const { succeed, list, read } = project({ "a.texi": texinfo(chapter("Index", "Capital.")) });
  const preload = `patch("existsSync", (real, path) => /NEW$/.test(path) || real(path));`;
  await succeed("build a.texi -o folded", { preload });
  expect(list("folded").filter((name) => /^index/i.test(name))).toEqual(["index.html"]);
  expect(read("folded/index.html")).toContain("Capital.");
  await succeed(BUILD);
  expect(read("out/Index.html")).toContain("Capital.");
});
