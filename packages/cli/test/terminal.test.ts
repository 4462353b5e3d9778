import { spawnTerminal } from "@keybook/testing";
import { expect, test } from "vitest";
import { BIN, project, texinfo } from "./harness.js";

async function onTerminal(files: Record<string, string>, args: string, env = {}) {
  const terminal = spawnTerminal(process.execPath, [BIN, ...args.split(" ")], {
    cwd: project(files).root,
    env,
    columns: 120,
  });
  await terminal.exited;
  return terminal;
}

const WARNS = { "a.texi": texinfo("@image{nope}") };

test("a terminal gets colour, and progress that leaves no trace", async () => {
  const terminal = await onTerminal(WARNS, "build a.texi");
  expect(terminal.output()).toContain("\x1b[33mwarning\x1b[0m");
  expect(terminal.output()).toContain("Reading a.texi");
  expect(terminal.screen()).toMatch(/^a\.texi:5:1: warning: .*\nWrote .*, with 1 warning$/);
});

test("NO_COLOR turns colour off, and FORCE_COLOR turns it on in a pipe", async () => {
  expect((await onTerminal(WARNS, "build a.texi -q", { NO_COLOR: "1" })).output()).not.toContain("\x1b");
  expect((await project(WARNS).run("build a.texi")).stderr).not.toContain("\x1b");
  expect((await project(WARNS).run("build a.texi", { env: { FORCE_COLOR: "1" } })).stderr).toContain(
    "\x1b[33m",
  );
});

test("control characters from inputs are shown, never sent", async () => {
  const controls = "\x1b]0;x\x07\x9b2J";
  const { run } = project({ [`a${controls}.texi`]: texinfo(`${controls} @ref{${controls}\u202e}`) });
  for (const args of [
    ["build", `a${controls}.texi`, "--to", "text", "--force"],
    ["build", `a${controls}.texi`, "--force"],
    ["check", `a${controls}.texi`],
    ["check", `a${controls}.texi`, "--format", "json"],
    ["check", `a${controls}.texi`, "--format", "github"],
    ["keys", `C-${controls}`],
    [controls],
  ]) {
    const { stdout, stderr } = await run(args);
    expect(stdout + stderr).toMatch(/\^\[|\\u001b/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
    expect(stderr).not.toContain("\u202e");
  }
});
