import { gunzipSync } from "node:zlib";
import { type FileNameHandler, type FileOperations, fileNameTable } from "@keybook/files";
import { gzipHandler } from "@keybook/files/node";
import { expect, test } from "vitest";
import { posixFiles, tab } from "./support.js";

function tagging(pattern: RegExp, tag: string): FileNameHandler {
  return { pattern, operations: (next) => ({ abbreviate: (name) => `${tag}(${next.abbreviate(name)})` }) };
}

test("the match that starts last wins, and can pass the operation on", () => {
  const files = posixFiles().with({ handlers: [tagging(/^\/net/, "net"), tagging(/\.z$/g, "z")] });
  expect(["/net/a.z", "/net/a.z", "/net/a", "/a"].map(files.abbreviate)).toEqual([
    "z(net(/net/a.z))",
    "z(net(/net/a.z))",
    "net(/net/a)",
    "/a",
  ]);
});

test.each<keyof FileOperations>([
  "expand",
  "substitute",
  "split",
  "relative",
  "abbreviate",
  "truename",
  "stat",
  "canAccess",
  "readLink",
  "list",
  "read",
  "readLiterally",
  "write",
  "makeDirectory",
  "remove",
  "setModes",
])("a handler can take over %s", (operation) => {
  const files = posixFiles().with({
    handlers: [{ pattern: /magic/, operations: () => ({ [operation]: () => "handled" }) }],
  });
  expect((files[operation] as (name: string) => unknown)("/magic")).toBe("handled");
});

function mounted() {
  const remote = posixFiles({ "/bin/tool": { modes: 0o755 }, "/alias": { link: "bin" } });
  const there = (name: string): string => name.slice("/net".length) || "/";
  const mount: FileNameHandler = {
    pattern: /^\/net(\/|$)/,
    operations: () => ({
      stat: (name) => remote.stat(there(name)),
      canAccess: (name, access) => remote.canAccess(there(name), access),
      readLink: (name) => remote.readLink(there(name)),
      list: (name) => remote.list(there(name)),
      readLiterally: (name) => remote.readLiterally(there(name)),
      write: (name, data, options) => remote.write(there(name), data, options),
      makeDirectory: (name, options) => remote.makeDirectory(there(name), options),
    }),
  };
  const local = posixFiles({}, { PATH: "/net/bin", XDG_CONFIG_HOME: "/net/config" });
  return { remote, files: local.with({ handlers: [mount, gzipHandler] }) };
}

test("operations built on others honour handlers too", () => {
  const { remote, files } = mounted();
  expect(tab("/net/b/t", fileNameTable(files))).toBe("/net/bin/tool");
  expect(files.truename("/net/alias/tool")).toBe("/net/bin/tool");
  expect(files.executableFind("tool")).toBe("/net/bin/tool");
  expect(files.with({ directory: "/net/bin" }).modes("tool")).toBe(0o755);
  expect(remote.modes(files.makeTempFile("/net/t").slice("/net".length))).toBe(0o600);
  files.locateUserFile("keys", { application: "app" });
  expect(remote.stat("/config/app")?.type).toBe("directory");
});

test("compression works on top of another handler, and a literal read bypasses it", () => {
  const { remote, files } = mounted();
  files.write("/net/a.gz", "héllo");
  expect(files.readText("/net/a.gz")).toBe("héllo");
  expect(files.readLiterally("/net/a.gz")).toEqual(remote.read("/a.gz"));
  expect(gunzipSync(files.readLiterally("/net/a.gz")).toString()).toBe("héllo");
});

test("a damaged compressed file is named", () => {
  const files = posixFiles({ "a.gz": "plain" }).with({ handlers: [gzipHandler] });
  expect(() => files.read("a.gz")).toThrow("/work/a.gz: cannot be decompressed");
});
