import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { answer } from "../dist/answer.js";

const folder = new URL("fixtures/cases/", import.meta.url);

test.each(readdirSync(folder))("%s", { timeout: 300_000 }, async (name) => {
  const cases = readFileSync(new URL(name, folder), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const wrong = [];
  for (const { expect: expected, ...question } of cases) {
    const answered = JSON.parse(JSON.stringify((await answer(question)) ?? null));
    if (!isDeepStrictEqual(answered, expected)) wrong.push({ ...question, expected, answered });
  }
  expect(cases.length).toBeGreaterThan(20);
  expect(wrong.slice(0, 5), `${wrong.length} answers are wrong`).toEqual([]);
});
