import { isAscii, isUtf8 } from "node:buffer";
import {
  type Encoding,
  HIGH_BYTES,
  legacyEncoding,
  mixedEncoding,
  UTF8,
  UTF16BE,
  UTF16LE,
  UTF32BE,
  UTF32LE,
} from "./encodings.js";

/** A file's text, and how it was stored. */
export interface Decoded {
  /** Without a byte-order mark. Line ends are as they were. */
  text: string;
  encoding: Encoding;
  /** The length of the byte-order mark. */
  start: number;
  /** Why the text may not be what its author meant, and the offset in it where the doubt begins. */
  doubt?: { offset: number; message: string };
}

const MARKS: readonly [hex: string, Encoding][] = [
  ["fffe0000", UTF32LE],
  ["0000feff", UTF32BE],
  ["fffe", UTF16LE],
  ["feff", UTF16BE],
];

/** Emacs's and iconv's names that the WHATWG standard spells otherwise. */
const LABELS: Readonly<Record<string, string>> = {
  latin9: "iso-8859-15",
  latin0: "iso-8859-15",
  "mac-roman": "macintosh",
  macroman: "macintosh",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  "euc-cn": "gbk",
  euccn: "gbk",
  eucjp: "euc-jp",
  euckr: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
};

/** UTF-16 without a mark shows by the zero bytes of its ASCII characters. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, at) => !byte && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 16) return undefined;
  if (odd > 8 * even) return UTF16LE;
  return even > 8 * odd ? UTF16BE : undefined;
}

function findEncoding(declared: string): Encoding | "unicode" | undefined {
  const label = declared
    .toLowerCase()
    .replace(/-(unix|dos|mac)$/, "")
    .replace(/^(iso-)?latin-/, "latin");
  if (/^(prefer-)?utf-?(8|16|32)|^(us-)?ascii$/.test(label)) return "unicode";
  try {
    return legacyEncoding(LABELS[label] ?? label);
  } catch {
    return undefined;
  }
}

function guess(bytes: Buffer, start: number): Decoded {
  let balance = 0;
  let first = -1;
  for (const { 0: run, index } of bytes.toString("latin1").matchAll(HIGH_BYTES)) {
    balance += run.length > 1 ? 1 : -1;
    if (run.length === 1 && first < 0) first = index;
  }
  const encoding = start > 0 || balance >= 0 ? mixedEncoding() : legacyEncoding("windows-1252");
  const byte = `0x${bytes.toString("hex", first, first + 1).toUpperCase()}`;
  const message = `The byte ${byte} is not UTF-8, so such bytes are read as Windows-1252; save the file as UTF-8 or declare its encoding`;
  const offset = encoding.decode(bytes.subarray(0, first)).length;
  return { text: encoding.decode(bytes), encoding, start, doubt: { offset, message } };
}

/** Reads bytes by their byte-order mark, else as `declared`, else as UTF-8, else as Windows-1252. */
export function decode(bytes: Buffer, declared: string | undefined): Decoded {
  const as = (encoding: Encoding, start = 0, message?: string): Decoded => {
    const text = encoding.decode(bytes.subarray(start));
    if (!message) return { text, encoding, start };
    return { text, encoding, start, doubt: { offset: Math.max(0, text.search(/[^\0-\x7f]/)), message } };
  };
  const head = bytes.toString("hex", 0, 4);
  const [mark = "", wide = unmarkedUtf16(bytes)] = MARKS.find(([hex]) => head.startsWith(hex)) ?? [];
  if (wide) return as(wide, mark.length / 2);
  if (head.startsWith("efbbbf")) return isUtf8(bytes) ? as(UTF8, 3) : guess(bytes.subarray(3), 3);
  const encoding = declared ? findEncoding(declared) : "unicode";
  if (typeof encoding === "object") {
    // Text in a Western encoding is all but never valid UTF-8: the file was converted and its label was not.
    const isConverted =
      /^(windows-1252|iso-8859-15)$/.test(encoding.name) && !isAscii(bytes) && isUtf8(bytes);
    return isConverted
      ? as(UTF8, 0, `This file is read as UTF-8, which it is, not as ${declared}`)
      : as(encoding);
  }
  if (!isUtf8(bytes)) {
    const guessed = guess(bytes, 0);
    if (guessed.doubt && !encoding) guessed.doubt.message += ` ("${declared}" is not a known encoding)`;
    return guessed;
  }
  return as(UTF8);
}

/** The line and column, from 1, of an offset in text with any line ends. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
