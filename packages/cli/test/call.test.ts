import { spawnSync } from "node:child_process";
import { cpSync, existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { keymapJson, project, texinfo } from "./harness.js";

const own = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(own("package.json"), "utf8"));
  expect((await project().succeed("--version")).stdout).toBe(`${version}\n`);
});

test("every command has help that fits a terminal, and the manual has every flag", async () => {
  const { succeed } = project();
  const manual = ["cli", "from-makeinfo"]
    .map((page) => readFileSync(own(`../../docs/${page}.md`), "utf8"))
    .join("");
  const names = (await succeed("--help")).stdout.match(/(?<=^ {2})[a-z]+(?= \[?[A-Z])/gm) ?? [];
  expect(names).toEqual(expect.arrayContaining(["build", "check", "serve", "keys", "keymap"]));
  for (const name of names) {
    const { stdout } = await succeed(`${name} --help`);
    expect(stdout).toContain(`Usage: keybook ${name} `);
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
    for (const flag of stdout.match(/--[a-z-]+/g) ?? []) expect(manual).toContain(flag);
  }
  expect((await succeed("help keys")).stdout).toContain("Usage: keybook keys");
});

test.each([
  ["", "Usage: keybook COMMAND"],
  ["biuld", 'did you mean "build"?'],
  ["a.texi", 'did you mean "build a.texi"?'],
  ["--verison", 'did you mean "--version"?'],
  ["build a.texi --notaton pc", 'did you mean "--notation"?'],
  ["build a.texi --out=x", 'did you mean "--output"?'],
  ["build a.texi --to htlm", 'did you mean "html"?'],
  ["build a.texi -o --force", "-o needs a value"],
  ["build a.texi --force=yes", "--force takes no value"],
  ["build a.texi b.texi", 'Unexpected argument "b.texi"'],
  ["build a.texi -o -", "writes a folder"],
  ["build", "INPUT is missing"],
  ["serve a.texi --port 99999", "from 0 to 65535"],
  ["keys", "needs TEXT"],
  ["constructor", 'no command "constructor"'],
])("the wrong call %j exits with 2", async (args, message) => {
  const { code, stdout, stderr } = await project().run(args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(message);
});

describe("keys", () => {
  test.each([
    [["C-x C-f", "--notation", "pc"], "Ctrl+X Ctrl+F"],
    [["C-x", "b", "--notation=mac"], "⌃X B"],
    [["Ctrl+Alt+Left"], "C-M-<left>"],
    [["--from", "naked", "C-next"], "C-<next>"],
    [["--", "-"], "-"],
  ])("%j", async (args, expected) => {
    expect((await project().succeed(["keys", ...args])).stdout).toBe(`${expected}\n`);
  });

  test("--all shows every notation", async () => {
    const { stdout } = await project().succeed("keys C-x --all");
    expect(stdout).toMatch(/^pc +Ctrl\+X$/m);
    expect(stdout).toMatch(/^spoken +Control X$/m);
  });

  test("a mistake has a column and a suggestion", async () => {
    expect(await project().fail("keys Crtl+X")).toMatch(/column 1.*did you mean "Ctrl"/);
    expect(await project().fail("keys 999999999*a")).toContain("error");
  });
});

describe("standard output", () => {
  const long = { "a.texi": texinfo("Words and more words.\n\n".repeat(20_000)) };

  test("a reader that leaves early is no error", async () => {
    const { child, done } = project(long).start(["build", "a.texi", "--to", "text"]);
    child.stdout?.once("data", () => child.stdout?.destroy());
    expect(await done).toMatchObject({ code: 0, stderr: "" });
  });

  test.runIf(existsSync("/dev/full"))("a full disk is an error", async () => {
    const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"] as const;
    expect(await project(long).fail("build a.texi --to text", { stdio: [...stdio] })).toContain(
      "the disk is full",
    );
  });
});

test("the bundle works with no node_modules beside it, and keeps its libraries' licences", () => {
  const { path, root, read } = project({
    "docs/index.md": "---\ntitle: Démo\n---\n\n$x^2$ and @keyfor{save}.\n",
    "keys.mjs": `export default ${keymapJson({ "C-s": "save" })}`,
  });
  for (const name of ["bin", "dist", "package.json"])
    cpSync(own(name), path(`copy/${name}`), { recursive: true });
  const args = ["copy/bin/keybook.js", "build", "docs", "-o", "out", "--keymap", "keys.mjs"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(read("out/index.html")).toContain("<math");
  expect(read("copy/dist/THIRD-PARTY-NOTICES.txt")).toMatch(/^micromark \S+ \(MIT\)\n\n.*\n\nCopyright/m);
  const code = readdirSync(own("dist")).filter((name) => /\.c?js$/.test(name));
  const imported = code
    .flatMap((name) => [
      ...read(`copy/dist/${name}`).matchAll(/\b(?:from|import\(|require\()["`]([@\w][\w/-]*)["`][;)]/g),
    ])
    .map(([, specifier]) => specifier)
    .filter((specifier) => !isBuiltin(specifier));
  // The build above did without these.
  const { optionalDependencies } = JSON.parse(read("copy/package.json"));
  expect([...new Set(imported)]).toEqual(Object.keys(optionalDependencies));
});
