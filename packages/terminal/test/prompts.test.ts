import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { cwd, expectRestored, run, scriptArguments } from "./harness.js";

const print = (expression: string): string => `console.log("=>", JSON.stringify(await ${expression}));`;
const colours = `["red", "green", { label: "blue", value: 3, hint: "the sky" }]`;
const menu = `keymap({ a: { label: "Add", command: "add" }, "<drop>": { label: "Drop", command: "drop" } }, { prompt: "Pick" })`;

test.each([
  [`askText("Pick:")`, "Adx\x7fa\r", "✔ Pick: Ada", '"Ada"'],
  [`askText("Pick:", { default: "Bo" })`, "oops\x15\r", "✔ Pick: Bo", '"Bo"'],
  [`askNumber("Pick:")`, "x\r\b1.5\r", "✔ Pick: 1.5", "1.5"],
  [`askConfirm("Pick:")`, "\rY\r", "✔ Pick: yes", "true"],
  [`askConfirm("Pick:", { default: false })`, "\r", "✔ Pick: no", "false"],
  [`askChoice("Pick:", ${colours})`, "\x1b[B\r", "✔ Pick: green", '"green"'],
  [`askChoice("Pick:", ${colours})`, "BE\r", "✔ Pick: blue", "3"],
  [`askChoice("Pick:", ${colours}, { default: 3 })`, "\r", "✔ Pick: blue", "3"],
  [`dialog("Pick", ["Yes", "No"])`, "\t\r", "", '"No"'],
  [`popupMenu(${menu}).then((item) => item.command)`, "\x0e\r", "", '"drop"'],
  [`popupMenu(${menu})`, "\x07", "", "undefined"],
  [`keyboardMenu(${menu}).then((item) => item.command)`, "d", "", '"drop"'],
])("%s, given %j, leaves only its answer and lets the process exit", async (call, keys, summary, value) => {
  const terminal = run(print(`kb.${call}`));
  await terminal.waitFor("Pick");
  terminal.type(keys);
  expect((await terminal.exited).exitCode).toBe(0);
  expect(terminal.screen()).toBe(`${summary}\n=> ${value}`.trim());
  expectRestored(terminal);
});

test("answers typed ahead reach later questions, and a password is never shown", async () => {
  const terminal =
    run(`const all = [await kb.askText("Name?"), await kb.askPassword("Key?", { confirm: "Again?" })];
    console.log(all[0], all[1] === "hunter2", await kb.askNumber("Age?"));`);
  await terminal.waitFor("Name?");
  terminal.type("Ada\rhunter2");
  await terminal.waitFor("Key? •••••••");
  terminal.type("\rhunter2\r36\r");
  await terminal.waitFor("Ada true 36");
  expect(terminal.output()).not.toContain("hunter");
});

test("a refused answer can be corrected", async () => {
  const terminal = run(
    print(`kb.askText("Name?", { validate: async (text) => text.length > 2 || "Too short" })`),
  );
  await terminal.waitFor("Name?");
  terminal.type("Ad\r");
  await terminal.waitFor("? Name? Ad  [Too short]");
  terminal.type("a\r");
  await terminal.waitFor('=> "Ada"');
});

test("a file name is completed", async () => {
  const terminal = run(print(`kb.askFile("File:", { mustExist: true })`), { columns: 300 });
  await terminal.waitFor("File:");
  terminal.type("test/fix\t\t");
  await terminal.waitFor(/app\.js +session\.js/);
  terminal.type("a\r");
  await terminal.waitFor(`=> ${JSON.stringify(`${cwd}test/fixtures/app.js`)}`);
});

test("any reader can be asked, and bindKeys rests meanwhile", async () => {
  const terminal = run(`import { yOrN } from "@keybook/minibuffer";
    const stop = kb.bindKeys(process.stdin, keymap({ y: "stop" }), { stop: () => stop() });
    ${print(`kb.ask((minibuffer) => yOrN(minibuffer, "Go?"))`)}`);
  await terminal.waitFor("Go? (y or n)");
  terminal.type("y");
  await terminal.waitFor("=> true");
  terminal.type("y");
  expect((await terminal.exited).exitCode).toBe(0);
  expectRestored(terminal);
});

test("a prompt is drawn again when the terminal narrows, and what is above it is kept", async () => {
  const terminal = run(`console.log("above"); ${print(`kb.askChoice("Pick:", ${colours})`)}`);
  await terminal.waitFor("the sky");
  terminal.resize(14, 24);
  await terminal.waitFor(/^above\n[\s\S]*\? Pick: {3}1\/3\n❯ red\n {2}green\n {2}blue {3}the …$/);
});

describe("cancelling", () => {
  test.each(["\x03", "\x07", "\x1b"])("%j interrupts, with no stack trace", async (key) => {
    const terminal = run(print(`kb.askText("Name?")`));
    await terminal.waitFor("Name?");
    terminal.type(key);
    expect((await terminal.exited).signal).toBe(2);
    expect(terminal.screen()).toBe("✖ Name?");
    expectRestored(terminal);
  });

  test.each([
    [`askText("Name?", { interrupt: false })`, "\x03", "Quit"],
    [`dialog("Name?", ["OK"], { interrupt: false })`, "\x03", "Quit"],
    [`askText("Name?", { interrupt: false, validate: () => new Promise(() => {}) })`, "\r\x03", "Quit"],
    [`askText("Name?", { signal: AbortSignal.timeout(1) })`, "", "TimeoutError"],
  ])("%s rejects", async (call, keys, name) => {
    const terminal = run(print(`kb.${call}.catch((error) => error.name)`));
    await terminal.waitFor("Name?");
    terminal.type(keys);
    expect((await terminal.exited).exitCode).toBe(0);
    expect(terminal.screen()).toContain(`=> "${name}"`);
  });
});

describe("without a terminal", () => {
  const piped = (source: string, input: string) =>
    spawnSync(process.execPath, scriptArguments(source), { cwd, input, encoding: "utf8" });

  test("answers are lines, defaults stand in at the end, and the output is plain", () => {
    const { stdout, stderr } = piped(
      `console.log(await kb.askText("Name?\\x1b"), await kb.askPassword("Key?"), await kb.askChoice("Pick:", ${colours}),
        await kb.askNumber("Age?"), await kb.askConfirm("Go?", { default: true }))`,
      "Ada\r\nhunter2\nblue\n36",
    );
    expect(stderr).toBe("Name?^[ Ada\nKey? \nPick: [red, green, blue] blue\nAge? 36\nGo? (y/n) (yes) yes\n");
    expect(stdout).toBe("Ada hunter2 3 36 true\n");
  });

  test.each([
    [`askText("Name?")`, "", 'Cannot ask "Name?": there is no interactive terminal, and the input has ended'],
    [`askNumber("Age?")`, "x\n3\n", '"x" was refused: Please type a number'],
    [`askChoice("Pick:", ${colours})`, "gn\n", '"gn" was refused: No match'],
    [`askChoice("Pick:", ${colours})`, "\n", '"" was refused: Please choose one'],
    [`askText("Name?", { validate: () => "Never" })`, "a\nb\n", '"a" was refused: Never'],
    [`askChoice("Pick:", [])`, "", "nothing to choose from"],
    [`dialog("Go?", ["OK"])`, "", "needs an interactive terminal"],
  ])("%s, given %j, says why it fails", (call, input, message) => {
    expect(piped(`await kb.${call}.catch((error) => console.log(error.message))`, input).stdout).toContain(
      message,
    );
  });
});
