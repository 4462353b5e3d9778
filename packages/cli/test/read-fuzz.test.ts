import fc from "fast-check";
import { expect, test } from "vitest";
import { openReader } from "./read-harness.js";

const RUNS = Number(process.env.KEYBOOK_FUZZ_RUNS ?? 3);

/** Keys of the reader and its prompts, but none that could quit. */
const KEYS = [
  ..." \x7f\t\r\r\r\x07\x07\x07\x01\x02\x05\x06\x0c\x0e\x10\x12\x13\x16npu[]<>lrbemfgis,{}0139TLI?N(日",
  ...["\x1b[Z", "\x1b[A", "\x1b[B", "\x08k", "\x1b-", "\x15", "\x1b[200~fr\nost\x1b[201~"],
];
const click = fc
  .tuple(fc.constantFrom(0, 2, 64, 65), fc.integer({ min: 1, max: 40 }), fc.integer({ min: 2, max: 24 }))
  .map(([button, x, y]) => `\x1b[<${button};${x};${y}M${button < 64 ? `\x1b[<${button};${x};${y}m` : ""}`);
const input = fc.oneof({ arbitrary: fc.constantFrom(...KEYS), weight: 8 }, click);
const sessions = fc.sample(fc.array(input, { minLength: 150, maxLength: 150 }), { seed: 7, numRuns: RUNS });

test.each(sessions.map((keys, index) => [index, keys] as const))(
  "after any keys the reader still works: %i",
  async (_, keys) => {
    const { type, press, output, resize } = await openReader();
    for (const [index, key] of keys.entries()) {
      if (index % 50 === 25) resize(20 + index, 5 + (index % 20));
      type(key);
      await new Promise((resolve) => setImmediate(resolve));
    }
    resize(80, 24);
    await press("\x07\x07\x07\x07g(garden)Seeds\r", /Seeds need warmth/);
    expect(output()).not.toMatch(/Cannot read prop|is not a function|is not iterable|Invalid |NaN/);
  },
  120_000,
);
