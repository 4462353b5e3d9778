import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { spawnTerminal } from "@keybook/testing";
import { describe, expect, test } from "vitest";
import { BIN, keymapJson, project } from "./harness.js";

const extension = (key: string): string =>
  JSON.stringify({
    contributes: {
      commands: [{ command: "demo.saveNote", title: "Save Note" }],
      keybindings: [{ key, command: "demo.saveNote" }],
    },
  });
const STALE = "| Key | Does |\n|-|-|\n| `Ctrl+Q` | Save note |\n";
const FILES = { "package.json": extension("ctrl+s"), "README.md": STALE };
const places = (stderr: string): string[] => stderr.match(/^[^:\s]+:\d+(?=:\d+: error)/gm) ?? [];

test("with no arguments it finds the docs and the keymap, and says what it took", async () => {
  const { stderr, code } = await project({
    ...FILES,
    "docs/a.mdx": STALE,
    "docs/more/b.org": "=Ctrl+Q= (=demo.saveNote=)",
    "docs/CHANGELOG.md": STALE,
    "src/notes.md": STALE,
  }).run("check");
  expect(stderr).toMatch(/^Checking README.md, docs against package.json\n/);
  expect([code, places(stderr)]).toEqual([1, ["README.md:3", "docs/a.mdx:3", "docs/more/b.org:1"]]);
});

test("what cannot be found is asked for", async () => {
  expect(await project({ "README.md": STALE }).run("check")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--keymap"),
  });
  expect(await project().run("check")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("INPUT is missing"),
  });
});

test("several inputs are checked, and another kind of file is refused by name", async () => {
  const { fail } = project({ ...FILES, "a.rst": "``Ctrl+Q`` (``demo.saveNote``)", "b.txt": "Ctrl+Q" });
  const stderr = await fail("check README.md a.rst b.txt --keymap package.json");
  expect(stderr).toContain("b.txt:1:1: error: Cannot check a .txt file");
  expect(places(stderr)).toEqual(["b.txt:1", "README.md:3", "a.rst:1"]);
});

test("nothing checked is a warning, and fails a strict check", async () => {
  const { succeed, fail } = project({ ...FILES, "README.md": "Open the settings with `Ctrl+,`." });
  const { stdout, stderr } = await succeed("check README.md --keymap package.json --list");
  expect(stderr).toMatch(
    /warning: Nothing was checked: none of the keys could be judged.*\[nothing-checked\]/,
  );
  expect(stdout).toBe(
    "README.md:1:24: unchecked: Ctrl+,: it is unbound, but may be a key of the host\nSaw 1 key, checked 0, could not judge 1: 1 warning\n",
  );
  await fail("check README.md --keymap package.json --strict");
});

test("it speaks of keys, and of links only when strict", async () => {
  const { fail } = project({ ...FILES, "docs/index.md": `[a](gone.md)\n\n${STALE}` });
  expect(await fail("check docs --keymap package.json")).not.toContain("gone.md");
  expect(await fail("check docs --keymap package.json --strict")).toContain("gone.md");
});

test.each([{ ignoreKeys: ["Ctrl+Q"] }, { ignore: ["README.md:3"] }, { ignore: "README.md" }])(
  "the setting %j silences a key",
  async (settings) => {
    const { succeed } = project({ ...FILES, "keybook.config.json": JSON.stringify(settings) });
    expect((await succeed("check --list")).stdout).toContain("a setting silences it");
  },
);

test("GitHub is given paths from the root of the repository", async () => {
  const { run, path } = project({
    ".git/HEAD": "",
    "app/package.json": FILES["package.json"],
    "app/docs/a.md": STALE,
  });
  const call = "check ./docs --keymap package.json --format github";
  expect((await run(call, { cwd: path("app"), env: { GITHUB_WORKSPACE: "" } })).stdout).toMatch(
    /^::error file=app\/docs\/a\.md,line=3/,
  );
  expect((await run(call, { cwd: path("app"), env: { GITHUB_WORKSPACE: path("app") } })).stdout).toMatch(
    /^::error file=docs\/a\.md,/,
  );
});

