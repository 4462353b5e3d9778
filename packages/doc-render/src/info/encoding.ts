import anyAscii from "any-ascii";
import { smarten } from "../content/punctuation.js";
import { printable } from "../layout/characters.js";
import type { Look } from "../layout/look.js";
import type { InfoEncoding, InfoOptions } from "./options.js";

// Browsers and Node both have it, but this package is compiled with the types of neither.
declare const TextEncoder: new () => { encodeInto(text: string, room: Uint8Array): { written: number } };

/** The glyphs that Info shows otherwise than a page does. */
const GLYPHS: ReadonlyMap<string, string> = new Map(
  Object.entries({ dots: "...", expansion: "↦", point: "⋆", tie: " " }),
);

const ASCII_SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "→": "->",
    "•": "*",
    "©": "(C)",
    "≡": "==",
    "€": "Euro",
    "↦": "==>",
    "≥": ">=",
    "≤": "<=",
    "−": "-",
    "⋆": "-!-",
    "£": "#",
    "⊣": "-|",
    "®": "(R)",
    "⇒": "=>",
    "°": "o",
    "‘": "`",
  }),
);

/** In ASCII an accent follows its letter, as in `e'`. */
const ASCII_ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0304": "=",
    "\u0308": '"',
    "\u030a": "*",
    "\u030c": "<",
    "\u0327": ",",
  }),
);

const ASCII_PUNCTUATION: Readonly<Record<string, string>> = {
  "---": "--",
  "--": "-",
  "``": '"',
  "''": '"',
  "`": "'",
};

/** The characters that each encoding lacks. */
const MISSING = { "utf-8": undefined, "iso-8859-1": /[\u{100}-\u{10ffff}]/gu, "us-ascii": /\P{ASCII}/gu };

function inAscii(character: string): string {
  const parts = Array.from(character.normalize("NFD"), (part) => ASCII_ACCENTS.get(part) ?? anyAscii(part));
  return ASCII_SYMBOLS.get(character) ?? parts.join("");
}

function punctuateInAscii(text: string): string {
  if (!/--|`|''/.test(text)) return text;
  return text.replace(/---?|``?|''/g, (written) => ASCII_PUNCTUATION[written] ?? written);
}

/** Makes the function that gives a text's UTF-8. A manual's many nodes share a few blocks of memory. */
function utf8Encoder(): (text: string) => Uint8Array {
  const encoder = new TextEncoder();
  let room = new Uint8Array(0);
  return (text) => {
    const most = 3 * text.length;
    if (room.length < most) room = new Uint8Array(Math.max(most, 2 ** 20));
    const bytes = room.subarray(0, encoder.encodeInto(text, room).written);
    room = room.subarray(bytes.length);
    return bytes;
  };
}

/** The encoding for a manual that declares `name`. */
export function encodingFor(name = ""): InfoEncoding {
  if (/^(us-)?ascii$/i.test(name)) return "us-ascii";
  return /^(iso-?8859-1|latin-?1)$/i.test(name) ? "iso-8859-1" : "utf-8";
}

/** Which characters an Info file is written with. */
export interface Repertoire extends Pick<Look, "quotes" | "punctuate" | "clean"> {
  glyph(command: string, value: string): string;
  encode(text: string): Uint8Array;
}

export function repertoireOf(encoding: InfoEncoding, ascii: InfoOptions["ascii"] = "dashes"): Repertoire {
  const missing = MISSING[encoding];
  const inUtf8 = utf8Encoder();
  const narrowed = (text: string): string => (missing ? text.replace(missing, inAscii) : text);
  return {
    quotes:
      missing || ascii === "symbols"
        ? { single: ["'", "'"], double: ['"', '"'] }
        : { single: ["‘", "’"], double: ["“", "”"] },
    punctuate: ascii === "none" && !missing ? smarten : punctuateInAscii,
    clean: (text) => narrowed(printable(text)),
    glyph(command, value) {
      const shown = GLYPHS.get(command) ?? value;
      return ascii === "symbols" ? shown.replace(MISSING["us-ascii"], inAscii) : shown;
    },
    encode: (text) =>
      missing ? Uint8Array.from(narrowed(text), (character) => character.charCodeAt(0)) : inUtf8(text),
  };
}
