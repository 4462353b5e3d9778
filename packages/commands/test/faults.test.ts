import { commandLoop } from "@keybook/commands";
import { composeKeymaps, keymap } from "@keybook/keymap";
import { afterEach, expect, test, vi } from "vitest";
import { key, setUp } from "./support.js";

afterEach(() => void vi.useRealTimers());

test("a subscriber that throws is reported, and holds up neither the loop nor the others", async () => {
  const { loop, log } = setUp();
  const [error, other, onError] = [new Error("display"), vi.fn(), vi.fn()];
  loop.on("error", onError);
  loop.on("error", () => loop.message("Something went wrong"));
  loop.subscribe(() => {
    throw error;
  });
  loop.subscribe(other);
  expect(loop.feed(key("C-x"))).toBe(true);
  expect(onError.mock.calls).toEqual([[error]]);
  expect(other).toHaveBeenCalled();
  await loop.type("C-f a");
  expect(log).toEqual(["open", "a"]);
});

test("a command may reject with something that has no text", async () => {
  const { loop, log, shown } = setUp(
    { x: "x" },
    { commands: { x: () => Promise.reject(Object.create(null)) } },
  );
  await loop.type("x");
  expect(shown()).toBe("An error that cannot be shown as text");
  await loop.type("a");
  expect(log).toEqual(["a"]);
});

test("an asynchronous hook that fails is reported", async () => {
  const { loop, shown } = setUp();
  loop.on("postCommand", () => Promise.reject(new Error("autosave")));
  await loop.type("a");
  await vi.waitFor(() => expect(shown()).toBe("autosave"));
});

test("the snapshot is stable, and follows each key, when a function makes the maps anew", async () => {
  let inner = keymap({ a: "first" });
  const { getSnapshot, type } = commandLoop({ maps: () => composeKeymaps([inner]) });
  const before = getSnapshot();
  expect(getSnapshot()).toBe(before);
  inner = keymap({ a: "second" });
  await type("z");
  expect(getSnapshot().maps[0]?.whereIs("second")).toEqual([["a"]]);
  expect(getSnapshot()).toBe(getSnapshot());
});

test("a timeout of Infinity is never", () => {
  vi.useFakeTimers();
  const timeout = Infinity;
  const [prefix, transient, reading] = [setUp({}, { timeout }).loop, setUp().loop, setUp().loop];
  prefix.feed(key("C-x"));
  transient.setTransientMap(keymap(), { timeout });
  void reading.readEvent({ timeout });
  vi.runAllTimers();
  expect(prefix.getSnapshot().pending).toEqual(["C-x"]);
  expect(transient.getSnapshot().transient).toHaveLength(1);
  expect(reading.getSnapshot().reading).toBe(true);
});
