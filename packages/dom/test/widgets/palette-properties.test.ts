import { keyContext } from "@keybook/dom/context";
import { paletteState } from "@keybook/dom/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

function search(titles: string[], query: string) {
  const items = titles.map((title) => ({ title }));
  const state = paletteState(keyContext({}), {
    root: () => ({ items }),
    commands: () => [],
    recent: () => [],
  });
  state.open();
  state.setQuery(query);
  return state.getSnapshot().rows;
}

const settings = { seed: 15, numRuns: 200 };
const word = fc.string({ unit: fc.constantFrom(..."abcAÉéñßøİяЖ日本한😀-."), minLength: 1, maxLength: 6 });

test("a title is found by its words in any order, composed or not", () => {
  const shuffled = fc
    .array(word, { minLength: 1, maxLength: 4 })
    .chain((words) => fc.tuple(fc.constant(words), fc.shuffledSubarray(words, { minLength: 1 })));
  fc.assert(
    fc.property(shuffled, ([words, some]) => {
      expect(search([words.join(" ")], some.join("  ").normalize("NFD"))).toHaveLength(1);
    }),
    settings,
  );
});

test("rows have distinct ids, and marks that are in order and split no character", () => {
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), word, (titles, query) => {
      const rows = search(titles, [...query].slice(0, 2).join(""));
      expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
      for (const { title, ranges } of rows) {
        expect(ranges.flat()).toEqual([...new Set(ranges.flat())].sort((first, second) => first - second));
        for (const [start, end] of ranges) expect(title.slice(start, end)).toMatch(/^\P{Cs}+$/u);
      }
    }),
    settings,
  );
});
