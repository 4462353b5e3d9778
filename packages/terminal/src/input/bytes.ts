/** Stands in the stream of bytes for a silence longer than the Escape wait. */
export const PAUSE = -1;
/** Stands for the end of input, or a silence so long that nothing unfinished will be finished. */
export const END = -2;
export const ESC = 0x1b;

/** A parser that is resumed with each byte, so that where the reads were split cannot matter. */
export type Parser<Result = void> = Generator<void, Result, number>;

/** Gives bytes back, to be read again in the same order. */
export type Unread = (...bytes: number[]) => void;

export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Reads the rest of a UTF-8 character. Damaged ones, and C1 controls, give nothing. */
export function* readCharacter(first: number, unread: Unread): Parser<string | undefined> {
  if (first < 0x80) return String.fromCharCode(first);
  if (first < 0xc2 || first > 0xf4) return undefined;
  const bytes = [first];
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  while (bytes.length < length) {
    const byte = yield;
    if (byte === PAUSE) continue;
    if (byte < 0x80 || byte > 0xbf) return void unread(byte);
    bytes.push(byte);
  }
  try {
    const character = strict.decode(Uint8Array.from(bytes));
    return character < "\xa0" ? undefined : character;
  } catch {
    return undefined;
  }
}

const PASTE_END = [...Buffer.from("\x1b[201~")];
const PASTE_LIMIT = 16 * 1024 * 1024;

/** Reads a paste, through any pauses. One too large to hold comes in parts. */
export function* readPaste(emit: (text: string) => void): Parser {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let bytes: number[] = [];
  let matched = 0;
  const give = (stream: boolean): void => {
    emit(decoder.decode(Uint8Array.from(bytes), { stream }).replace(/\r\n?/g, "\n"));
    bytes = [];
  };
  while (matched < PASTE_END.length) {
    const byte = yield;
    if (byte === END) return give(false);
    if (byte === PAUSE) continue;
    if (!matched && bytes.length >= PASTE_LIMIT && byte !== 0x0a) give(true);
    bytes.push(byte);
    matched = byte === PASTE_END[matched] ? matched + 1 : Number(byte === ESC);
  }
  bytes.length -= matched;
  give(false);
}
