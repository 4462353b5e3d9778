import {
  type CommandContext,
  contextArgument,
  countArgument,
  defineCommand,
  prefixArgument,
  Quit,
  readQuotedChar,
} from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

test("one function serves a key, a call by name and a direct call", async () => {
  const results: string[] = [];
  const stars = defineCommand({
    interactive: [countArgument, prefixArgument],
    run: (count, prefix) => results.push("*".repeat(count) + (prefix?.type ?? "")),
  });
  const { loop } = setUp({ s: "stars" }, { commands: { stars } });
  await loop.type("C-u s");
  expect(await loop.callInteractively("stars", { prefix: { type: "number", value: 2 } })).toBe(2);
  stars.run(1, undefined);
  expect(results).toEqual(["****universal", "**number", "*"]);
});

test("letter codes read in order, and a prompt can show earlier answers", async () => {
  const got: unknown[] = [];
  const read = defineCommand({
    interactive: "^p\ncChar: \nkKey for %d%s: \ne\ni\nr",
    run: (...values) => got.push(...values),
  });
  const codes = {
    "^": () => ({ type: "shift", read: () => got.push("flag") }),
    r: () => ({ type: "region", spread: true, read: () => [3, 9] }),
  };
  const { loop, log } = setUp({ r: "read" }, { commands: { read }, codes });
  await loop.type("r é");
  expect(loop.getSnapshot()).toMatchObject({ prompt: "Key for 1é: ", reading: true });
  await loop.type("C-x C-f a");
  expect(got).toEqual([
    "flag",
    1,
    "é",
    ["C-x", "C-f"],
    expect.objectContaining({ key: "r" }),
    undefined,
    3,
    9,
  ]);
  expect(log).toEqual(["a"]);
  expect(
    loop
      .interactiveForm("read")
      ?.map(({ type }) => type)
      .join(),
  ).toBe("shift,count,character,keys,event,ignored,region");
  expect(loop.interactiveForm("none")).toBeUndefined();
});

test("a letter that the loop lacks is named with its command", async () => {
  const { loop } = setUp({}, { commands: { ask: { interactive: "sName: ", run() {} } } });
  await expect(loop.callInteractively("ask")).rejects.toThrow('ask: the interactive code "s" is not defined');
});

test("commandExecute respects disabling, and callInteractively does not", async () => {
  const { loop, log, shown } = setUp();
  loop.setDisabled("a", "it confuses people");
  await loop.type("a");
  expect(shown()).toBe("a is disabled: it confuses people");
  await expect(loop.commandExecute("a")).rejects.toThrow("disabled");
  await loop.callInteractively("a");
  expect(log).toEqual(["a"]);
});

test("onDisabled decides each time", async () => {
  const { loop, log } = setUp({}, { onDisabled: async () => (await loop.readEvent())?.key === "y" });
  loop.setDisabled("a", true);
  await loop.type("a n b a y");
  expect(log).toEqual(["b", "a"]);
});

test("a definition hides an earlier one until it is removed", async () => {
  const { loop, log } = setUp();
  const remove = loop.defineCommands({ a: () => log.push("new") });
  await loop.type("a");
  remove();
  await loop.type("a");
  expect([log, loop.getCommand("constructor")]).toEqual([["new", "a"], undefined]);
});

test("a command that prompted is in the history, and repeats without prompting", async () => {
  const word = {
    type: "word",
    read({ loop }: CommandContext) {
      const edit = loop.recursiveEdit<string>({
        maps: keymap({ RET: "done" }),
        commands: { done: (): void => edit.exit("yes") },
      });
      return edit.result;
    },
  };
  const ask = defineCommand({
    interactive: [contextArgument, word],
    run: ({ keys }, text) => log.push(`${keys.length} ${text}`),
  });
  const { loop, log } = setUp({ k: "ask" }, { commands: { ask } });
  await loop.type("k RET a C-x M-:");
  expect(log).toEqual(["1 yes", "a", "2 yes"]);
  expect(loop.commandHistory()).toEqual([{ command: "ask", values: ["yes"] }]);
});

test("repeat keeps the argument and the keys, and goes on with its last key", async () => {
  const { loop, log } = setUp(
    { k: "echo" },
    { commands: { echo: ({ keys }: CommandContext) => log.push(keys.join()) } },
  );
  await loop.type("C-u a C-x z z k C-x z");
  expect(log).toEqual(["a 4", "a 4", "a 4", "k", "k"]);
});

test("a command that calls itself for ever is an error", async () => {
  const { loop, log, shown } = setUp(
    { r: "again" },
    { commands: { again: () => loop.commandExecute("again") } },
  );
  await loop.type("r");
  expect(shown()).toMatch("nested 200 deep");
  await loop.type("a");
  expect(log).toEqual(["a"]);
});

test("reads outside a command take keys that were typed ahead, and can time out or be aborted", async () => {
  const { loop, log } = setUp();
  const both = (async () => [(await loop.readEvent())?.key, (await loop.readKeySequence()).type])();
  await loop.type("a C-x C-f b");
  expect([await both, log]).toEqual([["a", "command"], ["b"]]);
  expect(await loop.readEvent({ timeout: 1 })).toBeUndefined();
  await expect(loop.readEvent({ signal: AbortSignal.abort(new Quit()) })).rejects.toBeInstanceOf(Quit);
});

test.each([
  ["x", "x", []],
  ["C-g", "\x07", []],
  ["<tab>", "\t", []],
  ["101 RET", "A", []],
  ["101 <return> b", "A", ["b"]],
  ["60 a", "0", ["a"]],
  ["8", "8", []],
])("readQuotedChar reads %s", async (keys, character, after) => {
  const { loop, log } = setUp();
  const read = readQuotedChar(loop);
  await loop.type(keys);
  expect([await read, log]).toEqual([character, after]);
});
