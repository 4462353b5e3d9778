import type { Modifier } from "./key.js";
import { macDialect } from "./mac.js";

/** The part of a notation that reading needs, kept apart so that a bundle which only reads stays small. */
export interface Dialect {
  /** Labels for modifiers, in the order in which they are written. */
  readonly modifiers?: Readonly<Partial<Record<Modifier, string>>>;
  /** Labels for keys, by their base: `RET`, `<left>`, `+`. When two share a label, it is read as the first. */
  readonly keys?: Readonly<Record<string, string>>;
  /** Whether a letter is shown as on its key, a capital, with Shift spelled out. Its case is then not read. */
  readonly capitals?: boolean;
  /** Whether any word is read as a key's name. */
  readonly bareNames?: boolean;
  /** Whether, as in Vim, a key with a name or a modifier stands in angle brackets, and any other character is a key. */
  readonly bracketed?: boolean;
}

export type ReadableNotationName = "emacs" | "emacs-classic" | "naked" | "info" | "pc" | "mac" | "vim";

export const dialects: Readonly<Record<ReadableNotationName, Dialect>> = {
  emacs: {},
  "emacs-classic": {},
  naked: { bareNames: true },
  info: {},
  pc: { capitals: true },
  mac: { modifiers: macDialect.modifiers, keys: macDialect.keys, capitals: true },
  vim: { bracketed: true },
};

/** The entry of `table` for a notation's name; a table of the caller's own is returned as it is. */
export function findNotation<Table>(table: Readonly<Record<string, Table>>, notation: string | Table): Table {
  if (typeof notation !== "string") return notation;
  if (Object.hasOwn(table, notation)) return table[notation] as Table;
  throw new RangeError(
    `Unknown notation ${JSON.stringify(notation)}; use one of ${Object.keys(table).join(", ")}`,
  );
}
