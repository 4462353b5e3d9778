import { parseTexinfoPhrase } from "@keybook/texinfo";
import type { Root, RootContent } from "mdast";
import type { Point } from "unist";
import { walk } from "../tree.js";
import { MAX_BRACES } from "./tokenize.js";
import { type Fault, remember, writtenOf } from "./written.js";

/** A stretch of the markup that stands unbroken in the file, at `start`. */
export interface Piece {
  text: string;
  start: Point;
}

/** How many are reported in one file. */
const MAX_UNCLOSED = 100;

/** The point `count` characters further along the line. */
export function advance({ line, column, offset = 0 }: Point, count: number): Point {
  return { line, column: column + count, offset: offset + count };
}

/** The point of an offset that is not before `from`. */
export function pointAt(source: string, from: Point, offset: number): Point {
  const lines = source.slice(from.offset, offset).split(/\r\n?|\n/);
  const column = (lines.length > 1 ? 1 : from.column) + (lines.at(-1)?.length ?? 0);
  return { line: from.line + lines.length - 1, column, offset };
}

/** Makes the function from an offset in the joined pieces to its place in the file. */
function locator(pieces: readonly Piece[]): (offset: number) => Point {
  let length = 0;
  const starts = pieces.map(({ text }) => {
    length += text.length;
    return length - text.length;
  });
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return advance((pieces[low] as Piece).start, offset - (starts[low] ?? 0));
  };
}

/** The pieces of one line of markup. In a table, GFM lets a pipe be escaped even within code. */
export function piecesOfLine(line: string, start: Point, isInCell: boolean): Piece[] {
  let skipped = 0;
  return (isInCell ? line.split(/(\\\|)/) : [line]).map((text) => {
    const piece = { text: text === "\\|" ? "|" : text, start: advance(start, skipped) };
    skipped += text.length;
    return piece;
  });
}

/** The node of one whole command, with positions that count from the start of `source`. */
export function parseMarkup(source: string): {
  node: RootContent | undefined;
  faults: Omit<Fault, "place">[];
} {
  // A table of keys is a block, which a phrase cannot hold. The two commands are of one shape.
  const isTable = source.startsWith("@keytable");
  const { children, diagnostics } = parseTexinfoPhrase(isTable ? `@keymap${source.slice(9)}` : source);
  const faults = diagnostics.map(({ severity, rule, message }) => ({
    severity,
    rule,
    message: isTable ? message.replace("@keymap", "@keytable") : message,
  }));
  const [first] = children;
  const isWhole = children.length === 1 && /^(kbd|key|keyFor|keymapScope)$/.test(first?.type ?? "");
  if (!isWhole) return { node: undefined, faults };
  return {
    node: isTable && first?.type === "keymapScope" ? { type: "keyTable", map: first.map } : first,
    faults,
  };
}

/** The node of a command that stands in a file from its first piece to `end`. */
export function markupNode(pieces: readonly Piece[], end: Point): RootContent {
  const source = pieces.map(({ text }) => text).join("");
  const locate = locator(pieces);
  const { node = { type: "text", value: source }, faults } = parseMarkup(source);
  walk(node, (inner) => {
    const { start, end } = inner.position ?? {};
    if (start && end) inner.position = { start: locate(start.offset ?? 0), end: locate(end.offset ?? 0) };
    if (inner.type !== "kbd" && inner.type !== "key") return;
    inner.syntax = "markdown";
    if (inner.range) inner.range = [locate(inner.range[0]).offset ?? 0, locate(inner.range[1]).offset ?? 0];
  });
  node.position = { start: locate(0), end: advance(end, 0) };
  remember(node, { source });
  if (faults.length > 0) remember(node, { faults: faults.map((fault) => ({ ...fault, place: locate(0) })) });
  return node;
}

/** Warns of an `opening`, such as `@kbd{`, that stays text. */
export function noteUnclosed(root: Root, opening: string, place: Point): void {
  const { faults = [] } = writtenOf(root);
  if (faults.length >= MAX_UNCLOSED) return;
  const message =
    `${opening} is not closed in its paragraph, or nests over ${MAX_BRACES} braces, and stays ` +
    "text; the keys @, { and } are written @@, @{ and @}";
  const fault: Fault = { place: advance(place, 0), severity: "warning", rule: "unclosed-markup", message };
  remember(root, { faults: [...faults, fault] });
}
