import { posix } from "node:path";
import { createFiles, memoryFileSystem, symbolicModesToNumber } from "@keybook/files";
import fc from "fast-check";
import { expect, test } from "vitest";
import { posixFiles, readCases } from "./support.js";

interface Case {
  id: string;
  op: "expand" | "substitute" | "relative" | "split" | "modes";
  name: string;
  directory?: string;
  text: string;
  from: number;
  expect: unknown;
}

const files = posixFiles();

const answers: Record<Case["op"], (question: Case) => unknown> = {
  expand: ({ name, directory }) => files.expand(name, directory),
  substitute: ({ name }) => files.substitute(name),
  relative: ({ name, directory }) => files.relative(name, directory),
  modes: ({ text, from }) => symbolicModesToNumber(text, { from }),
  split({ name }) {
    const parts = files.split(name);
    return { ...parts, directory: parts.directory ?? null, extension: parts.extension ?? null };
  },
};

test("names and modes are read as Emacs reads them", () => {
  for (const question of readCases<Case>("names"))
    expect(answers[question.op](question), question.id).toEqual(question.expect);
});

test("relative names start from the default directory", () => {
  expect([files.expand(""), files.expand("a", "b"), files.with({ directory: "sub" }).expand("a")]).toEqual([
    "/work",
    "/work/b/a",
    "/work/sub/a",
  ]);
});

test("the root is its own parent", () => {
  expect(files.expand("../../../x")).toBe("/x");
});

test("a tilde is a home only for a known user", () => {
  const system = {
    ...memoryFileSystem(),
    home: (user?: string) => (user === "ada" ? "/home/ada" : undefined),
  };
  const { expand, substitute } = createFiles(system);
  expect([expand("~ada/x"), expand("~bob/x")]).toEqual(["/home/ada/x", "/~bob/x"]);
  expect([substitute("/a/~ada/x"), substitute("/a/~bob/x")]).toEqual(["~ada/x", "/a/~bob/x"]);
});

test("a variable that is unset, unfinished or inherited stays as typed", () => {
  for (const name of ["$constructor", "$__proto__/a", "${SUB", "a$"])
    expect(files.substitute(name)).toBe(name);
});

test("a backup mark is not part of the extension", () => {
  expect(["a.c~", "a.c.~1~", "a~"].map((name) => files.split(name).extension)).toEqual(["c", "c", undefined]);
});

test("only the home directory itself is abbreviated", () => {
  expect(["/home/user", "/home/user/a", "/home/users"].map(files.abbreviate)).toEqual([
    "~",
    "~/a",
    "/home/users",
  ]);
});

test("expanding agrees with Node, and undoes relative", () => {
  const path = fc
    .array(fc.constantFrom("a", "b", ".", "..", "~", "é"), { minLength: 1 })
    .map((parts) => `/${parts.join("/")}`);
  const property = fc.property(path, path, (name, directory) => {
    expect(files.expand(name)).toBe(posix.resolve(name));
    expect(posix.resolve(files.expand(files.relative(name, directory), directory))).toBe(posix.resolve(name));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ["+w", 0, 0o200],
  ["=r", 0o777, 0o444],
  ["=rw", 0o777, 0o644],
  ["-w", 0o777, 0o577],
  ["a+X", 0o644, 0o644],
  ["a+X", 0o744, 0o755],
  ["ug+s,+t", 0, 0o7000],
  ["u+r-w", 0o200, 0o400],
  ["g=u", 0o4700, 0o4770],
])("the modes %s apply to %i", (text, from, modes) => {
  expect(symbolicModesToNumber(text, { from })).toBe(modes);
});

test("unreadable modes are named", () => {
  expect(() => symbolicModesToNumber("u+r,g+z")).toThrow('Cannot read "g+z"');
});
