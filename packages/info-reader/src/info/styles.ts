import type { Link, TextSpan } from "../book/book.js";
import type { Piece } from "./pieces.js";

const STYLES: readonly { style: TextSpan["style"]; pattern: RegExp }[] = [
  // A line, and the rule beneath it.
  { style: "heading", pattern: /^\S.*\n([*=.-])\1{2,}$/gm },
  // The first line of a definition.
  { style: "term", pattern: /^ -- \S.*/gm },
  { style: "code", pattern: /(?<=‘)[^‘’]{1,200}(?=’)/g },
];

const extentOf = ({ 0: text, index }: RegExpExecArray): Piece => ({ start: index, end: index + text.length });

/** Headings, definitions and code, by their look. */
export const stylePieces = (text: string): Piece[] =>
  STYLES.flatMap(({ style, pattern }) =>
    Array.from(text.matchAll(pattern), (match) => ({ ...extentOf(match), style })),
  );

export const urlPieces = (text: string): Piece[] =>
  Array.from(text.matchAll(/(?<=[<(])https?:\/\/[^\s<>()]+(?=[>)])/g), (match) => ({
    ...extentOf(match),
    link: { type: "url", url: match[0] },
  }));

/** The marks, such as `(1)`, that `linkTo` has a note for. The notes themselves follow a rule. */
export function footnotePieces(text: string, linkTo: (number: string) => Link | undefined): Piece[] {
  const end = text.search(/^ +-{10} .+ -{10}$/m);
  const marks = (end < 0 ? text : text.slice(0, end)).matchAll(/(?<=\S\()\d+(?=\))/g);
  return [...marks].flatMap((match) => {
    const link = linkTo(match[0]);
    return link ? { ...extentOf(match), link } : [];
  });
}
