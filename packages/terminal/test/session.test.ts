import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { expect, test } from "vitest";
import { cwd, expectRestored, run, scriptArguments, start } from "./harness.js";

async function session() {
  const terminal = start(process.execPath, ["test/fixtures/session.js"]);
  await terminal.waitFor("ready 80x24");
  return terminal;
}

test("it sets the modes, reads every kind of input, and lets the process end when closed", async () => {
  const terminal = await session();
  expect(terminal.emulator.buffer.active.type).toBe("alternate");
  expect(terminal.emulator.modes).toMatchObject({ bracketedPasteMode: true, mouseTrackingMode: "drag" });
  expect(terminal.output()).toContain("\x1b[>5u");
  terminal.type("\x03\x1b[1;5A\x1b[200~q\x1b[201~\x1b[<64;1;1M\x1b[I\x1b");
  await terminal.waitFor("C-c C-<up> paste <wheel-up> focus <escape>");
  terminal.resize(60, 10);
  await terminal.waitFor("ready 60x10");
  terminal.type("q");
  expect((await terminal.exited).exitCode).toBe(0);
  expectRestored(terminal);
});

test.each([
  ["x", 3, ""],
  ["t", 1, "Error: thrown"],
  ["r", 1, "Error: rejected"],
])("it is restored after the exit caused by %s, with any error in sight", async (key, exitCode, message) => {
  const terminal = await session();
  terminal.type(key);
  expect(await terminal.exited).toMatchObject({ exitCode });
  expectRestored(terminal);
  expect(terminal.screen()).toContain(message);
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)(
  "it is restored on %s, which still kills",
  async (name) => {
    const terminal = await session();
    terminal.kill(name);
    expect((await terminal.exited).signal).toBe(constants.signals[name]);
    expectRestored(terminal);
  },
);

/** A shell whose job, the session, has been suspended. */
async function suspended() {
  const shell = start("/bin/bash", ["--norc", "--noediting", "-i"], { env: { PS1: "shell>", HISTFILE: "" } });
  await shell.waitFor("shell>");
  shell.type(`set -b; '${process.execPath}' test/fixtures/session.js\r`);
  await shell.waitFor("ready");
  shell.type("a\x1a");
  await shell.waitFor(/Stopped[\s\S]*shell>/);
  return shell;
}

test.runIf(existsSync("/bin/bash"))("kill ends a suspended job", async () => {
  const shell = await suspended();
  shell.type("kill %1\r");
  await shell.waitFor("Terminated");
  expectRestored(shell);
});

test.runIf(existsSync("/bin/bash"))("in the background it leaves the terminal alone, until fg", async () => {
  const shell = await suspended();
  shell.type("bg; sleep 1; jobs\r");
  await shell.waitFor("Running");
  expectRestored(shell);
  shell.type("fg\r");
  await shell.waitFor("ready 80x24\na");
  shell.type("b");
  await shell.waitFor("a b");
});

test.runIf(existsSync("/bin/bash"))("a shell gets its terminal back across suspend", async () => {
  const shell = await suspended();
  expectRestored(shell);
  shell.resize(70, 20);
  shell.type("fg\r");
  await shell.waitFor("ready 70x20\na");
  shell.type("\x1b[A");
  await shell.waitFor("a <up>");
  shell.type("q");
  await shell.waitFor(/fg[\s\S]*shell>/);
  expectRestored(shell);
});

test("without a terminal the message says what is missing", () => {
  const { stderr } = spawnSync(process.execPath, scriptArguments("kb.openTerminal()"), {
    cwd,
    encoding: "utf8",
  });
  expect(stderr).toContain("TerminalError: This program needs an interactive terminal, but the input is not");
});

test("bindKeys leaves an unbound C-c its meaning", async () => {
  const terminal =
    run(`kb.bindKeys(process.stdin, keymap({ "Mod+S": "save" }), { save: () => console.log("saved") });
    console.log("ready")`);
  await terminal.waitFor("ready");
  terminal.type("\x13");
  await terminal.waitFor("saved");
  terminal.type("\x03");
  expect((await terminal.exited).signal).toBe(constants.signals.SIGINT);
  expectRestored(terminal);
});
