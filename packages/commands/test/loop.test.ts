import { type CommandContext, commandLoop, UserError } from "@keybook/commands";
import { kbd, keyEvent } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import { afterEach, expect, test, vi } from "vitest";
import { gate, key, setUp } from "./support.js";

afterEach(() => void vi.useRealTimers());

test("a synchronous command has run when feed returns, which says whose the key was", () => {
  const { loop, log, shown } = setUp();
  expect([loop.feed(key("a")), ...log]).toEqual([true, "a"]);
  expect([loop.feed(key("z")), shown()]).toEqual([false, "z is undefined"]);
  expect([loop.feed(key("z"), { onlyIfBound: true }), shown()]).toEqual([false, undefined]);
  expect([loop.feed(key("C-x")), loop.feed(key("q")), shown()]).toEqual([true, true, "C-x q is undefined"]);
});

test("the snapshot follows a sequence, and is the same object until something changes", async () => {
  const { subscribe, getSnapshot, type, reset } = setUp().loop;
  const listener = vi.fn();
  const stop = subscribe(listener);
  const first = getSnapshot();
  await type("a");
  expect(getSnapshot()).toBe(first);
  expect(listener).not.toHaveBeenCalled();
  await type("C-u 3 C-x");
  expect(getSnapshot()).toMatchObject({
    pending: ["C-x"],
    prefixKeys: ["C-u", "3"],
    prefix: { value: 3 },
    waiting: true,
  });
  expect(listener).toHaveBeenCalledTimes(3);
  stop();
  reset();
  expect(getSnapshot()).toEqual(first);
  expect(listener).toHaveBeenCalledTimes(3);
});

test.each([
  ["C-u a", "a 4"],
  ["C-u C-u a", "a 16"],
  ["C-u - a", "a -1"],
  ["C-u - C-u a", "a -4"],
  ["C-u - - a", "a"],
  ["M-- 1 2 a", "a -12"],
  ["M-1 0 C-u 5", "five 10"],
  ["ESC 7 C-x C-f", "open 7"],
  ["<escape> 7 A", "a 7"],
  ["C-u C-g a", "a"],
  ["C-u z a", "a"],
])("%s runs %s", async (keys, expected) => {
  const { loop, log } = setUp(
    { 5: "five" },
    { commands: { five: ({ count }: CommandContext) => log.push(`five ${count}`) } },
  );
  await loop.type(keys);
  expect(log).toEqual([expected]);
});

test("without the preset there is no shift translation and no Escape prefix", async () => {
  const { loop, log } = setUp({ "M-b": "open" }, { preset: [] });
  await loop.type("A <escape> b");
  expect(log).toEqual(["b"]);
});

test("keys typed during an asynchronous command wait, in order", async () => {
  const { promise, open } = gate();
  const { loop, log } = setUp(
    { s: "slow" },
    { commands: { slow: () => promise.then(() => log.push("slow")) } },
  );
  loop.feed(key("s"));
  expect(loop.feed(key("z"), { onlyIfBound: true })).toBe(false);
  const done = loop.type("b C-u a");
  expect([log.length, loop.getSnapshot().busy]).toEqual([0, true]);
  open();
  await done;
  expect(log).toEqual(["slow", "b", "a 4"]);
});

test("failures are shown, faults go to the error hook, and the loop goes on", async () => {
  const fault = new TypeError("fault");
  const commands = {
    x: () => Promise.reject(fault),
    y: () => {
      throw new UserError("Not here");
    },
  };
  const { loop, log, shown } = setUp(
    {
      x: "x",
      y: "y",
      m: "missing",
      c: {
        command: "a",
        when: () => {
          throw fault;
        },
      },
    },
    { commands },
  );
  const errors: unknown[] = [];
  loop.on("error", (error) => errors.push(error));
  await loop.type("x a c b y");
  expect([log, errors, shown()]).toEqual([["a", "b"], [fault, fault], "Not here"]);
  await loop.type("m");
  expect(shown()).toBe('There is no command named "missing"');
});

test("hooks surround each command, and one that throws stops nothing", async () => {
  const { loop, log } = setUp();
  loop.on("preCommand", () => {
    throw new Error("hook");
  });
  loop.on("preCommand", ({ command }) => log.push(`pre ${command}`));
  const stop = loop.on("postCommand", () => log.push(`post ${loop.thisCommand}`));
  await loop.type("a");
  stop();
  await loop.type("b");
  expect(log).toEqual(["pre a", "a", "post a", "pre b", "b"]);
});

test("a prefix argument is not the last command, and its keys are among this command's", async () => {
  const seen: unknown[] = [];
  const look = ({ keys }: CommandContext): void => {
    seen.push([loop.lastCommand, keys.join(" "), loop.thisCommandKeys().join(" ")]);
    loop.thisCommand = "other";
  };
  const { loop } = setUp({ "C-c l": "look" }, { commands: { look } });
  await loop.type("a C-u 2 C-c l C-c l");
  expect(seen).toEqual([
    ["a", "C-c l", "C-u 2 C-c l"],
    ["other", "C-c l", "C-c l"],
  ]);
});

