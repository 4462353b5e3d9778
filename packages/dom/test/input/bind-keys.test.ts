import { type BindOptions, bindKeys, detectPlatform, type KeyHandler } from "@keybook/dom";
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
