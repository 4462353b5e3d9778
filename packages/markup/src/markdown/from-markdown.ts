import { nameOf } from "@keybook/texinfo";
import type { Parent, PhrasingContent, Root } from "mdast";
import type { CompileContext, Extension, Token } from "mdast-util-from-markdown";
import { finish } from "./finish.js";
import { markupNode, noteUnclosed, type Piece, piecesOfLine } from "./markup-node.js";

declare module "mdast-util-from-markdown" {
  interface CompileData {
    keyMarkupPieces?: Piece[] | undefined;
  }
}

function enterMarkup(this: CompileContext): undefined {
  this.data.keyMarkupPieces = [];
  // The line endings within the markup are collected here, and dropped.
  this.buffer();
}

function exitLine(this: CompileContext, token: Token): undefined {
  const pieces = this.data.keyMarkupPieces ?? [];
  const last = pieces.at(-1);
  if (last) last.text += "\n";
  // The rest of a tab that a quotation or list has begun comes as spaces, which are not in the file.
  const whole = this.sliceSerialize(token);
  const line = whole.slice(Math.max(0, whole.length - (token.end.offset - token.start.offset)));
  const isInCell = this.stack.some(({ type }) => type === "tableCell");
  for (const piece of piecesOfLine(line, token.start, isInCell)) pieces.push(piece);
}

function exitMarkup(this: CompileContext, token: Token): undefined {
  this.resume();
  const node = markupNode(this.data.keyMarkupPieces ?? [], token.end);
  // The description of an image is read for its text alone.
  const isAlt = this.stack.some(({ type }) => type === "image");
  const text = node.type === "keyFor" ? node.command : "";
  (this.stack.at(-1) as Parent).children.push(
    isAlt
      ? { type: "text", value: text || nameOf([node as PhrasingContent]), position: node.position }
      : node,
  );
}

function exitUnclosed(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token);
  this.config.exit.data?.call(this, token);
  noteUnclosed(this.stack[0] as Root, this.sliceSerialize(token), token.start);
}

/** Builds the nodes that `parseTexinfo` builds for the same markup, and those of HTML's `<kbd>`. */
export function keysFromMarkdown(): Extension {
  return {
    enter: { keyMarkup: enterMarkup },
    exit: { keyMarkupLine: exitLine, keyMarkup: exitMarkup, keyMarkupUnclosed: exitUnclosed },
    transforms: [finish],
  };
}
