import { type KeyEvent, type Keys, keyEvent, type Platform } from "@keybook/core";
import { candidatesOf } from "./candidates.js";
import { detectPlatform } from "./platform.js";
import { isReserved } from "./text-field.js";

export interface KeyboardOptions {
  /** Decides `Mod` and the rules for Option and AltGr. Default: `detectPlatform()`. */
  readonly platform?: Platform;
  /** Whether a Mac's Option key is Meta or types text. Default: it types text in text fields only. */
  readonly optionAsMeta?: boolean;
}

/** The last press of each `keyCode` with each set of modifiers. */
export type KnownPresses = (readonly [key: string, code: string, candidates: Keys])[];

/** The candidates of a keydown. A press is worked out once, and kept in `known`. */
export function readCandidates(
  event: KeyboardEvent,
  platform: Platform,
  optionAsMeta: boolean | undefined,
  known: KnownPresses,
): Keys {
  const { key, code, ctrlKey, altKey, metaKey } = event;
  // Autofill sends a keydown that is a bare `Event`.
  if (!key || event.isComposing) return [];
  const isChord = ctrlKey || metaKey;
  // On a Mac, Firefox reports Option as AltGr whatever it is used for.
  const altGraph =
    platform === "mac"
      ? altKey && !isChord && !(optionAsMeta ?? !isReserved(event))
      : !key[2] && event.getModifierState?.("AltGraph");
  // On-screen keyboards and test tools type capitals with neither Shift nor Caps Lock.
  const shift =
    event.shiftKey || (!isChord && !altKey && /^\p{Lu}$/u.test(key) && !event.getModifierState?.("CapsLock"));
  const id =
    (event.keyCode << 5) +
    (ctrlKey ? 1 : 0) +
    (altKey ? 2 : 0) +
    (metaKey ? 4 : 0) +
    (shift ? 8 : 0) +
    (altGraph ? 16 : 0);
  if (known[id]?.[0] !== key || known[id][1] !== code)
    known[id] = [key, code, candidatesOf(event, platform, shift, altGraph)];
  return known[id][2];
}

/**
 * Reads a `keydown` as `bindKeys` does. The event's `key` is the spelling to record for the press, and its
 * `candidates` are all that it may be bound as. It gives `undefined` for a lone modifier, a dead key, a key
 * that an input method is using, and an event with no key.
 */
export function readKeyboardEvent(event: KeyboardEvent, options: KeyboardOptions = {}): KeyEvent | undefined {
  const candidates = readCandidates(event, options.platform ?? detectPlatform(), options.optionAsMeta, []);
  if (candidates.length === 0) return undefined;
  return keyEvent(candidates, { timestamp: event.timeStamp, repeat: event.repeat });
}
