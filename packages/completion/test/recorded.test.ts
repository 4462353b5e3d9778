import { readFileSync } from "node:fs";
import {
  allCompletions,
  type Collection,
  caseFoldTable,
  complete,
  completionBoundaries,
  listCompletions,
  mergedTable,
  stylesNamed,
  subvertedTable,
  tableInTurn,
  testCompletion,
  tryCompletion,
} from "@keybook/completion";
import { expect, test } from "vitest";

type Spec =
  | string[]
  | { inTurn: Spec[] }
  | { merge: Spec[] }
  | { caseFold: Spec }
  | { subvert: Spec; typed: string; stored: string };

interface Case {
  id: string;
  op: string;
  table: Spec;
  text: string;
  point?: number;
  styles?: string[];
  ignoreCase?: boolean;
  expect: unknown;
}

function read(name: string): Case[] {
  const lines = readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

function tableOf(spec: Spec): Collection {
  if (Array.isArray(spec)) return spec;
  if ("inTurn" in spec) return tableInTurn(spec.inTurn.map(tableOf));
  if ("merge" in spec) return mergedTable(spec.merge.map(tableOf));
  return "caseFold" in spec
    ? caseFoldTable(tableOf(spec.caseFold))
    : subvertedTable(tableOf(spec.subvert), spec);
}

const unchanged = { none: null, sole: true };

test("tables answer as Emacs does", () => {
  for (const { id, table: spec, text, ignoreCase, expect: expected } of read("tables")) {
    const table = tableOf(spec);
    const tried = tryCompletion(text, table, { ignoreCase });
    const { start, end } = completionBoundaries(text, table);
    const answer = {
      try: tried.type === "completed" ? tried.text : unchanged[tried.type],
      all: [...new Set(allCompletions(text, table, { ignoreCase }))].sort(),
      test: testCompletion(text, table, { ignoreCase }),
      boundaries: [start, end],
    };
    expect(answer, id).toEqual(expected);
  }
});

test("styles list what Emacs lists", () => {
  for (const question of read("styles").filter(({ op }) => op === "style-all")) {
    const options = { ...question, styles: stylesNamed(question.styles ?? []) };
    const { start, matches } = listCompletions(question.text, tableOf(question.table), options);
    const all = matches.map(({ text }) => text).sort();
    expect(all.length > 0 ? { base: start, all } : null, question.id).toEqual(question.expect);
  }
});

test("styles complete as Emacs does", () => {
  for (const question of read("styles").filter(({ op }) => op === "style-try")) {
    const options = { ...question, styles: stylesNamed(question.styles ?? []) };
    const result = complete(question.text, tableOf(question.table), options);
    const answer =
      result.type === "completed" ? { text: result.text, point: result.point } : unchanged[result.type];
    expect(answer, question.id).toEqual(question.expect);
  }
});
