import {
  basicStyle,
  complete,
  emacs21Style,
  emacs22Style,
  flexStyle,
  initialsStyle,
  listCompletions,
  matcherStyle,
  partialCompletionStyle,
  programmedTable,
  stylesNamed,
  substringStyle,
  wordsStyle,
} from "@keybook/completion";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shown, tab, treeTable } from "./support.js";

const commands = ["find-file", "find-function", "save-file", "list-command-history"];
const tree = treeTable(["/usr/share/doc", "/usr/sbin/cron", "/usr/src/dash", "/var/log"]);
const everyStyle = [
  basicStyle,
  partialCompletionStyle,
  emacs22Style,
  emacs21Style,
  substringStyle,
  initialsStyle,
  flexStyle,
  wordsStyle,
];

test.each([
  [basicStyle, "sa", "[sa]ve-file"],
  [emacs21Style, "sa", "[sa]ve-file"],
  [emacs22Style, "sa", "[sa]ve-file"],
  [partialCompletionStyle, "s-f", "[s]ave[-f]ile"],
  [substringStyle, "mand", "list-com[mand]-history"],
  [initialsStyle, "lch", "[l]ist[-c]ommand[-h]istory"],
  [flexStyle, "sfile", "[s]ave-[file]"],
  [wordsStyle, "file sa", "[sa]ve-[file]"],
])("style %# gives the ranges that matched", (style, text, marked) => {
  expect(shown(text, commands, { styles: [style] })).toEqual([marked]);
});

test("styles are tried in order", () => {
  const styleFor = (text: string) =>
    listCompletions(text, commands, { styles: [basicStyle, flexStyle] }).style;
  expect(["fi", "ff", "zz"].map(styleFor)).toEqual(["basic", "flex", undefined]);
});

test("every field of a path can be abbreviated", () => {
  expect(tab("/u/sh/d", tree)).toBe("/usr/share/doc|");
  expect(tab("/u/s/d", tree)).toBe("/usr/s/d|");
  expect(shown("/u/s/d", tree)).toEqual(["[u]sr[/s]hare[/d]oc", "[u]sr[/s]rc[/d]ash"]);
  expect(tab("/usc", tree, { styles: [initialsStyle] })).toBe("/usr/sbin/cron|");
});

test("fields may have any separator", () => {
  expect(tab("f>o", treeTable(["file>open", "file>save"], ">"))).toBe("file>open|");
});

test("completing a field in the middle does not double its separator", () => {
  expect(tab("/usr/sh|/doc", tree)).toBe("/usr/share/|doc");
});

test("initials that spell out the sole match are completed to it", () => {
  expect(tab("ab", ["a-b"], { styles: [initialsStyle] })).toBe("a-b|");
});

test("the words style completes only as far as keeps its matches", () => {
  expect(tab("file sa", commands, { styles: [wordsStyle] })).toBe("save-file|");
  expect(tab("nd-f", commands, { styles: [wordsStyle] })).toBe("find-f|");
  expect(tab("file", commands, { styles: [wordsStyle] })).toBe("file|");
});

test("a user's style can be registered and named", () => {
  const suffix = matcherStyle(
    "suffix",
    (field) => (name) => (name.endsWith(field) ? [[name.length - field.length, name.length]] : undefined),
  );
  const styles = stylesNamed(["basic", "suffix"], { register: [suffix] });
  expect(shown("tion", commands, { styles })).toEqual(["find-func[tion]"]);
  expect(() => stylesNamed(["constructor"])).toThrow(/Unknown completion style "constructor".*flex/);
});

test("a point or limit that makes no sense is refused", () => {
  expect(() => complete("a", commands, { point: 2 })).toThrow("point is 2");
  expect(() => listCompletions("a", commands, { limit: Number.NaN })).toThrow("limit is NaN");
});

test.each(everyStyle)("$name takes regexp syntax literally", (style) => {
  expect(shown("(+[\\", ["aa", "(a+["], { styles: [style] })).toEqual([]);
});

// Backtracking would take longer than the universe has left, so finishing is the proof.
test.each(everyStyle)("$name does not backtrack", (style) => {
  for (const text of ["a-", "*a", "a", "a "].map((unit) => `${unit.repeat(30)}b`)) {
    expect(tab(text, ["a-".repeat(2000), "a".repeat(4000)], { styles: [style] })).toBe("none");
  }
});

test("wildcards over an endless tree come to an end", () => {
  const endless = programmedTable({
    all: (text) => (text.includes("*") ? [] : ["a/", "b/"]),
    boundaries: (text) => ({ start: text.lastIndexOf("/") + 1, end: 0 }),
  });
  expect(tab(`${"*/".repeat(40)}z`, endless, { styles: [partialCompletionStyle] })).toBe("none");
});

test("under any style, TAB finds what the list finds and splits no character", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "B", "-", "*", " ", "é", "😀", "😁"), maxLength: 6 });
  const property = fc.property(
    fc.constantFrom(...everyStyle),
    fc.array(word),
    word,
    word,
    fc.boolean(),
    (style, words, before, after, ignoreCase) => {
      const options = { styles: [style], point: before.length, ignoreCase };
      const result = complete(before + after, words, options);
      expect(result.type === "none").toBe(listCompletions(before + after, words, options).total === 0);
      if (result.type === "completed") expect(result.text).not.toMatch(/\p{Surrogate}/u);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
