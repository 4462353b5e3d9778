import { joinKey, type Key, type KeyEvent, type Keys, splitKey } from "@keybook/core";
import {
  type Accepts,
  type Found,
  findLiveKey,
  keySteps,
  type Level,
  remap,
  rootOf,
  type Skip,
} from "./resolve.js";
import { DEFAULT, type Step } from "./steps.js";
import { promptOf, type Target, targetOf } from "./target.js";
import type { Binding, Keymap, Keymaps, LookupOptions } from "./types.js";

export interface ReaderOptions extends LookupOptions {
  /** Whether an unbound shifted key is tried without Shift. Default: `false`. */
  readonly shiftTranslation?: boolean;
  /** Milliseconds after which a press starts afresh, going by the events' `timestamp`. Default: never. */
  readonly timeout?: number;
}

export type ReadResult<Command extends string = string> = {
  /** The sequence so far, each press as the candidate that was bound. */
  readonly keys: Keys;
  /** Whether Shift was taken off one of the keys. */
  readonly shiftTranslated: boolean;
  /** Presses that a translation put after the end of the sequence. Feed them next. */
  readonly unread?: readonly Keys[];
} & (Target<Command> | { readonly type: "pending"; readonly prompt?: string } | { readonly type: "unbound" });

export interface KeyReader<Command extends string = string> {
  /** The keys of the unfinished sequence. */
  readonly pending: Keys;
  /** Reads one press, given as an event or as its candidates. */
  feed(press: KeyEvent | Keys): ReadResult<Command>;
  /** The bindings that `accepts` refuses are as if absent, and so is a prefix that leads only to those. */
  feed(press: KeyEvent | Keys, accepts: ((binding: Binding) => boolean) | undefined): ReadResult<Command>;
  /** Reads the last press again as if what it gave were not bound, for a handler that declines. */
  decline(): ReadResult<Command>;
  /** Forgets the pending keys. */
  reset(): void;
}

/** The one of a press's candidates that is bound, and what to. */
interface Choice {
  readonly key: Key;
  readonly found: Found;
}

function withoutShift(key: Key): Key {
  const { modifiers, base } = splitKey(key);
  return joinKey(
    modifiers.filter((modifier) => modifier !== "shift"),
    /^.$/u.test(base) ? base.toLowerCase() : base,
  );
}

/** The heart of a `KeyReader`, which is all that `bindKeys` needs: it knows neither events nor time. */
export interface SequenceReader<Command extends string>
  extends Pick<KeyReader<Command>, "decline" | "reset"> {
  feed(candidates: Keys, accepts?: Accepts): ReadResult<Command>;
}

export function sequenceReader<Command extends string>(
  maps: Keymaps<Command> | (() => Keymaps<Command>),
  options: ReaderOptions,
): SequenceReader<Command> {
  const scope = { ...options, escapeAsMeta: !!options.escapeAsMeta, defaults: true };
  const knownSteps = new Map<Key, Step[]>();
  let root = rootOf([], scope);
  let pending: ReadResult | undefined;
  /** What was pending before the last press. */
  let before: ReadResult | undefined;
  let candidates: Keys = [];
  let accepts: Accepts | undefined;
  /** The last press's bindings: the one that it gave, after those that were declined. */
  let given: Binding[] = [];

  /** Goes by what a binding runs, so that a command bound as both `RET` and `<return>` is asked once. */
  const isDeclined: Skip = ({ binding }) =>
    given.some(
      (other) =>
        other.command === binding.command &&
        other.args === binding.args &&
        `${other.macro}` === `${binding.macro}`,
    );

  /** The first key that is bound, or else the first that a default binding takes. */
  function choose(level: Level | undefined, keys: Keys, skip?: Skip): Choice | undefined {
    let fallback: Choice | undefined;
    for (const key of keys) {
      if (!knownSteps.has(key)) knownSteps.set(key, keySteps(key, scope));
      const found = level && findLiveKey(level, knownSteps.get(key) as Step[], skip, accepts);
      if (!found) continue;
      if (found.entry.path.at(-1) !== DEFAULT) return { key, found };
      // A default binding stands for keys. A dead key offers nothing but its position, and is no key yet.
      if (!key.includes("<code-")) fallback ??= { key, found };
    }
    return fallback;
  }

  function read(skip?: Skip): ReadResult<Command> {
    // First, since a condition that throws must not leave the sequence half read.
    pending = undefined;
    const current = typeof maps === "function" ? maps() : maps;
    const active = ([] as Keymap<Command>[]).concat(current);
    const known = root.layer.members as readonly unknown[];
    if (active.length !== known.length || active.some((map, index) => map !== known[index]))
      root = rootOf(active, scope);

    // The pending keys are looked up anew at each press, since the maps may have changed in between.
    const prefix = before?.keys ?? [];
    let level: Level | undefined = root;
    for (const key of prefix) level = choose(level, [key])?.found.level;
    const exact = choose(level, candidates, skip);
    // Shift+Tab is a key of its own, with the opposite meaning to Tab's.
    const mayUnshift = scope.shiftTranslation && !candidates.includes("<backtab>" as Key);
    const chosen = exact ?? (mayUnshift ? choose(level, candidates.map(withoutShift), skip) : exact);
    const keys = [...prefix, chosen?.key ?? (candidates[0] as Key)];
    const shiftTranslated = chosen !== exact || !!before?.shiftTranslated;
    const found = chosen?.found;
    if (!found) return { type: "unbound", keys, shiftTranslated };
    if (found.level) {
      pending = { type: "pending", prompt: promptOf(found), keys, shiftTranslated };
      return pending as ReadResult<Command>;
    }
    const target = targetOf(found, remap(root, found, skip));
    given.push(target.binding);
    return Object.assign(target, { keys, shiftTranslated }) as ReadResult<Command>;
  }

  return {
    feed(pressed, acceptsNow) {
      before = pending;
      candidates = pressed;
      accepts = acceptsNow;
      given = [];
      return read();
    },
    decline: () => read(isDeclined),
    reset() {
      pending = undefined;
    },
  };
}

/** Whether a press comes too long after the last to go on with its sequence. */
export const isLate = (
  last: number | undefined,
  now: number | undefined,
  { timeout }: ReaderOptions,
): boolean => last !== undefined && now !== undefined && timeout !== undefined && now - last > timeout;

/**
 * Makes a reader of key sequences. `maps` may be a function, which is asked at each press. Edits to any
 * map take effect at once, and the cost of a press does not depend on the number of bindings.
 */
export function keyReader<Command extends string = string>(
  maps: Keymaps<Command> | (() => Keymaps<Command>),
  options: ReaderOptions = {},
): KeyReader<Command> {
  const reader = sequenceReader(maps, options);
  let pending: Keys = [];
  let lastTime: number | undefined;

  function follow(read: () => ReadResult<Command>): ReadResult<Command> {
    // First, since a condition may throw.
    pending = [];
    const result = read();
    if (result.type === "pending") pending = result.keys;
    return result;
  }

  return {
    get pending() {
      return pending;
    },
    feed(press: KeyEvent | Keys, second?: Accepts) {
      // `presses.map(reader.feed)` passes an index here.
      const accepts = typeof second === "function" ? second : undefined;
      const event = "candidates" in press ? press : undefined;
      if (isLate(lastTime, event?.timestamp, options)) reader.reset();
      lastTime = event?.timestamp;
      return follow(() => reader.feed(event?.candidates ?? (press as Keys), accepts));
    },
    decline: () => follow(reader.decline),
    reset() {
      pending = [];
      reader.reset();
    },
  };
}