test("recent keys are bounded and can be cleared", async () => {
  const { loop } = setUp();
  await loop.type(`${"a".repeat(400)} b`);
  expect([loop.recentKeys().length, loop.recentKeys().at(-1)]).toEqual([300, "b"]);
  loop.clearRecentKeys();
  expect(loop.recentKeys()).toEqual([]);
});

test("a transient map lasts one command, or while it is kept, or until its timeout", async () => {
  vi.useFakeTimers();
  const { loop, log } = setUp();
  const map = keymap({ a: "open" }, { prompt: "Again" });
  loop.setTransientMap(map);
  expect(loop.getSnapshot()).toMatchObject({ prompt: "Again", transient: [map] });
  await loop.type("a a");
  loop.setTransientMap(map, { keep: true, onExit: () => log.push("exit") });
  await loop.type("a a b a");
  loop.setTransientMap(map, { keep: () => true, timeout: 50 });
  await loop.type("b a");
  vi.advanceTimersByTime(50);
  await loop.type("a");
  expect(log.join(" ")).toBe("open a open open exit b a b open a");
});

test("an unfinished sequence can time out", () => {
  vi.useFakeTimers();
  const { loop } = setUp({}, { timeout: 100 });
  loop.feed(key("C-x"));
  vi.advanceTimersByTime(100);
  expect(loop.getSnapshot().pending).toEqual([]);
});

test("maps go by layer, and can be replaced or added to", async () => {
  const { loop, log } = setUp();
  loop.setMaps({ global: keymap({ a: "a", b: "a" }), local: keymap({ a: "b" }) });
  const remove = loop.addKeymap(keymap({ a: "open", b: "open" }));
  await loop.type("a b");
  remove();
  await loop.type("b");
  expect(log).toEqual(["b", "open", "a"]);
});

test("an inner scope tries every candidate before an outer one, with its own commands", () => {
  const { loop, log } = setUp({ "<return>": "a" });
  loop.feed(key("<return>"), {
    scopes: [keymap({ RET: "own" }), keymap({ "<return>": "b" })],
    commands: { own: () => log.push("own") },
  });
  loop.feed(key("<return>"));
  expect(log).toEqual(["own", "a"]);
});

test("a command that declines passes the key and the argument down, and at last to the host", async () => {
  const { loop, log } = setUp({}, { commands: { pass: ({ decline }: CommandContext) => decline() } });
  loop.addKeymap(keymap({ a: "pass", p: "pass" }));
  await loop.type("C-u a");
  expect([log, loop.feed(key("p"))]).toEqual([["a 4"], false]);
});

test("actions and pasted text take their turn and reach no keymap", async () => {
  const { loop, log } = setUp();
  expect(loop.insertText("ab")).toBe(false);
  loop.defineCommands({ "insert-text": ({ args }: CommandContext) => log.push(`text ${args}`) });
  await loop.type("C-u");
  loop.runAction({ command: "open" });
  loop.runAction({ macro: kbd("b a") });
  expect(loop.insertText("ab")).toBe(true);
  expect(log).toEqual(["open 4", "b", "a", "text ab"]);
});

test("unread events come first and are not noted again", async () => {
  const { loop, log } = setUp({ u: "unread" }, { commands: { unread: () => loop.unreadEvents(kbd("b")) } });
  await loop.type("u a");
  expect([log, loop.recentKeys()]).toEqual([
    ["b", "a"],
    ["u", "a"],
  ]);
});

test("a special event runs at once and leaves a sequence alone", async () => {
  const { loop, log } = setUp({}, { special: keymap({ "<focus-in>": "b" }) });
  await loop.type("C-u C-x <focus-in> C-f");
  expect([log, loop.recentKeys().length]).toEqual([["b", "open 4"], 3]);
});

test("translations apply inside a sequence", async () => {
  const { loop, log } = setUp({}, { translations: { fallback: keymap({ "<f1>": { macro: "C-f" } }) } });
  await loop.type("C-x <f1>");
  expect(log).toEqual(["open"]);
});

test("a key that was bound by its Latin letter replays", async () => {
  const { loop, log } = setUp();
  loop.startKbdMacro();
  loop.feed(keyEvent(kbd("ф a")));
  await loop.executeKbdMacro(loop.endKbdMacro());
  expect(log).toEqual(["a", "a"]);
});

test("loops share nothing", async () => {
  const [first, second] = [setUp(), setUp()];
  await first.loop.type("C-u C-x");
  await second.loop.type("a");
  expect([first.log, second.log, commandLoop().commandNames()]).toEqual([[], ["a"], []]);
});

test("a new notation reaches subscribers and messages", () => {
  const loop = commandLoop();
  const seen = [];
  loop.subscribe(() => seen.push(loop.getSnapshot().notation));
  loop.setNotation("pc");
  expect(seen).toEqual(["pc"]);
  loop.feed(key("C-z"));
  expect(loop.getSnapshot().message.text).toBe("Ctrl+Z is undefined");
});
