import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allCompletions, complete } from "@keybook/completion";
import { createFiles, type Files, fileNameTable } from "@keybook/files";
import { nodeFileSystem } from "@keybook/files/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { posixFiles } from "./support.js";

type Links = Record<string, string>;

function onDisk(links: Links = {}): Files {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "keybook-files-")));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(directory, name));
  return createFiles({ ...nodeFileSystem(), temporaryDirectory: directory }, { directory });
}

function inMemory(links: Links = {}): Files {
  return posixFiles(Object.fromEntries(Object.entries(links).map(([name, link]) => [name, { link }])));
}

function failure(code: string): Error {
  return expect.objectContaining({ name: "FileError", code });
}

describe.each([
  ["on disk", onDisk],
  ["in memory", inMemory],
])("%s", (_, make) => {
  test("a file is written, read and removed", () => {
    const files = make();
    files.write("é.txt", "héllo");
    expect([files.readText("é.txt"), files.stat("é.txt")?.size]).toEqual(["héllo", 6]);
    files.remove("é.txt");
    expect(files.stat("é.txt")).toBeUndefined();
  });

  test("default modes apply to new files and directories only", () => {
    const files = make().with({ defaultModes: 0o770 });
    files.makeDirectory("a/b", { parents: true });
    files.write("a/new", "");
    files.write("a/old", "");
    files.setModes("a/old", 0o700);
    files.write("a/old", "again");
    expect(["a/b", "a/new", "a/old"].map(files.modes)).toEqual([0o770, 0o660, 0o700]);
    expect(["a/new", "a/old"].map((name) => files.canAccess(name, "execute"))).toEqual([false, true]);
  });

  test("failures carry a code", () => {
    const files = make();
    files.makeDirectory("a/b", { parents: true });
    expect(() => files.read("missing")).toThrow(failure("ENOENT"));
    expect(() => files.read("a")).toThrow(failure("EISDIR"));
    expect(() => files.makeDirectory("a")).toThrow(failure("EEXIST"));
    expect(() => files.remove("a")).toThrow(failure("ENOTEMPTY"));
  });

  test("a file is never taken for a directory", () => {
    const files = make();
    files.write("file", "kept");
    expect(() => files.write("new/", "")).toThrow(failure("EISDIR"));
    expect(() => files.remove("file/")).toThrow(failure("ENOTDIR"));
    for (const operation of [files.read, files.list, files.remove, files.makeDirectory]) {
      expect(() => operation("file/a/b")).toThrow(failure("ENOTDIR"));
    }
    expect(() => files.write("file/a", "")).toThrow(failure("ENOTDIR"));
    expect([files.stat("new"), files.stat("file/a"), files.readText("file")]).toEqual([
      undefined,
      undefined,
      "kept",
    ]);
  });

  test.each([true, false])(
    "a file named ~ completes to a name of that file (substitute: %s)",
    (substitute) => {
      const files = make();
      files.write("./~", "mine");
      const table = fileNameTable(files, { substitute });
      for (const typed of ["", "./", files.directory]) {
        const { text } = complete(typed, table) as { text: string };
        expect(files.readText(substitute ? files.substitute(text) : text)).toBe("mine");
        expect(complete(text, table)).toEqual({ type: "sole" });
      }
      expect(allCompletions("~", table)).toEqual(["~/"]);
      expect(files.substitute(`${files.directory}~`)).toBe("~");
    },
  );

  test("an exclusive write does not follow a link", () => {
    const files = make({ planted: "target" });
    expect(() => files.write("planted", "", { exclusive: true })).toThrow(failure("EEXIST"));
    expect(files.stat("target")).toBeUndefined();
  });

  test("a true name follows links before it goes up", () => {
    const files = make({ first: "second", second: "a/b" });
    files.makeDirectory("a/b", { parents: true });
    expect(files.truename("first/../new")).toBe(`${files.directory}a/new`);
    expect(files.truename("first/")).toBe(`${files.directory}a/b/`);
  });

  test("a loop of links is reported, and completes to nothing", () => {
    const files = make({ a: "b", b: "a" });
    expect(() => files.truename("a/x")).toThrow(failure("ELOOP"));
    expect(allCompletions("", fileNameTable(files))).toEqual(["a", "b"]);
    expect(allCompletions("a/", fileNameTable(files))).toEqual([]);
  });

  test("temporary files and directories are new and private", () => {
    const files = make();
    const file = files.makeTempFile("note-", { suffix: ".txt", contents: "x" });
    expect(files.split(file).nondirectory).toMatch(/^note-\w{12}\.txt$/);
    expect([files.readText(file), files.modes(file)]).toEqual(["x", 0o600]);
    expect(files.stat(files.makeTempFile("", { type: "directory" }))).toMatchObject({
      type: "directory",
      modes: 0o700,
    });
  });
});
