import {
  allCompletions,
  caseFoldTable,
  completionBoundaries,
  dynamicTable,
  flexStyle,
  lazyTable,
  listCompletions,
  mergedTable,
  type Quoting,
  subvertedTable,
  tableInTurn,
  tableWithCache,
  tableWithContext,
  tableWithPredicate,
  tableWithQuoting,
  tableWithTerminator,
  testCompletion,
  tryCompletion,
} from "@keybook/completion";
import { expect, test, vi } from "vitest";
import { shown, tab, treeTable } from "./support.js";

test("a dynamic table is computed from the text, and filtered", () => {
  expect(
    allCompletions(
      "a",
      dynamicTable((text) => [`${text}.org`, "other"]),
    ),
  ).toEqual(["a.org"]);
});

test("a cached table is computed again only when the text stops growing", () => {
  const compute = vi.fn((text: string) => [`${text}bc`]);
  const table = tableWithCache(compute);
  expect(["a", "ab", "x"].flatMap((text) => allCompletions(text, table))).toEqual(["abc", "abc", "xbc"]);
  expect(compute.mock.calls).toEqual([["a"], ["x"]]);
});

test("a lazy table is made once, on first use, and keeps its fields", () => {
  const make = vi.fn(() => treeTable(["usr/share"]));
  const table = lazyTable(make);
  expect(make).not.toHaveBeenCalled();
  expect(tab("u/s", table)).toBe("usr/share|");
  expect(make).toHaveBeenCalledOnce();
});

test("a case-folding table folds under every style", () => {
  expect(tab("f-f", caseFoldTable(["Find-File"]))).toBe("Find-File|");
  expect(tab("f", caseFoldTable(["Find"], { ignoreCase: false }), { ignoreCase: true })).toBe("none");
});

test("tables in turn stop at the first with a match", () => {
  const table = tableInTurn([["ab"], ["ac", "b"]]);
  expect([allCompletions("a", table), allCompletions("b", table)]).toEqual([["ab"], ["b"]]);
  expect(testCompletion("ac", table)).toBe(true);
});

test("a match that is sole in one of the merged tables is not sole in all", () => {
  expect(tryCompletion("a", mergedTable([["a"], ["ab"]]))).toEqual({ type: "completed", text: "a" });
  expect(tryCompletion("a", mergedTable([["a"], ["a", "b"]]))).toEqual({ type: "sole" });
});

test("a subverted table keeps the fields of the table beneath", () => {
  const table = subvertedTable(treeTable(["/srv/lib/main.c"]), { typed: "@", stored: "/srv/" });
  expect(tab("@l/m", table)).toBe("@lib/main.c|");
  expect(completionBoundaries("@lib/m", table).start).toBe(5);
  expect(tab("lib", table)).toBe("none");
});

test("a table's predicate joins the caller's", () => {
  const table = tableWithPredicate({ a: 1, b: 2, c: 3 }, (_, value) => value > 1);
  expect(allCompletions("", table, { predicate: (name) => name !== "c" })).toEqual(["b"]);
  expect(allCompletions("a", table)).toEqual([]);
});

test("a predicate that is not strict gives way when it leaves nothing", () => {
  const table = tableWithPredicate(["ab", "ac"], (name) => name === "ab", { strict: false });
  expect([allCompletions("a", table), allCompletions("ac", table)]).toEqual([["ab"], ["ac"]]);
});

test("a terminator is added to the sole match only", () => {
  const table = tableWithTerminator(["http", "https", "ftp"], "://");
  expect(["f", "ftp:", "h", "ftp://"].map((text) => tab(text, table))).toEqual([
    "ftp://|",
    "ftp://|",
    "http|",
    "sole",
  ]);
  expect(completionBoundaries("f", table, { suffix: "p://host" }).end).toBe(4);
});

test("a context is left alone", () => {
  const colours = ["red", "green"];
  expect(tab("colour=g", tableWithContext(colours, "colour="))).toBe("colour=green|");
  expect(
    tab(
      "red,g",
      tableWithContext(colours, (text) => text.lastIndexOf(",") + 1),
    ),
  ).toBe("red,green|");
});

const shell: Quoting = {
  unquote: (typed) => typed.replace(/\\(.?)|"/g, "$1"),
  quote: (text, before) => (before.split('"').length % 2 === 0 ? text : text.replaceAll(" ", "\\ ")),
};
const quoted = tableWithQuoting(treeTable(["my docs/a b.txt", "my docs/a c.txt", "music/x"]), shell);

test("what is added to quoted text is quoted in the user's own way", () => {
  expect(tab("my", quoted)).toBe("my\\ docs/|");
  expect(tab('"my', quoted)).toBe('"my docs/|');
  expect(tryCompletion("my\\ docs/", quoted)).toEqual({ type: "completed", text: "my\\ docs/a\\ " });
  expect(testCompletion('"my docs/a b.txt"', quoted)).toBe(true);
});

test("styles see through quoting", () => {
  expect(tab("m\\ d/a\\ b", quoted)).toBe("my\\ docs/a\\ b.txt|");
  expect(shown("my\\ docs/b", quoted, { styles: [flexStyle] })).toEqual(["a\\ [b].txt"]);
});

test("boundaries are offsets in the quoted text", () => {
  expect(completionBoundaries("my\\ docs/a", quoted, { suffix: "\\ b/x" })).toEqual({ start: 9, end: 3 });
  expect(listCompletions("my\\ docs/a\\ ", quoted)).toMatchObject({ start: 9, end: 12, total: 2 });
  expect(allCompletions("my\\ docs/a\\ b", quoted)).toEqual(["a\\ b.txt"]);
});
