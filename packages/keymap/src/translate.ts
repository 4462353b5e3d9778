import { type Key, type KeyEvent, type Keys, keyCandidates } from "@keybook/core";
import { isLate, type KeyReader, keyReader, type ReaderOptions, type ReadResult } from "./reader.js";
import type { Accepts } from "./resolve.js";
import type { Keymaps } from "./types.js";

/** Translation maps bind keys to macros: the keys to read in their place, anywhere in a sequence. */
export interface TranslationOptions extends Omit<ReaderOptions, "shiftTranslation"> {
  /** Applied even to keys that are bound, like Emacs's `key-translation-map`. */
  readonly always?: Keymaps;
  /** Applied only to keys that are not, like Emacs's `function-key-map`. */
  readonly fallback?: Keymaps;
}

/** Reads presses from the start, up to the end of the first sequence. */
function replay<Command extends string>(
  reader: KeyReader<Command>,
  presses: readonly Keys[],
  accepts?: Accepts,
): [result: ReadResult<Command>, unread: Keys[]] {
  const unread = [...presses];
  reader.reset();
  for (;;) {
    const result = reader.feed(unread.shift() ?? [], accepts);
    if (result.type !== "pending" || unread.length === 0) return [result, unread];
  }
}

/** Puts translation maps in front of a reader. What a translation gives is not translated again. */
export function withTranslations<Command extends string>(
  reader: KeyReader<Command>,
  options: TranslationOptions,
): KeyReader<Command> {
  const always = keyReader(options.always ?? [], options);
  const fallback = keyReader(options.fallback ?? [], options);
  let presses: Keys[] = [];
  /** How many of the presses are past translating. */
  let settled = 0;
  let pending: Keys = [];
  let time: number | undefined;

  /** Replaces the last presses if they are translated, and says whether more keys might make them so. */
  function translate(translator: KeyReader): boolean {
    for (let start = settled; start < presses.length; start++) {
      const [result, unread] = replay(translator, presses.slice(start));
      if (result.type === "pending") return true;
      if (result.type === "macro" && unread.length === 0) {
        presses = [...presses.slice(0, start), ...result.macro.map(keyCandidates)];
        settled = presses.length;
      }
    }
    return false;
  }

  function read(accepts?: Accepts): ReadResult<Command> {
    const [result, unread] = replay(reader, presses, accepts);
    if (unread.length === 0) return result;
    if (result.type !== "unbound") return { ...result, unread };
    return { ...result, keys: [...result.keys, ...unread.map(([key]) => key as Key)] };
  }

  function settle(result: ReadResult<Command>): ReadResult<Command> {
    pending = result.type === "pending" ? result.keys : [];
    return result;
  }

  return {
    get pending() {
      return pending;
    },
    feed(press: KeyEvent | Keys, accepts?: Accepts) {
      const { timestamp, candidates = press as Keys } = press as Partial<KeyEvent>;
      if (pending.length === 0 || isLate(time, timestamp, options)) [presses, settled] = [[], 0];
      pending = [];
      time = timestamp;
      presses.push(candidates);

      let waiting = translate(always);
      let result = read(accepts);
      if (result.type === "unbound" && !waiting) {
        waiting = translate(fallback);
        result = read(accepts);
      }
      return settle(waiting && result.type === "unbound" ? { ...result, type: "pending" } : result);
    },
    decline: () => settle(reader.decline()),
    reset() {
      pending = [];
      reader.reset();
    },
  };
}
