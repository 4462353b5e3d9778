import { isAscii } from "node:buffer";

/** A way to store text, with what it takes to edit stored text in place. */
export interface Encoding {
  name: string;
  decode(bytes: Buffer): string;
  /** Characters that the encoding lacks come out wrong, which decoding the result shows. */
  encode(text: string): Buffer;
  /** How many of `bytes` make up `prefix`, which their text starts with. */
  measure(bytes: Buffer, prefix: string): number;
}

function unicode(name: string, decode: Encoding["decode"], encode: Encoding["encode"]): Encoding {
  return { name, decode, encode, measure: (_, prefix) => encode(prefix).length };
}

const whole = (bytes: Buffer, size: number): Buffer =>
  Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % size)));

function decodeUtf32(bytes: Buffer): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code = bytes.readUInt32LE(at);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function encodeUtf32(text: string): Buffer {
  const characters = [...text];
  const bytes = Buffer.alloc(characters.length * 4);
  for (const [at, character] of characters.entries())
    bytes.writeUInt32LE(character.codePointAt(0) ?? 0, at * 4);
  return bytes;
}

export const UTF8: Encoding = unicode(
  "UTF-8",
  (bytes) => bytes.toString(isAscii(bytes) ? "latin1" : "utf8"),
  (text) => Buffer.from(text),
);
export const UTF16LE: Encoding = unicode(
  "UTF-16LE",
  (bytes) => bytes.toString("utf16le"),
  (text) => Buffer.from(text, "utf16le"),
);
export const UTF16BE: Encoding = unicode(
  "UTF-16BE",
  (bytes) => whole(bytes, 2).swap16().toString("utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
);
export const UTF32LE: Encoding = unicode("UTF-32LE", (bytes) => decodeUtf32(whole(bytes, 4)), encodeUtf32);
export const UTF32BE: Encoding = unicode(
  "UTF-32BE",
  (bytes) => decodeUtf32(whole(bytes, 4).swap32()),
  (text) => encodeUtf32(text).swap32(),
);

/** An encoding of the WHATWG standard. It throws for an unknown label. */
export function legacyEncoding(label: string): Encoding {
  const name = new TextDecoder(label).encoding;
  const decode = (bytes: Uint8Array): string => {
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(name);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  const encodeCharacter = (character: string): number[] => {
    if (character < "\x80") return [character.charCodeAt(0)];
    for (let code = 0x80; code <= 0xffff; code = code === 0xff ? 0x8100 : code + 1) {
      const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
      if (decode(Uint8Array.from(bytes)) === character) return bytes;
    }
    return [0x3f];
  };
  return {
    name,
    decode,
    encode: (text) => Buffer.from([...text].flatMap(encodeCharacter)),
    measure(bytes, prefix) {
      const decoder = new TextDecoder(name);
      let used = 0;
      for (let missing = prefix.length; missing > 0 && used < bytes.length; ) {
        // No byte makes more than two code units, so this step cannot overshoot.
        const step = Math.max(1, missing >> 2);
        missing -= decoder.decode(bytes.subarray(used, used + step), { stream: true }).length;
        used += step;
      }
      return used;
    },
  };
}

/** In bytes read as Latin-1: a well-formed UTF-8 sequence beyond ASCII, or else one stray byte. */
export const HIGH_BYTES: RegExp =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

/** UTF-8 into which some Windows-1252 was pasted. */
export function mixedEncoding(): Encoding {
  const table = legacyEncoding("windows-1252").decode(
    Buffer.from(Array.from({ length: 256 }, (_, at) => at)),
  );
  const read = (run: string): string =>
    run.length > 1 ? Buffer.from(run, "latin1").toString() : table.charAt(run.charCodeAt(0));
  return {
    ...UTF8,
    decode: (bytes) => bytes.toString("latin1").replace(HIGH_BYTES, read),
    measure(bytes, prefix) {
      let end = prefix.length;
      for (const { 0: run, index } of bytes.toString("latin1").matchAll(HIGH_BYTES)) {
        if (index >= end) break;
        end += run.length - read(run).length;
      }
      return end;
    },
  };
}
