import { checkKeys } from "@keybook/check";
import { faultsOfKeys } from "@keybook/check/internal";
import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EDITOR } from "./check-support.js";

const RIGHT = [
  ["C-x C-f", "open"],
  ["C-x C-f", "visit"],
  ["C-x C-s", "save"],
  ["C-u C-x C-s", "save"],
  ["Ctrl+Q", "quote"],
  ["C-x 4 f", "open-beside"],
  ["C-@key{RET}", "send"],
  ["D", "delete-all"],
  ["g g", "top"],
];
const keys = fc.constantFrom(...RIGHT.map(([key]) => key), "d", "f", "C-f", "C-s", "C-z", "M-x save");
const commands = fc.constantFrom(...RIGHT.map(([, command]) => command), "delete-old", "about", "nil");
const pair = fc.oneof({ arbitrary: fc.constantFrom(...RIGHT), weight: 4 }, fc.tuple(keys, commands));
const sentence = fc
  .tuple(pair, keys, fc.nat(3))
  .map(
    ([[key, command], other, shape]) =>
      [
        `Type @kbd{${key}} (@code{${command}}).`,
        `@code{${command}} is bound to @kbd{${key}}, unlike @kbd{${other}}.`,
        `Use @kbd{${other}} or @kbd{${key}} (@code{${command}}).`,
        "@keymap{list}",
      ][shape],
  );
const table = fc
  .array(pair, { minLength: 1, maxLength: 4 })
  .map((rows) => rows.map(([key, command]) => `@item ${key}\nDo it (@code{${command}}).\n`).join(""))
  .map((items) => `@table @kbd\n${items}@end table`);
const pages = fc.array(fc.array(fc.oneof(sentence, table), { minLength: 1, maxLength: 3 }), { maxLength: 3 });

test("a build, which passes over the pages that are plainly right, reports just what the whole check does", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(pages, (bodies) => {
      const nodes = bodies.map((body, index) => `@node N${index}\n@chapter C\n\n${body.join("\n\n")}\n`);
      const manual = parseTexinfo(`@node Top\n@top T\n\n${nodes.join("\n")}`);
      const { diagnostics, claims } = checkKeys(manual, { keymap: EDITOR, descriptions: false });
      expect(faultsOfKeys(manual, { keymap: EDITOR })).toEqual(diagnostics);
      if (claims.checked > 0) outcomes.add(diagnostics.length > 0);
    }),
    { seed: 13, numRuns: 400 },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});
