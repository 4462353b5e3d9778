import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { keymap } from "@keybook/keymap";
import { bindKeys } from "@keybook/terminal";
import { bundle, findExamples, type TestTerminal } from "@keybook/testing";
import { describe, expect, test } from "vitest";
import { cwd, expectRestored, run, start } from "./harness.js";

const EXTENDED = "\x1b[>4;2m";
const BUNDLING = { platform: "node", packages: "external", jsx: "automatic" } as const;
const F2 = "\x1bOQ";
const F4 = "\x1bOS";

const hasExtendedKeys = ({ output }: TestTerminal) =>
  output().lastIndexOf(EXTENDED) > output().lastIndexOf("\x1b[>4m");

/** F2 runs a child that reads a line, and F4 stops listening. */
const BIND = `
  import { spawn } from "node:child_process";
  import { once } from "node:events";
  const child = () => once(spawn("sh", ["-c", 'echo Child; read line; echo "Child read $line"; echo; echo'], { stdio: "inherit" }), "exit");
  const stop = kb.bindKeys(process.stdin, keymap({ F2: "lend", F4: "stop" }), {
    lend: () => kb.lendTerminal(child).then(() => console.log("Back")),
    stop() { stop(); console.log("Stopped, raw: " + process.stdin.isRaw); },
  });`;

const READLINE = `
  import { createInterface } from "node:readline";
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  lines.on("line", (line) => console.log("Got " + line + "."));
  lines.on("SIGINT", () => { lines.close(); console.log("Closed"); });
  console.log("Ready");`;

const INK = `
  import { render, Text, useInput } from "ink";
  import { createElement, useEffect, useState } from "react";
  function App() {
    const [text, setText] = useState("");
    useInput((input) => setText((before) => before + input.replace(/\\r/, ".")));
    useEffect(() => console.log("Ready"), []);
    return createElement(Text, null, "Got " + text);
  }
  render(createElement(App)).waitUntilExit().then(() => console.log("Closed"));`;

describe.each([
  ["after readline", READLINE + BIND],
  ["before readline", BIND + READLINE],
  ["beside Ink", INK + BIND],
])("bindKeys %s", (_, source) => {
  test("asks for no sequences, lends the terminal, and leaves the other reading when it stops", async () => {
    const terminal = run(source);
    await terminal.waitFor("Ready");
    await terminal.waitFor(() => !hasExtendedKeys(terminal) && !terminal.emulator.modes.bracketedPasteMode);
    terminal.type(F2);
    await terminal.waitFor("Child");
    terminal.type("its own\r");
    await terminal.waitFor(/Child read its own[\s\S]*Back/);
    terminal.type(F4);
    await terminal.waitFor("Stopped, raw: true");
    terminal.type("Hello\r");
    expect(await terminal.waitFor(/Got .*Hello\./)).not.toMatch(/Got .*own/);
    terminal.type("\x03");
    expect(await terminal.exited).toMatchObject({ exitCode: 0, signal: 0 });
    expectRestored(terminal);
  });

  test("leaves C-c to the other, and goes on alone when that has gone", async () => {
    const terminal = run(source);
    await terminal.waitFor("Ready");
    terminal.type("\x03");
    await terminal.waitFor((screen) => screen.includes("Closed") && hasExtendedKeys(terminal));
    terminal.type(F4);
    await terminal.waitFor("Stopped, raw: false");
    expect(await terminal.exited).toMatchObject({ exitCode: 0, signal: 0 });
    expectRestored(terminal);
  });
});

