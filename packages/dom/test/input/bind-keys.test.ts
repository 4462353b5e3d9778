import { formatKeys, speakKeys } from "@keybook/core";
import {
  type BindOptions,
  bindKeys,
  detectPlatform,
  type KeyHandler,
  layoutNotation,
  readKeyboardEvent,
} from "@keybook/dom";
import { type Keymaps, keymap } from "@keybook/keymap";
import { afterEach, expect, test, vi } from "vitest";
import { keydown, letter } from "./keydown.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

function setUp(
  maps: Keymaps | (() => Keymaps),
  handlers: Record<string, KeyHandler> = {},
  options?: BindOptions,
) {
  const target = new EventTarget();
  const ran: string[] = [];
  const record: KeyHandler = (_, { command }) => ran.push(command);
  const stop = bindKeys(target, maps, { one: record, two: record, ...handlers }, options);
  /** Whether each event was used. */
  const press = (...events: Event[]): boolean[] => events.map((event) => !target.dispatchEvent(event));
  return { ran, press, stop };
}

test("the platform is detected at the call, and decides Mod", () => {
  const names = { MacIntel: "mac", iPad: "mac", Win32: "windows", "Linux x86_64": "linux" };
  for (const [platform, expected] of Object.entries(names)) {
    vi.stubGlobal("navigator", { platform });
    expect(detectPlatform()).toBe(expected);
    const { press } = setUp(keymap({ "Mod+S": "one" }));
    expect(press(letter("s", "cmd"), letter("s", "ctrl"))).toEqual([expected === "mac", expected !== "mac"]);
  }
});

test("a handler is given the keys and the binding's data", () => {
  const run = vi.fn();
  const event = letter("g");
  setUp(keymap({ "g g": { command: "run", args: 3 } }), { run }).press(letter("g"), event);
  expect(run.mock.calls).toMatchObject([[event, { command: "run", keys: ["g", "g"], binding: { args: 3 } }]]);
});

test("a declined key goes to the next map, and then to the browser", () => {
  const { ran, press } = setUp([keymap({ a: "no", b: "no" }), keymap({ a: "one" })], { no: () => false });
  expect(press(letter("a"), letter("b"))).toEqual([true, false]);
  expect(ran).toEqual(["one"]);
});

test("a macro, and a command with no handler, are passed over", () => {
  const { ran, press } = setUp([keymap({ a: { macro: "b" }, c: "missing" }), keymap({ a: "one", b: "two" })]);
  expect(press(letter("a"), letter("c"))).toEqual([true, false]);
  expect(ran).toEqual(["one"]);
});

test("edits, and a function of maps, take effect at the next press", () => {
  let map = keymap({ a: "one" });
  const { ran, press } = setUp(() => map);
  press(letter("a"));
  map.set("a", "two");
  press(letter("a"));
  map = keymap();
  press(letter("a"));
  expect(ran).toEqual(["one", "two"]);
});

test("Escape as Meta and shift translation are off unless asked for", () => {
  const map = keymap({ "M-x": "one", "C-z": "two" });
  const presses = (): Event[] => [keydown("Escape", "Escape", 27), letter("x"), letter("Z", "ctrl shift")];
  expect(setUp(map).press(...presses())).toEqual([false, false, false]);
  const emacs = setUp(map, {}, { escapeAsMeta: true, shiftTranslation: true });
  emacs.press(...presses());
  expect(emacs.ran).toEqual(["one", "two"]);
});

test("the timeout drops a sequence, counting from its last key", () => {
  vi.useFakeTimers();
  const onPending = vi.fn();
  const { ran, press } = setUp(keymap({ "a b c": "one" }), {}, { timeout: 1000, onPending });
  press(letter("a"));
  vi.advanceTimersByTime(1000);
  expect(onPending.mock.calls).toEqual([[["a"]], [[]]]);
  for (const key of "bcabc") {
    press(letter(key));
    vi.advanceTimersByTime(900);
  }
  expect(ran).toEqual(["one"]);
});

