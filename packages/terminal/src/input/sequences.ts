import { ESC, isPrintable, PAUSE, type Parser, type Unread } from "./bytes.js";
import { csiMeaning, legacyKey, type Meaning, mouseAt } from "./csi.js";
import { consoleKey, ss3Key } from "./function-keys.js";

/** `typed` says that the introducer began no sequence: it was a key pressed with Alt. */
export type Outcome = Meaning | "typed" | undefined;

const PARAMETER_LIMIT = 256;
const STRING_LIMIT = 4096;
const BEL = 7;

/** Reads the three bytes of the original mouse encoding. */
function* readOldMouse(unread: Unread): Parser<Outcome> {
  const values: number[] = [];
  while (values.length < 3) {
    const byte = yield;
    // Zero stands for a position past the last that fits in a byte.
    if (byte < 0x20 && byte !== 0) return void unread(byte);
    values.push((byte || 256) - 32);
  }
  return mouseAt(...(values as [number, number, number]));
}

/**
 * Reads what follows `ESC [`. A pause may be a slow line or a sequence cut short: if what comes after it
 * completes a known sequence it was the first, and otherwise those bytes were typed.
 */
export function* readCsi(unread: Unread): Parser<Outcome> {
  let parameters = "";
  let late: number[] | undefined;
  for (;;) {
    const byte = yield;
    const character = String.fromCharCode(byte);
    if (!parameters) {
      if (!isPrintable(byte)) {
        unread(byte);
        return "typed";
      }
      if (character === "M") return yield* readOldMouse(unread);
      if (character === "[") {
        const final = yield;
        return isPrintable(final) ? legacyKey(consoleKey(String.fromCharCode(final))) : void unread(final);
      }
    }
    if (byte === PAUSE && !late?.length) {
      late = [];
      continue;
    }
    if (!isPrintable(byte) || (late && parameters.length > PARAMETER_LIMIT)) {
      return void unread(...(late ?? []), byte);
    }
    late?.push(byte);
    // rxvt ends a shifted key with `$`, which elsewhere comes before the final byte.
    if (byte >= 0x40 || (character === "$" && /^\d+$/.test(parameters))) {
      const meaning = parameters.length > PARAMETER_LIMIT ? undefined : csiMeaning(parameters, character);
      if (!meaning && late) unread(...late);
      return meaning;
    }
    if (parameters.length <= PARAMETER_LIMIT) parameters += character;
  }
}

/** Reads what follows `ESC O`. */
export function* readSs3(unread: Unread): Parser<Outcome> {
  const parameters: number[] = [];
  let byte = yield;
  for (; byte >= 0x30 && byte <= 0x3b && parameters.length < 8; byte = yield) parameters.push(byte);
  if (!isPrintable(byte)) {
    unread(...parameters, byte);
    return "typed";
  }
  const modifier = Number(Buffer.from(parameters).toString().split(";").at(-1));
  return legacyKey(ss3Key(String.fromCharCode(byte), modifier || 1));
}

/** How the strings that terminals really send begin, by introducer. */
const replies: Readonly<Record<string, RegExp>> = {
  "]": /^(\d+;|\d\d)/,
  P: /^(\d*[$+!>=][a-z|~]|\d+[;a-z])/,
  _: /^G[a-zA-Z]=/,
};

/**
 * Reads an OSC, DCS, APC, PM or SOS string, which means nothing here. Each introducer is also a key with
 * Alt, so a string that is never terminated, and begins like no reply, is given back as typing.
 */
export function* readString(introducer: string, unread: Unread): Parser<Outcome> {
  let held: number[] = [];
  let isLate = false;
  const isReply = (): boolean =>
    held.length >= STRING_LIMIT || !!replies[introducer]?.test(Buffer.from(held.slice(0, 16)).toString());
  for (;;) {
    const byte = yield;
    if (byte >= 0x20 && byte !== 0x7f && !(isLate && held.length >= STRING_LIMIT)) {
      if (held.length < STRING_LIMIT) held.push(byte);
      continue;
    }
    if (byte === BEL && held.length && (introducer === "]" || isReply())) return undefined;
    const rest = [byte];
    if (byte === ESC) {
      const next = yield;
      if (next === 0x5c) return undefined;
      rest.push(next);
    }
    if (!isLate && !isReply()) {
      unread(...held, ...rest);
      return "typed";
    }
    if (byte !== PAUSE || (isLate && held.length)) {
      return void unread(...(isLate ? held : []), ...rest);
    }
    isLate = true;
    held = [];
  }
}
