import { commandLoop, Quit } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { createMinibuffer, readString } from "@keybook/minibuffer";
import { afterEach, expect, test, vi } from "vitest";
import { setUp } from "./support.js";

afterEach(() => void vi.useRealTimers());

test("a script needs no set-up, and loses nothing that is typed ahead of its next prompt", async () => {
  const minibuffer = createMinibuffer();
  const answers = (async () => [
    await readString(minibuffer, "First: "),
    await readString(minibuffer, "Second: "),
  ])();
  await minibuffer.loop.type("Ada <return> Lovelace RET");
  expect(await answers).toEqual(["Ada", "Lovelace"]);
});

test.each([
  ["<left> <left> X", "one tX|wo"],
  ["<home> <delete> <end> <backspace>", "ne tw|"],
  ["C-a DEL C-b C-d C-f", "n|e two"],
  ["M-b C-k C-a C-y", "two|one "],
  ["M-DEL M-<backspace> C-y C-y", "one twoone two|"],
  ["C-a M-d M-f", " two|"],
  ["C-u 3 ! M-- C-f", "one two!!|!"],
  ["C-t", "one tow|"],
  ["C-q 101 RET S-SPC", "one twoA |"],
  ["abc M-DEL C-/", "one twoabc|"],
  ["abc M-DEL C-/ C-/ C-/", "one two|"],
  ["e \u0301 👍 🏽 DEL C-b", "one two|e\u0301"],
])("editing with %s", async (keys, expected) => {
  const { minibuffer, type } = setUp();
  void readString(minibuffer, "", { initial: "one two" });
  expect(await type(keys)).toBe(expected);
});

test("the snapshot is stable, and subscribers hear of each change", async () => {
  const { minibuffer, type } = setUp();
  const { subscribe, getSnapshot, submit } = minibuffer;
  const seen: (string | undefined)[] = [];
  subscribe(() => seen.push(getSnapshot()?.text));
  const answer = readString(minibuffer, "Name: ", { initial: "ab", point: 1, defaults: "x" });
  expect(getSnapshot()).toMatchObject({
    prompt: "Name: ",
    point: 1,
    defaultValue: "x",
    depth: 1,
    hidden: false,
  });
  expect(getSnapshot()).toBe(getSnapshot());
  await type("-");
  submit();
  expect([await answer, seen]).toEqual(["a-b", ["ab", "a-b", undefined]]);
});

test.each(["C-g", "<escape>"])("%s cancels", async (keys) => {
  const minibuffer = createMinibuffer();
  const outcome = readString(minibuffer, "").catch((error) => error);
  await minibuffer.loop.type(keys);
  expect(await outcome).toBeInstanceOf(Quit);
});

test("so do cancel, a signal and three Escapes, but C-g after C-u cancels only the argument", async () => {
  const { minibuffer, type } = setUp();
  const controller = new AbortController();
  for (const cancel of [minibuffer.cancel, () => type("ESC ESC ESC"), () => controller.abort(new Quit())]) {
    const outcome = readString(minibuffer, "", { signal: controller.signal }).catch((error) => error);
    expect(await type("C-u C-g a")).toBe("a|");
    await cancel();
    expect(await outcome).toBeInstanceOf(Quit);
  }
  await expect(readString(minibuffer, "", { signal: controller.signal })).rejects.toBeInstanceOf(Quit);
  expect(minibuffer.getSnapshot()).toBeUndefined();
});

test("typing beats the application's letters, its local map is off, and its global chords still work", async () => {
  const run = vi.fn();
  const maps = { global: keymap({ j: "run", "g g": "run", "C-s": "run" }), local: keymap({ "C-o": "run" }) };
  const { minibuffer, type } = setUp({ loop: commandLoop({ maps, commands: { run } }) });
  void readString(minibuffer, "");
  expect(await type("jgg C-o C-s")).toBe("jgg|");
  expect(run).toHaveBeenCalledTimes(1);
});

test("the maps inherit, and a prompt can add its own", async () => {
  const { minibuffer, type } = setUp();
  const { editing, plain, completion, mustMatch } = minibuffer.maps;
  expect([plain, completion, mustMatch].map(({ parents }) => parents)).toEqual([
    [editing],
    [plain],
    [completion],
  ]);
  editing.set("<f2>", "beginning-of-line");
  void readString(minibuffer, "", {
    map: keymap({ "C-o": "date" }),
    commands: { date: () => minibuffer.loop.insertText("today") },
  });
  expect(await type("! <f2> C-o")).toBe("today|!");
});

test("a message goes at its timeout, or at the next key", async () => {
  vi.useFakeTimers();
  const { minibuffer, type, message } = setUp({ messageTimeout: 500 });
  void readString(minibuffer, "");
  await type("M-p");
  expect([message(), minibuffer.loop.getSnapshot().message]).toEqual(["No earlier answer", undefined]);
  vi.advanceTimersByTime(500);
  expect(message()).toBeUndefined();
  await type("M-p a");
  expect(message()).toBeUndefined();
});

test("a prompt opens inside another only when that is enabled", async () => {
  const { minibuffer, type } = setUp();
  void readString(minibuffer, "", { initial: "outer" });
  await expect(readString(minibuffer, "")).rejects.toThrow("already open");
  const inner = readString(minibuffer, "", { recursive: true });
  expect(minibuffer.getSnapshot()?.depth).toBe(2);
  expect([await type("in RET !"), await inner]).toEqual(["outer!|", "in"]);
});

test("text pasted while a command gets ready to prompt waits for the prompt", async () => {
  const { minibuffer, type } = setUp();
  void minibuffer.loop.callInteractively(() => Promise.resolve().then(() => readString(minibuffer, "")));
  expect(minibuffer.loop.insertText("early")).toBe(true);
  expect(await type("!")).toBe("early!|");
});

test("pasted text is text, on one line", async () => {
  const { minibuffer, type } = setUp();
  void readString(minibuffer, "");
  minibuffer.loop.insertText("a\r\nb?\n");
  expect(await type("")).toBe("a b?|");
});
