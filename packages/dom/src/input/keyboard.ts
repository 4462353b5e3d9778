import { type Key, type KeyEvent, type Keys, keyEvent, type Platform } from "@keybook/core";
import { candidatesOf } from "./candidates.js";
import { detectPlatform } from "./platform.js";
import { focusOf, isTextField } from "./text-field.js";

export interface KeyboardOptions {
  /** Decides `Mod` and the rules for Option and AltGr. Default: `detectPlatform()`. */
  readonly platform?: Platform;
  /** Whether a Mac's Option key is Meta or types text. Default: it types text in text fields only. */
  readonly optionAsMeta?: boolean;
}

const addBit = (bits: number, isSet: boolean): number => bits * 2 + (isSet ? 1 : 0);

/**
 * Makes a function that gives a keydown's candidates. Working them out takes longer than all the rest of a
 * keydown, and a keyboard makes few different presses, so each is remembered under all that decides it.
 */
export function candidateReader(
  platform: Platform,
): (event: KeyboardEvent, optionAsMeta: boolean | undefined) => Keys | undefined {
  const known = new Map<string, Keys>();
  return (event, optionAsMeta) => {
    const { key, code, keyCode, ctrlKey, altKey, metaKey } = event;
    // Autofill sends a keydown that is a bare `Event`.
    if (!key || event.isComposing) return undefined;
    const isChord = ctrlKey || metaKey;
    // On a Mac, Firefox reports Option as AltGr whatever it is used for. Elsewhere AltGr chooses characters,
    // which are at most two code units long, and means nothing to a named key.
    const altGraph =
      platform === "mac"
        ? altKey && !isChord && !(optionAsMeta ?? !isTextField(focusOf(event)))
        : (key.length <= 2 || key === "Dead") && event.getModifierState?.("AltGraph");
    // On-screen keyboards and test tools type capitals with neither Shift nor Caps Lock.
    const shift =
      event.shiftKey ||
      (!isChord && !altKey && /^\p{Lu}$/u.test(key) && !event.getModifierState?.("CapsLock"));
    // One number, since a string of eight parts is slow to join.
    const press = `${key} ${code} ${[ctrlKey, altKey, metaKey, shift, altGraph].reduce(addBit, keyCode)}`;
    const candidates = known.get(press) ?? candidatesOf(event, platform, shift, altGraph);
    known.set(press, candidates);
    return candidates[0] && candidates;
  };
}

export const isPosition = (key: Key): boolean => key.includes("<code-");

export interface ReadKeyboardOptions extends KeyboardOptions {
  /** Whether the key's position, such as `<code-KeyW>`, is the last of the candidates. Default: `false`. */
  readonly positions?: boolean;
}

/**
 * Reads a `keydown` as `bindKeys` does. The event's `key` is the spelling to record for the press, and its
 * `candidates` are all that it may be bound as. It gives `undefined` for a lone modifier, a dead key, a key
 * that an input method is using, and an event with no key.
 */
export function readKeyboardEvent(
  event: KeyboardEvent,
  options: ReadKeyboardOptions = {},
): KeyEvent | undefined {
  const candidates = candidateReader(options.platform ?? detectPlatform())(event, options.optionAsMeta);
  const typed = candidates?.filter((key) => !isPosition(key)) ?? [];
  if (!candidates || typed.length === 0) return undefined;
  const keys = options.positions ? candidates : typed;
  return keyEvent(keys, { timestamp: event.timeStamp, repeat: event.repeat });
}
