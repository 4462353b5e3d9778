import { PassThrough } from "node:stream";
import { keymap } from "@keybook/keymap";
import { bindKeys } from "@keybook/terminal";
import { expect, onTestFinished, test } from "vitest";

const patience = { timeout: 30_000 };

function bind(input: PassThrough, log: string[], bindings: Record<string, string>, options = {}): () => void {
  const handler = (name: string) => () => log.push(name) && name !== "decline";
  const handlers = Object.fromEntries(Object.values(bindings).map((name) => [name, handler(name)]));
  const stop = bindKeys(input, keymap(bindings), handlers, options);
  onTestFinished(stop);
  return stop;
}

test("sequences, Escape, clicks and pastes", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  bind(
    input,
    log,
    { "C-x C-f": "open", "C-x <mouse-1>": "click", q: "quit", Escape: "escape" },
    {
      onPaste: (text: string) => log.push(`paste ${text}`),
      onPending: (keys: string[]) => log.push(`[${keys}]`),
    },
  );
  input.write("\x18\x06\x1b[200~q\x1b[201~\x18\x1b[<0;1;1M\x1b[<0;1;1m\x1b");
  await expect.poll(() => log.join(), patience).toBe("[C-x],[],open,paste q,[C-x],[],click,escape");
});

test("the latest call wins, may decline, and shares prefixes with the others", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  bind(input, log, { a: "old-a", b: "old-b", "C-x c": "old-c" });
  const stop = bind(input, log, { a: "new-a", b: "decline", "C-x d": "new-d", c: "plain-c" });
  input.write("ab\x18c\x18d");
  await expect.poll(() => log.join(), patience).toBe("new-a,decline,old-b,old-c,new-d");
  stop();
  input.write("a");
  await expect.poll(() => log.at(-1), patience).toBe("old-a");
});

test("stopping pauses the stream, and keys typed ahead wait for the next reader", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  const stop = bindKeys(input, keymap({ q: "quit" }), { quit: () => stop() });
  input.write("qa");
  await expect.poll(() => input.isPaused(), patience).toBe(true);
  bind(input, log, { a: "later" });
  await expect.poll(() => log, patience).toEqual(["later"]);
});

test("a wrong Escape wait is refused", () => {
  expect(() => bind(new PassThrough(), [], {}, { escapeWait: -1 })).toThrow(
    "escapeWait must be milliseconds",
  );
});

test("a class's methods are handlers, with their this, but what all objects inherit is not", async () => {
  class Counter {
    count = 0;
    add() {
      this.count++;
    }
  }
  const [input, log, counter] = [new PassThrough(), [] as string[], new Counter()];
  bind(input, log, { t: "beneath" });
  onTestFinished(bindKeys(input, keymap({ a: "add", t: "toString" }), counter as never));
  input.write("at");
  await expect.poll(() => [counter.count, ...log], patience).toEqual([1, "beneath"]);
});

test("the timeout ends a sequence without waiting for a key, and so does stopping", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  const onPending = (keys: string[]) => log.push(`[${keys}]`);
  bind(input, log, { "g g": "top" }, { timeout: 20, onPending });
  const stop = bind(input, log, { "z z": "centre" }, { timeout: Number.POSITIVE_INFINITY, onPending });
  input.write("zg");
  await expect.poll(() => log.join(), patience).toBe("[z],[],[g],[]");
  input.write("z");
  await expect.poll(() => log.at(-1), patience).toBe("[z]");
  stop();
  expect(log.at(-1)).toBe("[]");
});

test("a key that ran a command begins no sequence in an earlier call", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  bind(input, log, { "g g": "old" });
  bind(input, log, { g: "new" });
  input.write("gg");
  await expect.poll(() => log, patience).toEqual(["new", "new"]);
});

test("as in a page, Escape ends only the prefix, and a repeat neither continues nor begins one", async () => {
  const [input, log] = [new PassThrough(), [] as string[]];
  bind(input, log, { "d d": "delete", Escape: "close", j: "down", q: "quit" }, { repeat: false });
  const repeat = (letter: string) => `\x1b[${letter.charCodeAt(0)};1:2u`;
  input.write(`d${repeat("d")}\x1b[27u${repeat("d")}dj${repeat("j")}q`);
  await expect.poll(() => log, patience).toEqual(["down", "quit"]);
});
