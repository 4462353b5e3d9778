import { type CompletionSource, completionAtPoint, completionInRegion } from "@keybook/completion";
import { expect, test, vi } from "vitest";
import { treeTable } from "./support.js";

const table = ["print", "println", "parse-int", "parse-float"];

function wordSource(words: string[], exclusive = true): CompletionSource {
  return (text, point) => ({
    start: text.lastIndexOf(" ", point - 1) + 1,
    end: point,
    table: words,
    exclusive,
  });
}

test("a region is completed in place, and listed with offsets in the new text", () => {
  expect(completionInRegion("x = pa(1)", { start: 4, end: 6, table })).toMatchObject({
    type: "partial",
    text: "x = parse-(1)",
    point: 10,
    list: { start: 4, end: 10, total: 2 },
  });
});

test.each([
  ["p-i", [["parse-int", "finished"]]],
  ["println", [["println", "finished"]]],
  ["pr", [["print", "exact"]]],
  ["pa", []],
])("the exit function hears what became of %s", (text, calls) => {
  const exit = vi.fn();
  completionInRegion(text, { start: 0, end: text.length, table, properties: { exit } });
  expect(exit.mock.calls).toEqual(calls);
});

test("under the cycle threshold the first candidate is put in", () => {
  const exit = vi.fn();
  expect(
    completionInRegion("(pa)", { start: 1, end: 3, table, properties: { exit } }, { cycleThreshold: 2 }),
  ).toMatchObject({
    type: "cycling",
    text: "(parse-int)",
    list: { start: 1, end: 10, matches: [{ text: "parse-int" }, { text: "parse-float" }] },
  });
  expect(exit.mock.calls).toEqual([["parse-int", "sole"]]);
});

test("a completed field that leads to another is not finished", () => {
  const tree = { ...treeTable(["usr/share"]), test: () => true };
  expect(completionInRegion("u", { start: 0, end: 1, table: tree })).toMatchObject({
    type: "exact",
    text: "usr/",
  });
});

test("a region's predicate narrows its table", () => {
  const predicate = (name: string) => name.endsWith("ln");
  expect(completionInRegion("p", { start: 0, end: 1, table, predicate })).toMatchObject({ text: "println" });
});

test("point must be in the region", () => {
  expect(() => completionInRegion("abc", { start: 0, end: 1, table }, { point: 3 })).toThrow(
    "must enclose point 3",
  );
});

test("the first source that answers is exclusive, unless it says otherwise", () => {
  const sources = (exclusive: boolean) => [
    () => undefined,
    wordSource(["red"], exclusive),
    wordSource(["green"]),
  ];
  expect(completionAtPoint("a g b", sources(true), { point: 3 })).toEqual({ type: "none" });
  expect(completionAtPoint("a g b", sources(false), { point: 3 })).toMatchObject({
    text: "a green b",
    point: 7,
  });
  expect(completionAtPoint("a r", sources(false))).toMatchObject({ text: "a red" });
});
