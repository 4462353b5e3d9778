import { type KeyEvent, type Keys, keyEvent, type Platform } from "@keybook/core";
import { candidatesOf, type Press } from "./candidates.js";
import { detectPlatform } from "./platform.js";
import { isTextField, originOf } from "./text-field.js";

export interface KeyboardOptions {
  /** Decides `Mod` and the rules for Option and AltGr. Default: `detectPlatform()`. */
  readonly platform?: Platform;
  /** Whether a Mac's Option key is Meta or types text. Default: it types text in text fields only. */
  readonly optionAsMeta?: boolean;
}

/** Makes a function from keydowns to their candidates, which works each distinct press out once. */
export function candidateReader(platform: Platform): (event: KeyboardEvent, optionAsMeta?: boolean) => Keys {
  const known = new Map<string, Keys>();
  return (event, optionAsMeta) => {
    // Autofill sends a keydown that is a bare `Event`.
    const { key, code = "", keyCode, ctrlKey: ctrl, altKey: alt, metaKey: cmd } = event;
    if (!key || event.isComposing) return [];
    const isChord = ctrl || cmd;
    // Firefox reports Option as AltGr whatever it is used for.
    const altGraph =
      platform === "mac"
        ? alt && !isChord && !(optionAsMeta ?? !isTextField(originOf(event)))
        : event.getModifierState?.("AltGraph");
    // On-screen keyboards and test tools type capitals with neither Shift nor Caps Lock.
    const shift =
      event.shiftKey || (!isChord && !alt && /^\p{Lu}$/u.test(key) && !event.getModifierState?.("CapsLock"));
    const press: Press = { key, code, keyCode, ctrl, alt, shift, cmd, altGraph };
    const id = Object.values(press).join();
    const candidates = known.get(id) ?? candidatesOf(press, platform);
    known.set(id, candidates);
    return candidates;
  };
}

/**
 * Reads a `keydown` as `bindKeys` does. The event's `key` is the spelling to record for the press, and its
 * `candidates` are all that it may be bound as. It gives `undefined` for a lone modifier, a dead key, a key
 * that an input method is using, and an event with no key.
 */
export function readKeyboardEvent(event: KeyboardEvent, options: KeyboardOptions = {}): KeyEvent | undefined {
  const candidates = candidateReader(options.platform ?? detectPlatform())(event, options.optionAsMeta);
  if (candidates.length === 0) return undefined;
  return keyEvent(candidates, { timestamp: event.timeStamp, repeat: event.repeat });
}
