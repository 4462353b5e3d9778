import { type InfoNode, SEPARATOR } from "./nodes.js";

/** A file of an Info manual. */
export interface InfoFile {
  /** Such as `manual.info` or `manual.info-1`. */
  path: string;
  contents: Uint8Array;
}

/** What the files are put together from. */
export interface Parts {
  fileName: string;
  preamble: Uint8Array;
  nodes: readonly InfoNode[];
  /** The lines of the section that tells Emacs the encoding and the language. */
  variables: string;
  splitSize: number;
  encode(text: string): Uint8Array;
}

export function concatenated(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/**
 * Puts the nodes in one file, or in several with a main file that lists them. Every offset counts bytes through
 * those files joined together, preambles included. A file ends with the node that passes a multiple of the size.
 */
export function assembleFiles({
  fileName,
  preamble,
  nodes,
  variables,
  splitSize,
  encode,
}: Parts): InfoFile[] {
  let part = [preamble];
  const parts = [part];
  let offset = preamble.length;
  let indirect = `${fileName}-1: ${offset}\n`;
  let tags = "";
  for (const { name, bytes, anchors } of nodes) {
    if (part.length > 1 && offset > parts.length * splitSize) {
      part = [preamble];
      parts.push(part);
      offset += preamble.length;
      indirect += `${fileName}-${parts.length}: ${offset}\n`;
    }
    tags += `Node: ${name}\x7f${offset}\n`;
    for (const anchor of anchors) tags += `Ref: ${anchor.name}\x7f${offset + anchor.offset}\n`;
    part.push(bytes);
    offset += bytes.length;
  }
  const end = `${tags}${SEPARATOR}End Tag Table\n\n${SEPARATOR}Local Variables:\n${variables}End:\n`;
  if (parts.length === 1) {
    return [{ path: fileName, contents: concatenated([...part, encode(`${SEPARATOR}Tag Table:\n${end}`)]) }];
  }
  const tables = encode(`${SEPARATOR}Indirect:\n${indirect}${SEPARATOR}Tag Table:\n(Indirect)\n${end}`);
  return [
    { path: fileName, contents: concatenated([preamble, tables]) },
    ...parts.map((pieces, index) => ({ path: `${fileName}-${index + 1}`, contents: concatenated(pieces) })),
  ];
}
