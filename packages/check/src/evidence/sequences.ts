import { readStrokes } from "../mentions/strokes.js";
import type { Mention } from "../mentions/types.js";
import type { Capitals } from "../typing/capitals.js";
import type { Reader, Reading } from "../typing/readings.js";
import { standingOf } from "../typing/standing.js";

// Between two keys, a comma, an arrow or a line break means "then" in some pages and "or" in others.

const THEN = /^(?:,? (?:and )?then(?: press| hit| type)?|,? followed by) $|^ ?[-+] ?$/;
const SPACE = /^ ?$/;
const ARROW = /^ ?(?:⇒|→|➜|➔|›|»|-?>|=>) ?$/;
/** Quotation marks come with keys that were copied from a Sublime Text keymap. */
const COMMA = /^ ?(?:,|\v) ?$|^["'”], ?["'“]$/;
/** After these, a key may be short for the one before with another ending: `Ctrl+Up/Down`, `C-c 1..6`. */
const ELLIPSIS = /^ ?(?:\/|\.{2,3}|[-–—~…]|,|,? or|through|to) ?$/;

/** In characters. A sequence is read again as each key joins it, so a page of keys with no end would hang. */
const LONGEST_SEQUENCE = 200;

export interface Habits {
  capitals: Capitals;
  /** Whether most commas between keys in this table or list mean "then". */
  commaIsThen: boolean;
  /** Whether this table or list gives alternatives with only a space between them. */
  spaceIsOr: boolean;
}

/** How the keymap takes two mentions with a gap between them: as one sequence, as two, or it cannot tell. */
export function keymapSays(
  left: string,
  right: string,
  capitals: Capitals,
  reader: Reader,
): "then" | "or" | undefined {
  const standing = (text: string): string | undefined => {
    const readings = reader.read(text, capitals);
    return readings.length > 0 ? standingOf(readings, [[]], undefined, reader.bindings).type : undefined;
  };
  const [first, both] = [standing(left), standing(`${left} ${right}`)];
  if (
    first !== undefined &&
    (both === "bound" || both === "prefix") &&
    !reader.read(`${left} ${right}`, capitals)[0]?.goesOn
  )
    return "then";
  return first === "prefix" ? undefined : "or";
}

export const isComma = (gap: string): boolean => COMMA.test(gap);

export const isEllipsis = (gap: string): boolean => ELLIPSIS.test(gap);

export function doTheSame(left: string, right: string, capitals: Capitals, reader: Reader): boolean {
  const [first = [], second = []] = [left, right].map((text) =>
    reader.read(text, capitals).flatMap(({ keys }) => reader.bindings.at(keys)),
  );
  return first.some(({ action }) => second.some((other) => other.action === action));
}

/** Whether a mention goes on the sequence before it. */
export function continues(
  left: string,
  gap: string,
  right: Mention,
  habits: Habits,
  reader: Reader,
): boolean {
  if (!left || !right.text || gap.length > 20 || left.length > LONGEST_SEQUENCE) return false;
  const isRange = gap.includes("-") && /^\w$/.test(right.text) && /(^|\W)\w$/.test(left);
  if (THEN.test(gap) && !isRange) {
    // Or they are two commands in turn.
    const runs = (text: string): boolean =>
      reader
        .read(text, habits.capitals)
        .some(({ keys, goesOn }) => !goesOn && reader.bindings.at(keys).length > 0);
    return (
      !/[a-z]/.test(gap) ||
      !runs(left) ||
      !runs(right.text) ||
      keymapSays(left, right.text, habits.capitals, reader) !== "or"
    );
  }
  const isSpace = SPACE.test(gap);
  if (!isSpace && !isRange && !ARROW.test(gap) && !COMMA.test(gap)) return false;
  const says = keymapSays(left, right.text, habits.capitals, reader);
  if (says === "then") return true;
  if (!isSpace) return says === undefined && (ARROW.test(gap) || (habits.commaIsThen && !isRange));
  // Two keys that do the same are alternatives, even with only a space between them.
  return !(habits.spaceIsOr && says === "or") && !doTheSame(left, right.text, habits.capitals, reader);
}

/** The readings of a lone key in which it takes the prefix and modifiers of the key before it. */
export function inherited(before: string, text: string, capitals: Capitals, reader: Reader): Reading[] {
  const [only, more] = readStrokes(text);
  const last = readStrokes(before).at(-1);
  if (more || only?.type !== "key" || only.modifiers.length > 0 || last?.type !== "key") return [];
  const held = /^.*[-+⌃⌥⇧⌘] ?(?=.)/.exec(before.slice(last.start, last.end))?.[0] ?? "";
  const start = before.slice(0, last.start) + (last.manner === "bracket" ? "" : held);
  return start
    ? reader.read(start + text, capitals).map((reading) => ({ ...reading, allowance: "ellipsis" }))
    : [];
}
