import { formatKeys } from "@keybook/core";
import { keymap, keyReader } from "@keybook/keymap";
import { type InputEvent, inputDecoder } from "@keybook/terminal";
import fc from "fast-check";
import { expect, test } from "vitest";

const options = { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 2000) };
const TIMEOUT = 600_000;

const sequences = `[A [1;5C OP Oa O5P [15;2~ [3$ [[A [Z [27;6;80~ [97:65;6:2u [1089::99;5u [0;;229:97u [57414u
[<0;3;4M [<0;3;4m [<64;1;1M [M!!! [I [200~ [201~ [24;80R [?1;2$y ]11;rgb:0\x07 P>|x\x1b\\ _Gi=1\x1b\\ x [ O`;
const piece = fc.constantFrom(...sequences.split(/\s/).map((rest) => `\x1b${rest}`), ..."aé中😀\r\n\0\x1b");
const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    piece.map((text) => Buffer.from(text)),
  ),
);

/** Real input, with bytes taken out and put in. */
const mutated = fc
  .tuple(fc.array(piece, { maxLength: 12 }), fc.array(edit, { maxLength: 4 }))
  .map(([pieces, edits]) => {
    const bytes = [...Buffer.from(pieces.join(""))];
    for (const [at, count, added] of edits) bytes.splice(at % (bytes.length + 1), count, ...added);
    return Uint8Array.from(bytes);
  });

function decode(bytes: Uint8Array, cuts: number[], pauses = false): InputEvent[] {
  const decoder = inputDecoder();
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  const events = ends.flatMap((end, index) => [
    ...decoder.write(bytes.subarray(ends[index - 1] ?? 0, end)),
    ...(pauses ? decoder.pause() : []),
  ]);
  return [...events, ...decoder.end(), ...decoder.write("q")];
}

test("splitting the bytes anywhere gives the same events", { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(mutated, fc.array(fc.nat()), (bytes, cuts) => {
      const whole = decode(bytes, []);
      expect(decode(bytes, cuts)).toEqual(whole);
      expect(decode(bytes, [...bytes.keys()])).toEqual(whole);
    }),
    options,
  );
});

test("any input gives keys that can be bound and shown, and the decoder recovers", {
  timeout: TIMEOUT,
}, () => {
  fc.assert(
    fc.property(mutated, fc.array(fc.nat(), { maxLength: 3 }), (bytes, cuts) => {
      const events = decode(bytes, cuts, true);
      expect(events.at(-1)).toMatchObject({ key: "q" });
      for (const key of events.flatMap((event) => (event.type === "key" ? event.candidates : []))) {
        const map = keymap();
        map.set([key], "run");
        expect(keyReader(map).feed([key]).type, key).toBe("command");
        expect(formatKeys([key])).toMatch(/^\P{Cc}+$/u);
      }
    }),
    options,
  );
});
