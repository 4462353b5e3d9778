import { isUtf8 } from "node:buffer";
import type { Pointers } from "../book/book.js";
import { parseAddress, tidyName } from "../book/names.js";

const SEPARATOR = 0x1f;
const NEWLINE = 0x0a;
const FORM_FEED = 0x0c;
const RETURN = 0x0d;

/** What follows one `^_` line, up to the next: a node, or a table such as the tags. */
export interface Section {
  /** From the `^_` on, which is where the offsets in a tag table point. */
  readonly bytes: Buffer;
  /** The line after the `^_`. */
  readonly header: string;
}

export type Decode = (bytes: Buffer, start?: number, end?: number) => string;

/** Where each `^_` is that ends its line. Any other is part of the text. */
function separators(bytes: Buffer): number[] {
  const offsets: number[] = [];
  for (let at = bytes.indexOf(SEPARATOR); at >= 0; at = bytes.indexOf(SEPARATOR, at + 1)) {
    let next = at + 1;
    if (bytes[next] === FORM_FEED) next++;
    if (bytes[next] === RETURN) next++;
    if ((bytes[next] ?? NEWLINE) === NEWLINE) offsets.push(at);
  }
  return offsets;
}

/** Cuts a file into sections, decoding only their first lines. */
export function sectionsOf(file: Buffer, decode: Decode): Section[] {
  const offsets = separators(file);
  return offsets.map((offset, index) => {
    const bytes = file.subarray(offset, offsets[index + 1]);
    const start = file.indexOf(NEWLINE, offset) + 1;
    const end = start > 0 ? file.indexOf(NEWLINE, start) : 0;
    const header = decode(file, start, end < 0 ? file.length : end);
    return { bytes, header };
  });
}

/** The decoder for the `coding` that a main file ends with. Without one, text is UTF-8 if it can be. */
export function decoderOf(file: Buffer): Decode {
  const tail = file.toString("latin1", Math.max(file.length - 400, 0));
  const coding = /^Local Variables:[\s\S]*^coding: *(\S+)/im.exec(tail)?.[1];
  if (coding && !/^(utf-?8|(us-)?ascii)/i.test(coding)) {
    try {
      const decoder = new TextDecoder(coding.replace(/^latin-/i, "latin"));
      return (bytes, start, end) => decoder.decode(bytes.subarray(start, end));
    } catch {
      // A name that only Emacs knows is as good as none.
    }
  }
  return (bytes, start, end) => {
    const text = bytes.toString("utf8", start, end);
    return text.includes("\ufffd") && !isUtf8(bytes.subarray(start, end))
      ? bytes.toString("latin1", start, end)
      : text;
  };
}

/** A name without the DEL characters that quote it. */
export const unquoted = (name: string): string => name.replaceAll("\x7f", "");

/** A field of a node's header. Its value ends at a comma or a tab, unless it is quoted. */
const field = (names: string, flags: string): RegExp =>
  new RegExp(String.raw`(?:^|[,\t ])(${names}):[ \t]*((?:\([^)]*\))?(?:\x7f[^\x7f]*\x7f|[^,\t]*))`, flags);

const FIELD = field("File|Node|Next|Prev|Previous|Up", "gi");
const NODE_FIELD = field("Node", "i");

function fieldsOf(header: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const [, name = "", value = ""] of header.matchAll(FIELD)) {
    fields.set(name.slice(0, 4).toLowerCase(), unquoted(value));
  }
  return fields;
}

/** The name of the node that a section is, if it is one. */
export const nodeNameOf = ({ header }: Section): string | undefined =>
  tidyName(unquoted(NODE_FIELD.exec(header)?.[2] ?? "")) || undefined;

export function pointersOf({ header }: Section): Pointers {
  const fields = fieldsOf(header);
  const [next, previous, up] = ["next", "prev", "up"].map((name) => {
    const value = fields.get(name)?.trim();
    return value ? parseAddress(value) : undefined;
  });
  return { next, previous, up };
}
