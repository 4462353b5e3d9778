import { type Keys, keyEvent } from "@keybook/core";
import { END, ESC, PAUSE, type Parser, readCharacter, readPaste, type Unread } from "./bytes.js";
import { named, typed, withMeta } from "./candidates.js";
import type { Meaning } from "./csi.js";
import type { InputEvent } from "./events.js";
import { readLateReport } from "./late.js";
import { mouseTracker } from "./mouse.js";
import { type Outcome, readCsi, readSs3, readString } from "./sequences.js";

export interface DecoderOptions {
  /** The value of `TERM`. It settles one thing: on the Linux console, `ESC TAB` is Shift+Tab. */
  readonly term?: string;
}

/** Turns a terminal's bytes into events. It keeps no time of its own. */
export interface InputDecoder {
  /** Reads more input, split anywhere. Events carry `timestamp`, without which no click is a double one. */
  write(chunk: Uint8Array | string, timestamp?: number): InputEvent[];
  /** Says that nothing came for the Escape wait, which makes a lone ESC the Escape key. */
  pause(): InputEvent[];
  /** Says that nothing unfinished will be finished, not even a paste. The decoder can be used again. */
  end(): InputEvent[];
}

/**
 * Makes a decoder for xterm, rxvt, Linux console and kitty input. Unknown sequences and damaged UTF-8 give
 * no events, no input makes it throw, and what it holds of unfinished input is bounded.
 */
export function inputDecoder(options: DecoderOptions = {}): InputDecoder {
  const track = mouseTracker();
  const returned: number[] = [];
  const unread: Unread = (...bytes) => returned.push(...bytes.reverse());
  let events: InputEvent[] = [];
  let timestamp: number | undefined;

  function press(keys: Keys, meta = false, repeat = false): void {
    const candidates = [...new Set(meta ? keys.map(withMeta) : keys)];
    events.push({ type: "key", ...keyEvent(candidates, { timestamp, ...(repeat && { repeat }) }) });
  }

  function* act(meaning: Meaning, meta: boolean): Parser {
    if (meaning.type === "keys") for (const keys of meaning.presses) press(keys, meta, meaning.repeat);
    else if (meaning.type === "paste") yield* readPaste((text) => events.push({ type: "paste", text }));
    else if (meaning.type === "focus") events.push(meaning);
    else if (meaning.type === "mouse") {
      const event = track(meaning.report, timestamp);
      if (event) events.push(event);
    }
  }

  function* readAfter(character: string): Parser<Outcome> {
    if (character === "[") return yield* readCsi(unread);
    if (character === "O") return yield* readSs3(unread);
    return "]P_^X".includes(character) ? yield* readString(character, unread) : "typed";
  }

  function* readEscape(): Parser {
    let byte = yield;
    let isDoubled = false;
    for (; byte === ESC; byte = yield) {
      if (isDoubled) press(typed("\x1b"));
      isDoubled = true;
    }
    const character = byte < 0 ? undefined : yield* readCharacter(byte, unread);
    const outcome = character === undefined ? undefined : yield* readAfter(character);
    const meta = isDoubled && typeof outcome === "object" && outcome.type === "keys" && !!outcome.legacy;
    if (isDoubled && !meta) press(typed("\x1b"));
    if (character === undefined) press(typed("\x1b"));
    else if (character === "\t" && options.term?.startsWith("linux")) press(named(["shift"], ["<tab>"]));
    else if (outcome === "typed") press(typed(character), true);
    else if (outcome) yield* act(outcome, meta);
    const isCutShort =
      byte === PAUSE || (character === "[" && outcome === "typed" && returned.at(-1) === PAUSE);
    const late = isCutShort && (yield* readLateReport(byte === PAUSE ? "" : "[", unread));
    if (late) yield* act(late, false);
  }

  function* readAll(): Parser {
    for (;;) {
      const byte = yield;
      if (byte === ESC) yield* readEscape();
      else if (byte >= 0) {
        const character = yield* readCharacter(byte, unread);
        if (character !== undefined) press(typed(character));
      }
    }
  }

  const parser = readAll();
  parser.next();

  function feed(bytes: Iterable<number>): InputEvent[] {
    events = [];
    for (const byte of bytes) {
      parser.next(byte);
      while (returned.length) parser.next(returned.pop() as number);
    }
    return events;
  }

  return {
    write(chunk, time) {
      timestamp = time;
      return feed(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    },
    pause: () => feed([PAUSE]),
    end: () => feed([END]),
  };
}
