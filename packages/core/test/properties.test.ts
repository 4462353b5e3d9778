import {
  compareKeys,
  formatKeys,
  joinKey,
  KeySyntaxError,
  kbd,
  keyDescription,
  parseKeys,
  readKbdMacro,
  speakKeys,
  splitKey,
} from "@keybook/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const options = { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 1500) };

const names =
  "return tab escape backspace delete deletechar backtab home prior next left up f1 f12 kp-5 kp-enter print menu mouse-1 double-down-mouse-2 wheel-up remap menu-bar openFile XF86Back t i m [";
const base = fc.oneof(
  fc.integer({ min: 33, max: 126 }).map((code) => String.fromCharCode(code)),
  fc.constantFrom(..."éÉжЖßİ中😀€←", "RET", "TAB", "ESC", "DEL", "SPC", "LFD", "NUL"),
  fc.constantFrom(...names.split(" ").map((name) => `<${name}>`), "<Save As>"),
);
const modifiers = fc.subarray(["mod", "alt", "control", "hyper", "meta", "shift", "super"]);
const key = fc.tuple(modifiers, base).map(([held, name]) => joinKey(held, name));
const keys = fc.array(key, { minLength: 1, maxLength: 4 });

test.each(["emacs", "emacs-classic", "naked", "info", "pc", "mac", "vim"])(
  "format, parse, format is stable in %s",
  (notation) => {
    fc.assert(
      fc.property(keys, (sequence) => {
        const text = formatKeys(sequence, notation);
        expect(formatKeys(parseKeys(text, notation), notation)).toBe(text);
      }),
      options,
    );
  },
);

test("keys joined by spaces are read back exactly", () => {
  fc.assert(
    fc.property(keys, (sequence) => {
      expect(parseKeys(sequence.join(" "), "emacs")).toEqual(sequence);
    }),
    options,
  );
});

test("joinKey undoes splitKey", () => {
  fc.assert(
    fc.property(key, (each) => joinKey(splitKey(each).modifiers, splitKey(each).base) === each),
    options,
  );
});

test("the order is a total one", () => {
  fc.assert(
    fc.property(keys, keys, (first, second) => {
      expect(compareKeys(first, second) + compareKeys(second, first)).toBe(0);
      expect(compareKeys(first, second) === 0).toBe(first.join(" ") === second.join(" "));
    }),
    options,
  );
});

const pieces = fc.constantFrom(
  ..."C- M- Ctrl Shift Mod + - < > << >> ⌘ ← RET Page Down 9 * ^ \\ ;; a Z".split(" "),
  " ",
  "\n",
);
const noise = fc
  .array(fc.oneof(pieces, fc.string({ unit: "binary", maxLength: 2 })))
  .map((parts) => parts.join(""));

test.each([parseKeys, kbd, readKbdMacro])("any text gives keys or a located error: %o", (read) => {
  fc.assert(
    fc.property(noise, (text) => {
      try {
        const sequence = read(text).slice(0, 20);
        return [formatKeys(sequence, "pc"), speakKeys(sequence), keyDescription(sequence)].every(
          (shown) => (shown === "") === (sequence.length === 0),
        );
      } catch (error) {
        return error instanceof KeySyntaxError && error.position <= text.length;
      }
    }),
    options,
  );
});