test.each(["readline", "Ink"])("the manual's recipe for %s works, and ends by itself", async (name) => {
  const page = readFileSync(new URL("../../../docs/terminal.md", import.meta.url), "utf8");
  const [{ code }] = findExamples(page.slice(page.indexOf(`### With ${name}`)));
  const terminal = start(process.execPath, ["--input-type=module", "-e", await bundle(code, cwd, BUNDLING)]);
  await terminal.waitFor(name === "Ink" ? "Type here:" : ">");
  await terminal.waitFor(() => !hasExtendedKeys(terminal));
  terminal.type("Hi");
  await terminal.waitFor("Hi");
  if (name === "Ink") {
    terminal.type("\x0b");
    terminal.type("\x15");
  } else {
    terminal.type(F2);
    await terminal.waitFor(/Hi\w{3} /);
    terminal.type("\r");
  }
  await terminal.waitFor(name === "Ink" ? "Type here: HI" : /You said: Hi\w{3} \w{3} \d/);
  terminal.type("\x03");
  expect(await terminal.exited).toMatchObject({ exitCode: 0, signal: 0 });
  expectRestored(terminal);
});

test.each([
  ["readline", READLINE],
  ["Ink", INK],
])("a password is not heard by %s, which reads on afterwards", async (_, source) => {
  const terminal = run(`
    process.on("SIGUSR2", async () => console.log("Length " + (await kb.askPassword("Secret:")).length));
    ${source}`);
  await terminal.waitFor("Ready");
  terminal.kill("SIGUSR2");
  await terminal.waitFor("Secret:");
  terminal.type("hunter2\r");
  await terminal.waitFor("Length 7");
  terminal.type("Hello\r");
  await terminal.waitFor("Got Hello.");
  expect(terminal.output()).not.toContain("hunter");
});

test.each([
  ["untouched", () => {}, null],
  ["paused", (stream) => stream.pause(), false],
  ["flowing", (stream) => stream.on("data", () => {}), true],
])("a stream that was %s is left so", async (_, prepare, flowing) => {
  const stream = new PassThrough();
  prepare(stream);
  const events = stream.eventNames();
  bindKeys(stream, keymap({}), {})();
  await nextTurn();
  expect([stream.readableFlowing, stream.eventNames()]).toEqual([flowing, events]);
});

describe("a screen", () => {
  const SCREEN = `
    import { spawnSync } from "node:child_process";
    import { commandLoop } from "@keybook/commands";
    const loop = commandLoop({ maps: keymap({ e: "edit", f: "fail", w: "scribble", q: "quit" }) });
    const screen = kb.openScreen(loop, { body: () => ({ lines: ["The body │ é ‘日’"] }) });
    const sh = (script) => spawnSync("sh", ["-c", script], { stdio: "inherit" });
    loop.defineCommands({
      edit: async () => loop.message("Ended by " + (await kb.lendTerminal(() => sh("echo Editor; exec cat"))).signal),
      fail: () => kb.lendTerminal(() => { throw new Error("No editor"); }),
      scribble: () => void process.stdout.write("\\x1b[HScribble"),
      quit: screen.close,
    });`;

  test("is lent, outlives the child's Ctrl+C or an error, and is drawn again", async () => {
    const terminal = run(SCREEN);
    await terminal.waitFor("The body");
    terminal.type("e");
    await terminal.waitFor("Editor");
    expectRestored(terminal);
    terminal.type("twice\r");
    await terminal.waitFor("twice\ntwice");
    terminal.type("\x03");
    await terminal.waitFor(/^The body[\s\S]*Ended by SIGINT/);
    terminal.type("f");
    await terminal.waitFor(/^The body[\s\S]*No editor/);
    terminal.type("q");
    expect(await terminal.exited).toMatchObject({ exitCode: 0, signal: 0 });
    expectRestored(terminal);
  });

  test("is repainted by C-l", async () => {
    const terminal = run(SCREEN);
    await terminal.waitFor("The body");
    terminal.type("w");
    await terminal.waitFor("Scribble");
    terminal.type("\x0c");
    expect(await terminal.waitFor("The body")).toBe("The body │ é ‘日’");
  });

  test("is ASCII, of the same width, where the locale is not UTF-8", async () => {
    const terminal = run(SCREEN, { env: { LC_ALL: "C" } });
    await terminal.waitFor("The body | e '??'");
    expect(terminal.output()).toMatch(/^\p{ASCII}*$/u);
  });
});
