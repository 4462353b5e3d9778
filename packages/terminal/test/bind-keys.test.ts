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
