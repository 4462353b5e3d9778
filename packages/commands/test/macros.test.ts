import {
  formatMacro,
  macroCommand,
  parseMacro,
  persistCommands,
  type TextStorage,
  UserError,
} from "@keybook/commands";
import { kbd, parseKeys } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";
import { key, setUp } from "./support.js";

test("record, replay with a count, go on with e, and append", async () => {
  const { loop, log } = setUp();
  await loop.type("C-x ( C-u a");
  expect(loop.getSnapshot().recording).toBe(true);
  await loop.type("C-x ) M-2 C-x e e");
  expect(log).toEqual(Array(4).fill("a 4"));
  await loop.type("C-u <f3> b <f4>");
  expect(loop.lastKbdMacro).toEqual(kbd("C-u a b"));
});

test("slips are left out of a recording, and C-g alone abandons it", async () => {
  const { loop } = setUp();
  await loop.type("<f3> a z C-x q C-x C-g C-u C-g <f3> b");
  loop.runAction({ command: "open", args: 1 });
  await loop.type("<f4> <f3> a C-g");
  expect(loop.lastKbdMacro).toEqual(["a", "b", { command: "open", args: 1 }]);
  expect(loop.getSnapshot().recording).toBe(false);
});

test("count 0 runs until an error", async () => {
  const error = new UserError("End");
  const step = (): void => {
    if (log.push("step") === 5000) throw error;
  };
  const { loop, log, shown } = setUp({ s: "step" }, { commands: { step } });
  expect(await loop.executeKbdMacro(kbd("s"), { count: 0 })).toEqual({ type: "error", error });
  expect([log.length, shown()]).toEqual([5000, "End"]);
});

test.each(["a", "s"])("an endless macro of %s lets timers run, and C-g ends it", async (keys) => {
  const { loop } = setUp({ s: "soon" }, { commands: { soon: async () => {} } });
  setTimeout(() => loop.feed(key("C-g")));
  expect(await loop.executeKbdMacro(kbd(keys), { count: 0 })).toEqual({ type: "quit" });
  await loop.idle();
  expect(loop.getSnapshot()).toMatchObject({ busy: false, executingMacro: false });
});

test("a loop function is asked before each time, and typed keys wait for the macro", async () => {
  const { loop, log } = setUp({ s: "soon" }, { commands: { soon: async () => {} } });
  const result = loop.executeKbdMacro(kbd("s a"), { count: 0, loopFunction: () => log.length < 2 });
  await loop.type("b");
  expect([await result, log]).toEqual([{ type: "done" }, ["a", "a", "b"]]);
  expect(await loop.executeKbdMacro([], { count: 0 })).toEqual({ type: "done" });
  await expect(loop.executeKbdMacro(kbd("a"), { count: -1 })).rejects.toThrow("-1 times");
});

test("a macro that runs itself is an error", async () => {
  const { loop, shown } = setUp(
    { m: { macro: "a m" }, n: "named" },
    { commands: { named: macroCommand(kbd("n")) } },
  );
  for (const keys of ["m", "n"]) {
    await loop.type(keys);
    expect(shown()).toMatch("does one call itself?");
    expect(loop.getSnapshot().busy).toBe(false);
  }
});

test("a macro answers a read, and one that ends early leaves it to the user", async () => {
  const ask = async (): Promise<unknown> => log.push(`got ${(await loop.readEvent())?.key}`);
  const { loop, log } = setUp({ k: "ask", m: { macro: "k x k" } }, { commands: { ask } });
  await loop.type("M-2 m y z a");
  expect(log).toEqual(["got x", "got y", "got x", "got z", "a"]);
});

test("a macro is edited as text", () => {
  const macro = [
    ...kbd("M-x find-file RET A"),
    { command: "insert-text", args: 'é"\n' },
    { command: "go to", args: [1] },
  ];
  expect(formatMacro(macro)).toBe('M-x find - file RET\nA\n:insert "é\\"\\n"\n:run "go to" [1]');
  expect(parseMacro(formatMacro(macro))).toEqual(macro);
  expect(parseMacro("2*C-n ;; down\nab")).toEqual(kbd("C-n C-n a b"));
  expect(() => parseMacro("a\n:insert b")).toThrow("Line 2 of the macro: expected text in double quotes");
  expect(() => parseMacro("C-foo")).toThrow("Line 1");
});

