import {
  allCompletions,
  completionMetadata,
  cycleCompletions,
  flexStyle,
  groupCompletions,
  listCompletions,
  programmedTable,
} from "@keybook/completion";
import { expect, test } from "vitest";
import { shown, tab } from "./support.js";

const names = ["git:pull", "file:open", "git:log"];
const table = programmedTable({
  all: (text, options) => allCompletions(text, names, options),
  metadata: () => ({ category: "command", annotation: () => "table" }),
});

test("a category's override wins over the table, and the table over extra properties", () => {
  const properties = { annotation: () => "extra" };
  const categories = { command: { annotation: () => "category" } };
  expect(completionMetadata("", names, { properties }).annotation?.("")).toBe("extra");
  expect(completionMetadata("", table, { properties }).annotation?.("")).toBe("table");
  expect(completionMetadata("", table, { properties, categories }).annotation?.("")).toBe("category");
});

test("a category's styles come before the general ones", () => {
  const categories = { command: { styles: [flexStyle] } };
  expect(listCompletions("g", table, { categories }).style).toBe("flex");
  expect(listCompletions("g*g", table, { categories }).style).toBe("partial-completion");
  expect(listCompletions("g", names, { categories }).style).toBe("basic");
});

test("the display order applies before the limit, and gives way to a ranking", () => {
  const properties = { displaySort: (candidates: string[]) => candidates.sort() };
  expect(shown("", names, { properties, limit: 1 })).toEqual(["file:open"]);
  expect(shown("p", names, { properties, styles: [flexStyle], limit: 1 })).toEqual(["git:[p]ull"]);
});

test("an annotation follows its candidate, unless there is an affixation", () => {
  const affixation = (candidates: readonly string[]) => candidates.map(() => ({ prefix: "> " }));
  expect(groupCompletions(listCompletions("f", table))[0]?.rows).toMatchObject([
    { prefix: "", suffix: "table" },
  ]);
  const affixed = listCompletions("f", table, { properties: { affixation } });
  expect(groupCompletions(affixed)[0]?.rows).toMatchObject([{ prefix: "> ", suffix: "" }]);
});

test("groups gather their rows, whose ranges follow the shortened label", () => {
  const group = (name: string) => ({ title: name.split(":")[0] ?? "", label: name.split(":")[1] ?? "" });
  expect(
    groupCompletions(listCompletions("p", names, { styles: [flexStyle], properties: { group } })),
  ).toMatchObject([
    { title: "git", rows: [{ text: "git:pull", label: "pull", ranges: [[0, 1]] }] },
    { title: "file", rows: [{ text: "file:open", label: "open", ranges: [[1, 2]] }] },
  ]);
});

test("cycling needs few enough matches, and goes shortest first", () => {
  expect(cycleCompletions("g", table)).toBeUndefined();
  expect(cycleCompletions("", table, { cycleThreshold: 2 })).toBeUndefined();
  expect(cycleCompletions("g", table, { categories: { command: { cycleThreshold: 2 } } })).toEqual({
    start: 0,
    end: 1,
    candidates: ["git:log", "git:pull"],
  });
});

test("cycling can have an order of its own", () => {
  const options = {
    cycleThreshold: Infinity,
    properties: { cycleSort: (all: string[]) => all.sort().reverse() },
  };
  expect(cycleCompletions("", names, options)?.candidates).toEqual(["git:pull", "git:log", "file:open"]);
});

test.each(["m", "m-f"])("an ignored candidate does not hold up %s", (text) => {
  const properties = { ignored: (name: string) => name.endsWith(".o") };
  expect(tab(text, ["my-file.c", "my-file.o"], { properties })).toBe("my-file.c|");
  expect(tab(text, ["my-file.o"], { properties })).toBe("my-file.o|");
});
