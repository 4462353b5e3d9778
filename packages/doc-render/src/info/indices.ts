import { type IndexEntry, nameOf } from "@keybook/texinfo";
import { smarten } from "../content/punctuation.js";
import { argumentOf } from "../content/wording.js";
import { displayWidth } from "../layout/characters.js";
import type { Layout } from "../layout/layout.js";
import type { Context } from "./context.js";
import { beginMenu } from "./menus.js";
import { ENDS_NAME, NAME, quoted } from "./names.js";

/** Tells a reader that the menu after it is an index. */
const INDEX_TAG = "\0\b[index\0\b]";

/** Where the node's name starts in a line of an index or of a list of floats. */
export const NODE_COLUMN = 41;

/** The flags that keep a character from counting when an index is sorted. */
const IGNORABLE = Object.entries({ atsign: "@", backslash: "\\", hyphen: "-", lessthan: "<" });

interface Row {
  text: string;
  sortKey: string;
  /** Its number among the entries of the index that it was made in, which orders equal keys. */
  rank: number;
  node: string;
  line: number;
}

function rowsOf(name: string, layout: Layout, { entryPlaces }: Context): Row[] {
  const { indices, metadata } = layout.plan.manual;
  const ignored = IGNORABLE.filter(([flag]) => metadata.settings.get(`txiindex${flag}ignore`) === "on");
  const keyOf = ({ sortAs, children }: IndexEntry["children"][number], isCode: boolean): string => {
    const name = ignored.reduce(
      (key, [, character]) => key.replaceAll(character, "") || key,
      nameOf(children),
    );
    return sortAs ?? (isCode || children[0]?.type !== "text" ? name : smarten(name));
  };
  const ranks = new Map<string, number>();
  const rows: Row[] = [];
  for (const { element } of indices.get(name)?.entries ?? []) {
    const rank = (ranks.get(element.index) ?? 0) + 1;
    ranks.set(element.index, rank);
    const place = entryPlaces.get(element);
    // A reader can do nothing with an entry that only names another.
    if (!place || argumentOf(element, "seeentry") || argumentOf(element, "seealso")) continue;
    const isCode = indices.get(element.index)?.code ?? false;
    const font = isCode ? NAME : { isName: true };
    const parts = element.written ? [element.written] : element.children.map(({ children }) => children);
    const text = parts.map((part) => layout.textOf(part, font)).join(", ");
    const sortKey = element.children
      .map((part) => keyOf(part, isCode))
      .join("\t")
      .toUpperCase();
    if (text) rows.push({ text, sortKey, rank, node: place.node, line: place.line });
  }
  return rows.sort((a, b) => a.sortKey.localeCompare(b.sortKey, "en") || a.rank - b.rank);
}

/** Lays out an index as a menu, in which each entry has the line that it stands on. */
export function printIndex(name: string, layout: Layout, context: Context): void {
  const { sheet, frame } = layout;
  const rows = rowsOf(name, layout, context);
  if (rows.length === 0) return;
  const digits = String(rows.reduce((most, { line }) => Math.max(most, line), 0)).length;
  const counts = new Map<string, number>();
  sheet.blankLine();
  if (context.hasHeaders) sheet.put(INDEX_TAG);
  beginMenu(layout);
  for (const { text, node, line } of rows) {
    const repeats = counts.get(text) ?? 0;
    counts.set(text, repeats + 1);
    sheet.put(repeats > 0 ? `* ${text} <${repeats}>: ` : `* ${text}: `);
    sheet.padTo(NODE_COLUMN);
    sheet.put(`${quoted(node, ENDS_NAME.pointer)}.`);
    const where = `(line ${String(line).padStart(digits)})`;
    if (sheet.column + 1 + displayWidth(where) > frame.width) sheet.newLine();
    sheet.padTo(frame.width - where.length);
    sheet.put(where);
    sheet.newLine();
  }
  sheet.blankLine();
}
