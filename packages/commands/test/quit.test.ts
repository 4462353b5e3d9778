import { type CommandContext, Quit } from "@keybook/commands";
import { expect, test, vi } from "vitest";
import { gate, key, setUp } from "./support.js";

const never = (): Promise<never> => new Promise(() => {});

test("C-g cancels a prefix", async () => {
  const { loop, log, shown } = setUp();
  await loop.type("C-u C-x C-g");
  expect([shown(), loop.getSnapshot().waiting]).toEqual(["Quit", false]);
  await loop.type("a");
  expect(log).toEqual(["a"]);
});

test("without a preset Escape quits too, but only when there is something to quit", () => {
  const { loop } = setUp({}, { preset: [] });
  expect(["<escape>", "C-g", "C-x", "<escape>"].map((text) => loop.feed(key(text)))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(loop.quit()).toBe(false);
});

test("C-g aborts a command's signal, drops the keys before it, and frees the loop from one that hangs", async () => {
  let signal: AbortSignal | undefined;
  const hang = (context: CommandContext): unknown => {
    signal = context.signal;
    return never();
  };
  const { loop, log } = setUp({ h: "hang" }, { commands: { hang } });
  await loop.type("h a a C-g b");
  expect(signal?.reason).toBeInstanceOf(Quit);
  expect(log).toEqual(["b"]);
});

test("C-g cancels a read, and the command may carry on", async () => {
  const ask = (): unknown => loop.readEvent().catch((error) => log.push(error.name));
  const { loop, log } = setUp({ k: "ask" }, { commands: { ask } });
  await loop.type("k C-g a");
  expect(log).toEqual(["Quit", "a"]);
});

test("inhibitQuit puts a quit off until its body has ended", async () => {
  const { promise, open } = gate();
  async function save(): Promise<void> {
    await loop.inhibitQuit(() => promise.then(() => log.push("saved")));
    log.push("not reached");
  }
  const { loop, log } = setUp({ s: "save" }, { commands: { save } });
  const done = loop.type("s C-g a");
  expect([log.length, loop.getSnapshot().busy]).toEqual([0, true]);
  open();
  await done;
  expect(log).toEqual(["saved", "a"]);
});

test("withLocalQuit lets one part be quit inside inhibitQuit", async () => {
  const aborted = vi.fn();
  const work = (): unknown =>
    loop.inhibitQuit(async () => {
      const value = await loop.withLocalQuit((signal) => {
        signal.addEventListener("abort", aborted);
        return never();
      });
      log.push(`cleaned up after ${value}`);
    });
  const { loop, log, shown } = setUp({ w: "work" }, { commands: { work } });
  await loop.type("w C-g");
  expect([log, shown(), aborted.mock.calls.length]).toEqual([["cleaned up after undefined"], "Quit", 1]);
  expect(await loop.withLocalQuit(() => 5)).toBe(5);
});
