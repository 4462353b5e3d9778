import type { TextSpan } from "../book/book.js";

/** A stretch of a node's text that has a style or a link, or is shown as other `text`. */
export interface Piece extends Partial<TextSpan> {
  readonly start: number;
  readonly end: number;
}

/** The pieces that overlap no earlier one in the list, in the order of the text. */
function withoutOverlaps(pieces: readonly Piece[], length: number): Piece[] {
  const taken = new Uint8Array(length);
  const kept: Piece[] = [];
  for (const piece of pieces) {
    if (taken.subarray(piece.start, piece.end).includes(1)) continue;
    taken.fill(1, piece.start, piece.end);
    kept.push(piece);
  }
  return kept.sort((first, second) => first.start - second.start);
}

/** Cuts a text into lines of spans. Where pieces overlap, the one that is listed first wins. */
export function linesOf(text: string, pieces: readonly Piece[]): TextSpan[][] {
  let line: TextSpan[] = [];
  const lines = [line];

  function add(span: TextSpan): void {
    for (const [index, part] of span.text.split("\n").entries()) {
      if (index > 0) {
        line = [];
        lines.push(line);
      }
      // A link that is continued on the next line does not take in its indentation.
      const indent = index > 0 && span.link ? part.length - part.trimStart().length : 0;
      if (indent > 0) line.push({ text: part.slice(0, indent) });
      if (part.length > indent) line.push({ ...span, text: part.slice(indent) });
    }
  }

  let at = 0;
  for (const { start, end, ...span } of withoutOverlaps(pieces, text.length)) {
    add({ text: text.slice(at, start) });
    add({ ...span, text: span.text ?? text.slice(start, end) });
    at = end;
  }
  add({ text: text.slice(at) });
  return lines;
}