test("presses that differ only in a lock, a modifier or a position are not taken for each other", () => {
  const { ran, press } = setUp(keymap({ G: "one", g: "two", "<kp-1>": "one", "1": "two" }));
  press(
    letter("G"),
    letter("G", "CapsLock"),
    letter("G", "alt"),
    keydown("1", "Numpad1", 49),
    keydown("1", "Digit1", 49),
  );
  expect(ran).toEqual(["one", "two", "one", "two"]);
});

test("a class's methods are handlers, with their this", () => {
  class Counter {
    count = 0;
    add() {
      this.count++;
    }
  }
  const [target, counter] = [new EventTarget(), new Counter()];
  bindKeys(target, keymap({ a: "add", t: "toString" }), counter as never);
  expect([letter("a"), letter("t")].map((event) => !target.dispatchEvent(event))).toEqual([true, false]);
  expect(counter.count).toBe(1);
});

const repeated = (key: string): Event => Object.assign(letter(key), { repeat: true });

test("a repeat neither continues a prefix nor begins one", () => {
  const { ran, press } = setUp(keymap({ "d d": "one" }));
  expect(press(letter("d"), repeated("d"), repeated("d"))).toEqual([true, true, true]);
  expect(ran).toEqual([]);
  press(letter("d"), repeated("d"), letter("d"));
  expect(ran).toEqual(["one"]);
});

test("repeats can be turned off for a call or a binding, and are still kept from the browser", () => {
  const off = setUp(keymap({ a: "one", b: { command: "two", repeat: true } }), {}, { repeat: false });
  const on = setUp(keymap({ a: { command: "one", repeat: false }, b: "two" }));
  for (const { ran, press } of [off, on]) {
    expect(press(letter("a"), repeated("a"), letter("b"), repeated("b"))).not.toContain(false);
    expect(ran).toEqual(["one", "two", "two"]);
  }
});

test("a position is bound whatever it types, a dead key's too, but after what it types", () => {
  const map = keymap({
    "<code-KeyW>": "one",
    "Ctrl+<code-KeyW>": "one",
    "<code-Backquote>": "one",
    ц: "two",
  });
  const { ran, press } = setUp(map, {}, { platform: "linux" });
  const azerty = [keydown("z", "KeyW", 90), keydown("z", "KeyW", 90, "ctrl"), keydown("w", "KeyZ", 87)];
  expect(press(...azerty, keydown("Dead", "Backquote", 220))).toEqual([true, true, false, true]);
  expect(press(keydown("ł", "KeyW", 87, "AltGraph"), keydown("ц", "KeyW", 87))).toEqual([false, true]);
  expect(ran).toEqual(["one", "one", "one", "two"]);
  expect(readKeyboardEvent(azerty[1], { positions: true })?.candidates).toEqual(["C-z", "C-<code-KeyW>"]);
});

test("a dead key keeps a prefix, and no default binding takes it", () => {
  const { ran, press } = setUp(keymap({ "g g": "one", "<t>": "two" }));
  const dead = () => keydown("Dead", "BracketLeft", 221);
  expect(press(dead(), letter("g"), dead(), letter("g"))).toEqual([false, true, false, true]);
  expect(ran).toEqual(["one"]);
});

test("a position is labelled for the user's layout where the browser tells it, and else for the US one", async () => {
  const keys = "Ctrl+<code-KeyW> <code-Minus>";
  const getLayoutMap = async () => new Map(Object.entries({ KeyW: "z", Minus: "ß" }));
  vi.stubGlobal("navigator", { keyboard: { getLayoutMap } });
  expect(formatKeys(keys, await layoutNotation("pc"))).toBe("Ctrl+Z ß");
  expect(speakKeys("<code-KeyW>", await layoutNotation("mac"))).toBe("Z");
  for (const keyboard of [undefined, { getLayoutMap: () => Promise.reject(new Error("In a frame")) }]) {
    vi.stubGlobal("navigator", { keyboard });
    expect(formatKeys(keys, await layoutNotation("pc"))).toBe("Ctrl+W -");
  }
  expect(formatKeys(keys)).toBe("C-<code-KeyW> <code-Minus>");
});
