import {
  allCompletions,
  type Collection,
  completionBoundaries,
  testCompletion,
  tryCompletion,
} from "@keybook/completion";
import fc from "fast-check";
import { expect, test } from "vitest";
import { treeTable } from "./support.js";

const sizes = { foobar: 1, foobaz: 2, other: 3 };

test.each<[string, Collection<number>]>([
  ["an array", Object.keys(sizes)],
  ["pairs", Object.entries(sizes)],
  ["a Map", new Map(Object.entries(sizes))],
  ["a Set", new Set(Object.keys(sizes))],
  ["an object", sizes],
])("%s is a collection", (_, collection) => {
  expect(tryCompletion("f", collection)).toEqual({ type: "completed", text: "fooba" });
  expect(tryCompletion("other", collection)).toEqual({ type: "sole" });
  expect(tryCompletion("x", collection)).toEqual({ type: "none" });
  expect(allCompletions("f", collection)).toEqual(["foobar", "foobaz"]);
  expect([testCompletion("foobar", collection), testCompletion("foo", collection)]).toEqual([true, false]);
  expect(completionBoundaries("f", collection, { suffix: "oo" })).toEqual({ start: 0, end: 2 });
});

test("a predicate sees each value", () => {
  expect(allCompletions("", sizes, { predicate: (_, size) => size > 1 })).toEqual(["foobaz", "other"]);
});

test("regexps all apply, follow ignoreCase and keep no state", () => {
  expect(allCompletions("", sizes, { regexps: [/o/g, /BA/], ignoreCase: true })).toEqual([
    "foobar",
    "foobaz",
  ]);
  expect(allCompletions("", sizes, { regexps: [/BA/] })).toEqual([]);
});

test("an object offers only its own keys, whatever they are called", () => {
  expect(testCompletion("constructor", {})).toBe(false);
  expect(allCompletions("", JSON.parse('{"__proto__": 1}'))).toEqual(["__proto__"]);
  expect(allCompletions("", { all: () => [], test: () => true })).toEqual(["all", "test"]);
});

test("something that is no collection is refused", () => {
  expect(() => allCompletions("", "abc" as never)).toThrow(/must be an array.*this is string/);
});

test("a programmed table completes one field", () => {
  const table = treeTable(["/usr/share/doc", "/usr/sbin/cron"]);
  expect(tryCompletion("/usr/sh", table)).toEqual({ type: "completed", text: "/usr/share/" });
  expect(allCompletions("/usr/s", table)).toEqual(["share/", "sbin/"]);
  expect(completionBoundaries("/usr/sh", table, { suffix: "e/doc" })).toEqual({ start: 5, end: 1 });
});

test("case is ignored in any script", () => {
  const words = ["İstanbul", "ΟΔΟΣ", "Привет", "𐐀𐐁"];
  const found = ["ist", "οδος", "пр", "𐐨"].flatMap((text) =>
    allCompletions(text, words, { ignoreCase: true }),
  );
  expect(found).toEqual(words);
});

test("completion never ends inside an astral character", () => {
  expect(tryCompletion("a", ["ab😀", "ab😁"])).toEqual({ type: "completed", text: "ab" });
});

test("completing loses no match, and leaves nothing more to add", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "😀", "😁"), maxLength: 5 });
  const property = fc.property(fc.array(word), word, (words, text) => {
    const result = tryCompletion(text, words);
    const completed = result.type === "completed" ? result.text : text;
    expect(allCompletions(completed, words)).toEqual(words.filter((candidate) => candidate.startsWith(text)));
    expect({ text: completed, ...tryCompletion(completed, words) }.text).toBe(completed);
  });
  fc.assert(property, { seed: 1 });
});
