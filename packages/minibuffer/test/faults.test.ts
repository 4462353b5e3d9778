import { Quit } from "@keybook/commands";
import { completingRead, readPassword, readRegexp, readString, yOrN } from "@keybook/minibuffer";
import { afterEach, expect, test, vi } from "vitest";
import { setUp } from "./support.js";

afterEach(() => void vi.useRealTimers());

test("a slip onto M-r does not put the rest of a password in a history", async () => {
  const { minibuffer, type } = setUp();
  const answer = readPassword(minibuffer, "");
  await type("sec M-r ret RET");
  expect(minibuffer.history("history-search").items).toEqual([]);
  expect(await answer).toBe("secret");
});

test("hooks are not told a password, whether it is typed or pasted", async () => {
  const { minibuffer, type } = setUp();
  const told: unknown[] = [];
  for (const hook of ["preCommand", "postCommand"] as const)
    minibuffer.loop.on(hook, ({ keys, event, args }) => told.push([keys, event, args]));
  const answer = readPassword(minibuffer, "");
  minibuffer.loop.insertText("ab");
  await type("c RET");
  expect(await answer).toBe("abc");
  expect(told).toEqual(Array(6).fill([[], undefined, undefined]));
});

test("a display that throws is reported, and the prompt still works", async () => {
  const { minibuffer, type } = setUp();
  const [error, onError] = [new Error("display"), vi.fn()];
  minibuffer.loop.on("error", onError);
  minibuffer.subscribe(() => {
    throw error;
  });
  const answer = readString(minibuffer, "");
  await type("ok RET");
  expect(await answer).toBe("ok");
  expect(onError).toHaveBeenCalledWith(error);
  expect(minibuffer.loop.getSnapshot()).toMatchObject({ busy: false, depth: 0 });
});

test("RET that waits for a source which fails shows why, and a second RET takes the text", async () => {
  const { minibuffer, type, message } = setUp({ live: true });
  const answer = completingRead(minibuffer, "", () => Promise.reject(new Error("Offline")));
  await type("");
  expect([await type("x RET"), message()]).toEqual(["x|", "Offline"]);
  await type("RET");
  expect(await answer).toBe("x");
});

test.each([readString, readRegexp])("the prompt says that its history cannot be read: %o", async (read) => {
  const setItem = vi.fn();
  const { minibuffer, type, message } = setUp({ storage: { getItem: () => '{"version":2}', setItem } });
  void read(minibuffer, "");
  expect(message()).toMatch("from a later release");
  await type("a RET");
  void read(minibuffer, "");
  expect([message(), setItem.mock.calls]).toEqual([undefined, []]);
});

test("a failure to save an answer is still on show once the prompt has closed", async () => {
  const setItem = (): never => {
    throw new Error("Full");
  };
  const { minibuffer, type } = setUp({ storage: { getItem: () => null, setItem } });
  const answer = readString(minibuffer, "");
  await type("a RET");
  expect(await answer).toBe("a");
  expect(minibuffer.loop.getSnapshot().message?.text).toMatch(/Cannot save .*Full/);
});

test("Escape cancels a one-key question even where it is Meta", async () => {
  const { minibuffer, type } = setUp();
  const answer = yOrN(minibuffer, "Go on?").catch((error: unknown) => error);
  expect(await type("<escape>")).toBeUndefined();
  expect(await answer).toBeInstanceOf(Quit);
});

test("a question with a timeout of Infinity does not answer itself", () => {
  vi.useFakeTimers();
  const { minibuffer } = setUp();
  void yOrN(minibuffer, "Erase?", { timeout: { milliseconds: Infinity, answer: true } });
  vi.runAllTimers();
  expect(minibuffer.getSnapshot()?.prompt).toBe("Erase? (y or n) ");
});
