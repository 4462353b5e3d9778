import { flexStyle, listCompletions, preparedTable } from "@keybook/completion";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shown } from "./support.js";

const flex = { styles: [flexStyle], ignoreCase: true };

test("runs and the starts of words rank first, then short names", () => {
  const names = ["profile", "fill-line", "find-file", "file-name", "file"];
  expect(shown("file", names, flex)).toEqual([
    "[file]",
    "[file]-name",
    "find-[file]",
    "pro[file]",
    "[fil]l-lin[e]",
  ]);
});

test("the humps of camel case start words", () => {
  expect(shown("of", ["proof", "openLeafFile"], flex)).toEqual(["[o]penLeaf[F]ile", "pro[of]"]);
});

test("scores fall down the list from 1 for an exact match", () => {
  const scores = listCompletions("ab", ["xaxb", "abc", "ab"], flex).matches.map(({ score }) => score);
  expect(scores).toEqual([1, expect.closeTo(0.75), expect.closeTo(1 / 11.5)]);
});

test("a limit keeps the best, and the total counts the rest", () => {
  const list = listCompletions("a", ["xxa", "x-a", "a", "a"], { ...flex, limit: 2 });
  expect([list.matches.map(({ text }) => text), list.total]).toEqual([["a", "x-a"], 3]);
});

test("with no text the table's order stands", () => {
  expect(shown("", preparedTable(["long name", "a", "b"]), { ...flex, limit: 2 })).toEqual([
    "long name",
    "a",
  ]);
});

test("halves of different astral characters do not make a match", () => {
  expect(shown("\u{1F600}", preparedTable(["\u{1F601}\u{1F200}", "a\u{1F600}"]), flex)).toEqual([
    "a[\u{1F600}]",
  ]);
});

test("a prepared table keeps values and metadata", () => {
  const table = preparedTable({ ab: 1, abc: 2 }, { metadata: { category: "command" } });
  const list = listCompletions("a", table, { ...flex, predicate: (_, value) => value === 2 });
  expect(list).toMatchObject({ total: 1, matches: [{ text: "abc" }], metadata: { category: "command" } });
});

test("a predicate may search the table that it filters", () => {
  const table = preparedTable(Array.from({ length: 100 }, (_, number) => `a${number}`));
  const predicate = () => listCompletions("99", table, flex).total === 1;
  expect(listCompletions("a", table, { ...flex, predicate }).total).toBe(100);
});

test("a table spread from a prepared one is searched through its own methods", () => {
  expect(shown("a", { ...preparedTable(["ab"]), all: () => ["ac"] }, flex)).toEqual(["[a]c"]);
});

test("a prepared table answers as its collection does, whatever was typed before", () => {
  const rare = fc.integer({ min: 0x410, max: 0x44f }).map((code) => String.fromCodePoint(code));
  const common = fc.constantFrom("a", "a", "b", "b", "c", "A", "B", "-", "1", "İ", "😀", "😁");
  const unit = fc.oneof({ arbitrary: common, weight: 8 }, { arbitrary: rare, weight: 1 });
  const word = fc.string({ unit, maxLength: 12, size: "max" });
  const name = fc.oneof(
    { arbitrary: word, weight: 30 },
    { arbitrary: word.map((text) => text.repeat(30)), weight: 1 },
  );
  const query = fc.oneof(fc.array(unit, { maxLength: 5 }), fc.constant([..."ab".repeat(18)]));
  const settings = fc.record({
    ignoreCase: fc.boolean(),
    limit: fc.constantFrom(0, 1, 3, 10, Infinity),
    predicate: fc.constantFrom(undefined, (text: string) => text.length % 3 > 0),
  });
  const searches = fc.array(fc.tuple(query, settings, fc.integer({ min: 1, max: 3 })), {
    minLength: 2,
    maxLength: 4,
  });
  const property = fc.property(fc.array(name, { maxLength: 200, size: "max" }), searches, (names, typed) => {
    const table = preparedTable(names);
    for (const [characters, options, stride] of typed) {
      for (let length = characters.length % stride; length <= characters.length; length += stride) {
        const text = characters.slice(0, length).join("");
        const all = { ...options, styles: [flexStyle] };
        expect(listCompletions(text, table, all)).toEqual(listCompletions(text, names, all));
      }
    }
  });
  // Shrinking hundreds of names would take minutes.
  fc.assert(property, { seed: 3, numRuns: 120, endOnFailure: true });
}, 120_000);

test("the best few are the beginning of the whole ranking", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "-"), maxLength: 8 });
  const property = fc.property(
    fc.array(word, { maxLength: 60, size: "max" }),
    word,
    fc.nat(6),
    (names, text, limit) => {
      const { matches } = listCompletions(text, names, flex);
      const scores = matches.map(({ score }) => score ?? 0);
      expect(scores).toEqual(scores.toSorted((first, second) => second - first));
      expect(listCompletions(text, names, { ...flex, limit }).matches).toEqual(matches.slice(0, limit));
    },
  );
  fc.assert(property, { seed: 4 });
});
