import { joinHtmlKeys } from "@keybook/markup/internal";
import type { Html, RootContent } from "mdast";
import { parseEntities } from "parse-entities";
import type { Point, Position } from "unist";
import { tagsIn } from "./tags.js";

const AFTER_LINE = /(?<=\n|\r(?!\n))/;

/** Elements that are left whole, since they hold code. */
const CODE = /^(script|style|textarea|pre|code)$/;

/** Makes the function that gives the positions of successive pieces of a block. */
function tracker({ position, value }: Html, source: string): (length: number) => Position | undefined {
  if (!position) return () => undefined;
  // In a quotation or a list, each line of the block is the end of a line of the file.
  const written = source.slice(position.start.offset, position.end.offset).split(AFTER_LINE);
  const indents = value.split(AFTER_LINE).map((line, index) => (written[index]?.length ?? 0) - line.length);
  // The first line is the longer by what is left of a tab.
  let point: Point = { ...position.start, offset: (position.start.offset ?? 0) + (indents[0] ?? 0) };
  let index = 0;
  return (length) => {
    const start = point;
    let { line, column, offset = 0 } = start;
    for (const end = index + length; index < end; index++) {
      const isEnd = value[index] === "\n" || (value[index] === "\r" && value[index + 1] !== "\n");
      const indent = isEnd ? (indents[++line - position.start.line] ?? 0) : undefined;
      column = indent === undefined ? column + 1 : Math.max(indent, 0) + 1;
      offset += 1 + (indent ?? 0);
    }
    point = { line, column, offset };
    return { start, end: point };
  };
}

/** A block of HTML as its tags and the text between them, as inline HTML already is. */
export function splitBlock(block: Html, source: string): RootContent[] {
  const take = tracker(block, source);
  const pieces: RootContent[] = [];
  let done = 0;
  const add = (type: "text" | "html", end: number): void => {
    const written = block.value.slice(done, end);
    const value = type === "text" ? parseEntities(written) : written;
    if (value) pieces.push({ type, value, position: take(written.length) });
    done = end;
  };
  /** The closing tag of the code that has begun. */
  let awaited: string | undefined;
  for (const { name, start, end } of tagsIn(block.value)) {
    if (awaited && name !== awaited) continue;
    if (!awaited) add("text", start);
    awaited = CODE.test(name) ? `/${name}` : undefined;
    if (!awaited) add("html", end);
  }
  add(awaited ? "html" : "text", block.value.length);
  return joinHtmlKeys(pieces);
}
