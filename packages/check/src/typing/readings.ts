import type { Key, Keys } from "@keybook/core";
import { type KeyStroke, readStrokes, type Stroke } from "../mentions/strokes.js";
import { ALLOWANCES } from "./allowances/index.js";
import type { Written } from "./allowances/types.js";
import type { Bindings } from "./bindings.js";
import { type Capitals, caseReadings, keyOf } from "./capitals.js";

/** One way to read a mention as keys. */
export interface Reading extends Written {
  keys: Keys;
  /** The index among the strokes of the first key. Those before it are a prefix argument or the like. */
  first: number;
  /** Whether something that is no key follows the keys. */
  goesOn: boolean;
  /** The allowance that it takes to read it so. */
  allowance?: string;
}

function readFrom(written: Written, first: number, capitals: Capitals, bindings: Bindings): Reading[] {
  const isKey = (stroke: Stroke): stroke is KeyStroke =>
    stroke.type === "key" &&
    (!stroke.isUnusual ||
      /leader>$/i.test(stroke.base) ||
      bindings.catalogue.bindsName(stroke.base.slice(1, -1)));
  const rest = written.strokes.slice(first);
  const end = rest.findIndex((stroke) => !isKey(stroke));
  const strokes = (end < 0 ? rest : rest.slice(0, end)) as KeyStroke[];
  if (strokes.length === 0) return [];
  const keysOf = (usual: boolean): Key[][] =>
    caseReadings(strokes, capitals).map((reading) =>
      strokes.map((stroke) => keyOf(stroke, (!usual && stroke.orModifiers) || stroke.modifiers, reading)),
    );
  const all = [...keysOf(true), ...(strokes.some(({ orModifiers }) => orModifiers) ? keysOf(false) : [])];
  if (strokes.some(({ isUnusual }) => isUnusual))
    all.push(
      ...all.map((keys) => keys.map((key) => key.replace(/<.+>$/, (name) => name.toLowerCase()) as Key)),
    );
  return all.map((keys) => ({ ...written, keys, first, goesOn: end >= 0 }));
}

function readWritten(written: Written, capitals: Capitals, bindings: Bindings): Reading[] {
  const readings = readFrom(written, 0, capitals, bindings);
  for (const { name, lead } of ALLOWANCES) {
    const longest = lead?.(written, bindings) ?? 0;
    for (let length = 1; length <= longest; length++) {
      readings.unshift(
        ...readFrom(written, length, capitals, bindings).map((each) => ({ ...each, allowance: name })),
      );
    }
  }
  const variants = readings.flatMap((reading) =>
    ALLOWANCES.flatMap(
      ({ name, variants }) =>
        variants?.(reading.keys, bindings).map((keys) => ({ ...reading, keys, allowance: name })) ?? [],
    ),
  );
  return [...readings, ...variants];
}

/** Reads mentions for one set of keymaps. A manual names most keys many times, so each text is read once. */
export class Reader {
  readonly bindings: Bindings;
  private readonly readings = new Map<string, Reading[]>();

  constructor(bindings: Bindings) {
    this.bindings = bindings;
  }

  /** The ways to read some text, the likeliest first. There are none if it starts with no key. */
  read(text: string, capitals: Capitals): Reading[] {
    const id = `${capitals} ${text}`;
    let readings = this.readings.get(id);
    if (!readings) {
      const strokes = readStrokes(text);
      readings = readWritten({ text, strokes }, capitals, this.bindings);
      if (strokes.some(({ type, start, end }) => type === "text" && end - start < 5)) {
        readings.push(...readWritten({ text, strokes: readStrokes(text, true) }, capitals, this.bindings));
      }
      this.readings.set(id, readings);
    }
    return readings;
  }
}
