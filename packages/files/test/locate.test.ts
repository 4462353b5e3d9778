import { createFiles, FileError, memoryFileSystem } from "@keybook/files";
import { expect, test } from "vitest";
import { posixFiles } from "./support.js";

test("every suffix is tried in one directory before the next, passing over directories", () => {
  const files = posixFiles({ "/a/x/": "", "/a/x.js": "", "/b/x": "" });
  expect(files.locateFile("x", ["/a", "/b"], { suffixes: ["", ".js"] })).toBe("/a/x.js");
  expect(files.locateFile("x", ["/a", "/b"])).toBe("/b/x");
  expect(files.locateFile("y", ["/a", "/b"])).toBeUndefined();
});

test("a predicate decides what will do, and an absolute name needs no path", () => {
  const files = posixFiles({ "/a/x/": "", "/b/x": "" });
  expect(
    files.locateFile("x", ["/b", "/a"], { predicate: (file) => files.stat(file)?.type === "directory" }),
  ).toBe("/a/x");
  expect(files.locateFile("/b/x", [])).toBe("/b/x");
});

test("a program must be executable, and in PATH unless its directory is given", () => {
  const files = posixFiles(
    { "/a/run": "", "/b/run": { modes: 0o755 }, run: { modes: 0o755 } },
    { PATH: ":/a:/b" },
  );
  expect(["run", "./run", "walk"].map(files.executableFind)).toEqual(["/b/run", "/work/run", undefined]);
});

test("a legacy configuration file is used until the new one exists", () => {
  const files = posixFiles({ "/home/user/.apprc": "" });
  const locate = () => files.locateUserFile("rc", { application: "app", legacyName: ".apprc" });
  expect(locate()).toBe("/home/user/.apprc");
  files.write(files.locateUserFile("rc", { application: "app" }), "");
  expect(locate()).toBe("/home/user/.config/app/rc");
  expect(files.modes("~/.config/app")).toBe(0o700);
});

test("a temporary name that is taken is tried afresh", () => {
  const tried: string[] = [];
  const files = posixFiles().with({
    handlers: [
      {
        pattern: /^\/tmp/,
        operations: (next) => ({
          write(name, data, options) {
            if (tried.push(name) === 1) throw new FileError("EEXIST", name);
            next.write(name, data, options);
          },
        }),
      },
    ],
  });
  expect(files.makeTempFile("a")).toBe(tried[1]);
  expect(tried[0]).not.toBe(tried[1]);
});

test("the memory file system enforces the owner's permissions", () => {
  const files = posixFiles({ locked: { modes: 0o200 }, "shut/": { modes: 0o500 } });
  expect(() => files.read("locked")).toThrow("/work/locked: permission denied");
  expect(() => files.write("shut/a", "")).toThrow("permission denied");
});

test.each([
  ["/etc/mine", "/etc/mine/app/rc"],
  ["relative", "/home/user/.config/app/rc"],
])("with XDG_CONFIG_HOME=%s, the user's file is %s", (XDG_CONFIG_HOME, file) => {
  const files = createFiles(memoryFileSystem({}, { environment: { HOME: "/home/user", XDG_CONFIG_HOME } }));
  expect(files.locateUserFile("rc", { application: "app" })).toBe(file);
});
