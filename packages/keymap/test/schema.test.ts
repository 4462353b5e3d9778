import { readFileSync } from "node:fs";
import { notations } from "@keybook/core";
import { JsonError, parseKeymapFile } from "@keybook/keymap/file";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { slow } from "./helpers.js";
import { sample } from "./sample.js";

const schema = JSON.parse(readFileSync(new URL("../schema.json", import.meta.url), "utf8"));
// Two hints for editors, which JSON Schema itself lacks.
const validate = new Ajv({ keywords: ["allowComments", "allowTrailingCommas"] }).compile(schema);

const values = [undefined, null, true, false, 1, 2, "", "a", [], [1], {}];
const added = [{ extra: 1 }, { command: "a" }, { macro: "a" }, { keymap: "windows" }, { $schema: "a" }];

/** Each value with one part replaced, removed or added. */
function* variants(value: unknown): Generator<unknown> {
  yield* values;
  if (Array.isArray(value)) for (const item of variants(value[0])) yield [item];
  else if (typeof value === "object" && value) {
    for (const more of added) yield { ...value, ...more };
    for (const [name, each] of Object.entries(value))
      for (const other of variants(each)) yield { ...value, [name]: other };
  }
}

function faultOf(text: string): string | undefined {
  try {
    parseKeymapFile(text);
    return undefined;
  } catch (error) {
    if (error instanceof JsonError) return error.reason;
    throw error;
  }
}

test("the schema and the loader agree, but for names and keys, which a schema cannot judge", slow, () => {
  const texts = [...variants(JSON.parse(sample))].map((value) => JSON.stringify(value ?? null));
  const verdicts = texts
    .map((text) => ({ text, fault: faultOf(text), valid: validate(JSON.parse(text)) }))
    .filter(({ fault }) => !/^Unknown key|needs a key|not a prefix/.test(fault ?? ""));
  expect(verdicts.filter(({ fault, valid }) => valid === !!fault)).toEqual([]);
  expect(verdicts.filter(({ valid }) => valid).length).toBeGreaterThan(100);
  expect(verdicts.filter(({ valid }) => !valid).length).toBeGreaterThan(100);
});

test("the schema names every notation", () => {
  expect(schema.properties.notation.enum.toSorted()).toEqual(Object.keys(notations).sort());
});
