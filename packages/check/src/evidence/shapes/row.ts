import { platformsIn } from "../../mentions/platforms.js";
import type { Block, Line } from "../../mentions/types.js";
import type { Name } from "../names.js";
import { between, type Prose, pattern, take, wordsOf } from "../prose.js";
import { head, NAMES, namedIn, state } from "./common.js";
import { isOnlyKeys } from "./key-run.js";
import { readLabelled } from "./label.js";
import type { Shape } from "./types.js";

export const KEY_HEADING: RegExp =
  /\b(key|shortcut|binding|hotkey|keybind(ing)?|keystroke|keymap|mapping|keyboard|chord|taste\w*|touche|raccourci|tecla|atajo|atalho|tasti?o?)s?\b|клавиш|[键鍵]|キー|ショートカット|키/i;
/** Columns of keys that are rightly not the application's, and of conditions. */
const OTHER_HEADING = /\b(old|former\w*|previous\w*|before|was|when|context|equivalent)\b/i;
const ONLY_NAMES = pattern(`^ ?${NAMES} ?$`);

const hasKeys = (cell: Line): boolean =>
  cell.some((token) => token.type === "mention" || (token.type === "phrase" && token.asKeys));
const hasSureKeys = (cell: Line): boolean => cell.some(({ type }) => type === "mention");
/** Whether there is little in a cell but what may be keys. */
const isSparse = (cell: Line): boolean =>
  cell.every(
    (token) =>
      token.type === "mention" ||
      (token.type === "phrase" && token.asKeys) ||
      !/\p{L}+ \p{L}+ \p{L}+ \p{L}/u.test(token.text.replace(/\(.*?(\)|$)/g, "")),
  );

const firstKeyIn = (cell: Line): string =>
  cell
    .flatMap((token) => (token.type === "phrase" && token.asKeys) || token)
    .find(({ type }) => type === "mention")?.text ?? "";

/**
 * Which columns hold keys: those where most cells can be keys, if the heading, some of the cells or the keymaps leave
 * no doubt.
 */
export function keyColumns(
  { passages, columns, isListing }: Block,
  isBound: (text: string) => boolean,
): boolean[] {
  const rows = passages.flatMap((passage) => (passage.type === "row" ? [passage.cells] : []));
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => {
    const cells = rows
      .map((row) => row[column] ?? [])
      .filter((cell) => cell.some(({ text }) => /[^\s—–]/.test(text)));
    const keys = cells.filter((cell) => hasKeys(cell) && isSparse(cell));
    const isHeaded =
      KEY_HEADING.test(columns[column] ?? "") || platformsIn(columns[column] ?? "") !== undefined;
    // A column of "OK" or "x" says the same again and again.
    const distinct = [...new Set(keys.map(firstKeyIn))];
    const bound = distinct.filter(isBound).length;
    const isKnown = bound > 1 && bound >= (bound > 4 ? 1 / 2 : 2 / 3) * distinct.length;
    const isShort =
      keys.length > 2 &&
      3 * distinct.length > keys.length &&
      keys.every((cell) => cell.every(({ text }) => !/\w{3}|^\d+$/.test(text) || text.includes(" ")));
    const isPlain =
      isHeaded || isListing || 5 * keys.filter(hasSureKeys).length >= keys.length || isShort || isKnown;
    // The letters under "Mode" are Vim's modes.
    return (
      keys.length > 0 &&
      !/^modes?$/i.test(columns[column] ?? "") &&
      2 * keys.length >= cells.length &&
      isPlain
    );
  });
}

function commandsOf(cells: readonly Prose[]): Name[] {
  const whole = cells.filter(({ text }) => ONLY_NAMES.test(text)).map((cell) => take(cell, cell.names));
  const named = [...whole, ...cells.map((cell) => namedIn(cell))].filter((names) => names.length > 0);
  const isKnown = (names: Name[]): boolean => names.some(({ commands }) => commands.length > 0);
  return (
    named.find((names) => isKnown(names) && names[0]?.isId) ??
    named.find(isKnown) ??
    named.find(([name]) => /^[a-z][\w.:-]*$/.test(name?.text ?? "")) ??
    []
  );
}

/** Makes the shape for the rows of one table: cells of keys, and cells that name or describe their command. */
export function rowShape(block: Block, holdsKeys: readonly boolean[]): Shape<"row"> {
  const { columns } = block;
  // A row may hold several pairs side by side, and then a heading comes again.
  const repeat = columns[0] ? columns.indexOf(columns[0], 1) : -1;
  return ({ cells: lines }, { read, names: known }) => {
    const cells = lines.map((line, column) => read(line, holdsKeys[column]));
    const step = repeat > 1 ? repeat : cells.length;
    for (let start = 0; start < cells.length; start += step) {
      const [keyCells, labelled, others]: [Prose[], Prose[], Prose[]] = [[], [], []];
      for (const [index, cell] of cells.slice(start, start + step).entries()) {
        const heading = columns[start + index] ?? "";
        const isOther = OTHER_HEADING.test(heading);
        for (const key of cell.keys.values()) {
          key.platforms = platformsIn(heading) ?? key.platforms;
          key.isSupposed = isOther;
          key.column = start + index;
        }
        const isSure = [...cell.keys.values()].some(({ isGuess }) => !isGuess);
        // One cell may hold both, as "Save (K)" does.
        const isLabelled =
          isSure && index === 0 && !isOnlyKeys(cell.text) && readLabelled(cell, known, "row", false);
        const isKeys =
          isSure && (isOnlyKeys(cell.text) || (holdsKeys[start + index] && cell.text.length < 24));
        if (!isOther) (isLabelled ? labelled : isKeys ? keyCells : others).push(cell);
      }
      const [first = ""] = others.map((other) => wordsOf(other));
      for (const cell of others.slice(1)) for (const key of cell.keys.values()) key.context = first;
      for (const key of labelled.flatMap((cell) => between(cell.keys))) {
        key.texts = [...key.texts, first];
        key.context += ` ${first}`;
      }
      const names = keyCells.length > 0 ? commandsOf(others) : [];
      for (const cell of keyCells) {
        head(
          between(cell.keys),
          others.map((other) => wordsOf(other)),
        );
        state(take(cell, cell.keys), names, { shape: "row", isTight: true });
      }
    }
  };
}