function storageOf(items: Map<string, string>): TextStorage {
  return { getItem: (name) => items.get(name), setItem: (name, text) => void items.set(name, text) };
}

test("named macros and enabling are saved", async () => {
  const storage = storageOf(new Map());
  const commands = { risky: { disabled: true, run: () => second.log.push("risky") } };
  const [first, second] = [setUp({}, { commands }), setUp({ t: "twice", r: "risky" }, { commands })];
  persistCommands(first.loop, storage);
  first.loop.defineCommands({ twice: macroCommand(kbd("a a")) });
  first.loop.defineCommands({ gone: macroCommand(kbd("b")) })();
  first.loop.setDisabled("risky", false);
  persistCommands(second.loop, storage);
  await second.loop.type("t r");
  expect([second.log, second.loop.getCommand("gone")]).toEqual([["a", "a", "risky"], undefined]);
});

test.each([
  ['{"version":2}', "from a later release"],
  ["{", "JSON"],
  ['{"version":1,"macros":[],"disabled":{}}', '"macros" is damaged'],
])("%s is reported and kept", (text, reason) => {
  const items = new Map([["keybook.commands", text]]);
  const { loop, shown } = setUp();
  persistCommands(loop, storageOf(items));
  loop.setDisabled("a", true);
  expect(shown()).toMatch(reason);
  expect(items.get("keybook.commands")).toBe(text);
});

test("a command defined over a saved macro does not erase it", () => {
  const saved = '{"version":1,"macros":{"tidy":"a b"},"disabled":{}}';
  const items = new Map([["keybook.commands", saved]]);
  const { loop } = setUp();
  persistCommands(loop, storageOf(items));
  loop.defineCommands({ tidy: () => {} });
  expect(items.get("keybook.commands")).toBe(saved);
});

test("keys with Mod survive as text", () => {
  const macro = parseKeys("a Mod+S Mod+Shift+Left b");
  expect(formatMacro(macro.slice(0, 2))).toBe('a\n:keys "Mod-s"');
  expect(parseMacro(formatMacro(macro))).toEqual(macro);
  expect(parseMacro(':keys "Ctrl+K V"')).toEqual(["C-k", "v"]);
});

test("the limit on a macro's length is for all its lines together", { timeout: 60_000 }, () => {
  expect(() => parseMacro("999999999*a")).toThrow("Line 1 of the macro: The macro grows past");
  expect(() => parseMacro("600000*a\n".repeat(1000))).toThrow("Line 2 of the macro: The macro grows past");
});

test("a long macro can be run while another is recorded", { timeout: 60_000 }, async () => {
  const { loop, log } = setUp();
  loop.startKbdMacro();
  loop.runAction({ macro: kbd("a".repeat(300_000)) });
  loop.quit();
  await loop.idle();
  expect(log[0]).toBe("a");
});

test("ending a macro with a negative argument does not run it for ever", () => {
  const { loop, log } = setUp();
  for (const each of kbd("<f3> a M-- <f4>")) loop.feed(each);
  expect([loop.quit(), log, loop.lastKbdMacro]).toEqual([false, ["a"], ["a"]]);
});

test.each(["<f3> z <f4> <f4>", "z <f9>", "z C-x z", "z u"])(
  "%s reaches the focused element's own command twice",
  async (typed) => {
    const { loop } = setUp(
      { "<f9>": { macro: "z" }, u: "unread" },
      { commands: { unread: () => loop.unreadEvents(kbd("z")) } },
    );
    let count = 0;
    const focus = { scopes: [keymap({ z: "own" })], commands: { own: () => count++ } };
    for (const each of kbd(typed)) loop.feed(each, focus);
    await loop.idle();
    expect(count).toBe(2);
  },
);
