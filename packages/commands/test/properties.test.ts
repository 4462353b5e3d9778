import { type CommandContext, formatMacro, parseMacro, readQuotedChar } from "@keybook/commands";
import { joinKey, kbd } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import fc from "fast-check";
import { expect, test } from "vitest";
import { key, setUp } from "./support.js";

const options = { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 300) };
const tick = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

const words =
  "a,b,z,C-x,C-f,C-u,M-0,M--,2,ESC,C-g,<f3>,<f4>,C-x e,C-x z,h,s,f,k,q,t,m,r,<down-mouse-1>,A".split(",");

test("no key sequence throws, or leaves the loop stuck after C-g", { timeout: 300_000 }, async () => {
  const commands = {
    hang: () => new Promise(() => {}),
    soon: tick,
    fail: () => Promise.reject(new RangeError("meant")),
    keys: ({ loop }: CommandContext) => loop.readKeySequence(),
    quote: ({ loop }: CommandContext) => readQuotedChar(loop),
    transient: ({ loop }: CommandContext) => loop.setTransientMap(keymap({ b: "hang" }), { keep: true }),
  };
  const bindings = {
    h: "hang",
    s: "soon",
    f: "fail",
    k: "keys",
    q: "quote",
    t: "transient",
    m: { macro: "s k" },
    r: { macro: "b r" },
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(...words), fc.boolean()), { maxLength: 25, size: "max" }),
      async (steps) => {
        const { loop, log } = setUp(bindings, { commands });
        const faults: unknown[] = [];
        loop.on("error", (error) => error instanceof RangeError || faults.push(error));
        for (const [word, waits] of steps) {
          for (const each of kbd(word)) loop.feed(each);
          if (waits) await tick();
        }
        // A command that reads any key takes the first as its answer.
        loop.feed(key("C-g"));
        await loop.type("C-g");
        expect(loop.getSnapshot()).toMatchObject({
          busy: false,
          waiting: false,
          executingMacro: false,
          transient: [],
        });
        log.length = 0;
        loop.feed(key("a"));
        expect([log, faults]).toEqual([["a"], []]);
      },
    ),
    options,
  );
});

test("commands run in the order of their keys, however long each takes", { timeout: 300_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom("a", "b", "s")), async (letters) => {
      const { loop, log } = setUp({ s: "s" }, { commands: { s: () => tick().then(() => log.push("s")) } });
      await loop.type(letters.join(""));
      expect(log).toEqual(letters);
    }),
    options,
  );
});

test("a macro's text reads back as the macro", () => {
  const character = fc.constantFrom(...'aREM3*;:^\\<>-"é😀 .').map((text) => joinKey([], text));
  const named = fc.constantFrom(...kbd("RET C-x M-1 M-- <left> C-<i> <return> C-M-x <double-mouse-1>"));
  const action = fc.record(
    { command: fc.constantFrom("insert-text", "a b"), args: fc.string({ unit: "binary" }) },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(character, character, named, action)), (macro) => {
      expect(parseMacro(formatMacro(macro))).toEqual(macro);
    }),
    { ...options, numRuns: options.numRuns * 10 },
  );
});