test("a terminal shows the line, with the key underlined", async () => {
  const { root } = project({ ...FILES, "README.md": "保存 with `Ctrl+Q` (`demo.saveNote`).\n" });
  const terminal = spawnTerminal(process.execPath, [BIN, "check", "-q"], { cwd: root, columns: 140 });
  await terminal.exited;
  expect(terminal.screen().split("\n").slice(1)).toEqual([
    "    1 | 保存 with `Ctrl+Q` (`demo.saveNote`).",
    "      |           ^^^^^^^^",
  ]);
});

describe("keys that have moved", () => {
  const git = (cwd: string, ...args: string[]) =>
    execFileSync(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", ...args],
      { cwd, stdio: "pipe" },
    );

  function repository() {
    const made = project({
      "app/package.json": extension("ctrl+s"),
      "README.md": "Speichern Sie mit <kbd>Ctrl</kbd>+<kbd>S</kbd>.\n",
    });
    git(made.root, "init", "-q");
    git(made.root, "add", ".");
    git(made.root, "commit", "-qm", "First");
    made.write({ "app/package.json": extension("ctrl+shift+w") });
    git(made.root, "commit", "-qam", "Move a key");
    return made;
  }

  test("are found since a revision, and fixed", async () => {
    const { succeed, fail, read } = repository();
    await succeed("check README.md --keymap app/package.json --since HEAD");
    const call = "check README.md --keymap app/package.json --since HEAD~1";
    expect(await fail(call)).toBe(
      "README.md:1:19: error: Ctrl+S no longer runs demo.saveNote, whose key is now Ctrl+Shift+W [moved-key]\n",
    );
    await succeed(`${call} --fix`);
    expect(read("README.md")).toBe("Speichern Sie mit <kbd>Ctrl</kbd>+<kbd>Shift</kbd>+<kbd>W</kbd>.\n");
  });

  test("are found since an earlier file", async () => {
    const { fail } = project({
      "old.json": keymapJson({ F5: "run" }),
      "new.json": keymapJson({ F6: "run" }),
      "a.md": "`F5`!",
    });
    expect(await fail("check a.md --keymap new.json --previous old.json")).toContain("[moved-key]");
  });

  test("an unknown revision, a shallow clone and no repository each get their own error", async () => {
    const { fail, root, path } = repository();
    expect(await fail("check --since nope")).toContain('has no revision "nope"; fetch it');
    git(root, "clone", "-q", "--depth", "1", "--no-local", ".", "shallow");
    expect(await fail("check --since HEAD~1", { cwd: path("shallow") })).toContain("the clone is shallow");
    expect(
      await project(FILES).fail("check --since HEAD", { env: { GIT_CEILING_DIRECTORIES: "/" } }),
    ).toContain("in a git repository");
  });

  test("the action fetches the base of a shallow clone, and annotates the line", () => {
    const { root, path } = repository();
    git(root, "branch", "base", "HEAD~1");
    git(root, "clone", "-q", "--depth", "1", "--no-local", ".", "shallow");
    const script = fileURLToPath(new URL("../../../scripts/action.sh", import.meta.url));
    const env = {
      ...process.env,
      GITHUB_WORKSPACE: "",
      INPUT_SINCE: "base",
      INPUT_DOCS: "README.md\n",
      INPUT_KEYMAP: "app/package.json",
    };
    const { status, stdout } = spawnSync("bash", [script], { cwd: path("shallow"), env, encoding: "utf8" });
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^::error file=README.md,line=1,col=19,title=moved-key::/),
    ]);
  });

  test("a keymap that is new since the revision is a warning", async () => {
    const { succeed, write } = repository();
    write({ "keys.json": keymapJson({ "Ctrl+S": "save" }) });
    expect((await succeed("check README.md --keymap keys.json --since HEAD")).stderr).toContain(
      "This file is not in HEAD",
    );
  });
});
