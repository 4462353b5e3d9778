import { joinKey, type Keys, keyCandidates, type Modifier } from "@keybook/core";
import { named, nameOfByte, pressed, unshifted } from "./candidates.js";
import { keypadBases } from "./function-keys.js";

/** A key reported by its code point, as the kitty protocol and xterm's modifyOtherKeys do. */
export interface CodeKey {
  readonly code: number;
  readonly modifiers: readonly Modifier[];
  /** What the key types with Shift. */
  readonly shifted?: number;
  /** What the key in the same place types on a US keyboard. */
  readonly layout?: number;
}

const keypad = [
  ..."0123456789",
  ..."decimal divide multiply subtract add enter equal separator left right up down".split(" "),
  ..."prior next home end insert delete begin".split(" "),
];

const media = `MediaPlay MediaPause MediaPlayPause MediaReverse MediaStop MediaFastForward MediaRewind
MediaTrackNext MediaTrackPrevious MediaRecord AudioVolumeDown AudioVolumeUp AudioVolumeMute`.split(/\s/);

/** kitty numbers the keys that type nothing in the Private Use Area. Locks and modifiers get no name here. */
function privateKey(code: number): string[] {
  const pad = keypad[code - 57399];
  if (pad) return keypadBases(pad);
  if (code >= 57376 && code <= 57398) return [`<f${code - 57363}>`];
  const name = ["print", "pause", "menu"][code - 57361] ?? media[code - 57428];
  return name ? [`<${name}>`] : [];
}

/** The character with this code, if it is one that can be typed. */
export function printable(code: number | undefined): string | undefined {
  if (code === undefined || !(code <= 0x10ffff)) return undefined;
  const character = String.fromCodePoint(code);
  return /[\p{Cc}\p{Cs}]/u.test(character) ? undefined : character;
}

function characterKeys(character: string, modifiers: readonly Modifier[], shifted?: string): Keys {
  const plain = unshifted(modifiers);
  const hasShift = modifiers.includes("shift");
  if (character === " ") {
    const also = hasShift ? ["SPC"] : modifiers.includes("control") ? ["@"] : [];
    return [...named(modifiers, ["SPC"]), ...named(plain, also)];
  }
  if (character.toLowerCase() !== character.toUpperCase()) {
    // Caps Lock makes xterm report a capital, which counts only where it would be typed.
    const isCapital = character !== character.toLowerCase() && !modifiers.includes("control");
    const letter = pressed(isCapital ? [...modifiers, "shift"] : modifiers, character);
    if (!shifted || shifted.toLowerCase() === character.toLowerCase()) return letter;
  }
  if (!hasShift) return pressed(modifiers, character);
  // Terminals that follow xterm report the symbol itself, with Shift as well.
  const symbol = shifted ?? (/[~!@#$%^&*()_+{}|:"<>?]/.test(character) ? character : undefined);
  return [...(symbol ? keyCandidates(joinKey(plain, symbol)) : []), ...pressed(modifiers, character)];
}

/** The key's candidates; none for a lock, a modifier or a code that is no key. */
export function codeKey({ code, modifiers, shifted, layout }: CodeKey): Keys {
  if (code >= 57344 && code <= 63743) return named(modifiers, privateKey(code));
  const name = code === 8 ? "<backspace>" : code < 128 && nameOfByte(String.fromCharCode(code));
  if (name) return named(modifiers, [name]);
  const character = printable(code);
  if (!character) return [];
  const keys = characterKeys(character, modifiers, printable(shifted));
  const place = printable(layout) ?? "";
  const isCommand = modifiers.includes("control") || modifiers.includes("super");
  const isForeign = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u.test(character);
  return place && (isForeign || (isCommand && /\d/.test(place)))
    ? [...keys, ...pressed(modifiers, place)]
    : keys;
}

/** A key in xterm's own form, `CSI 27 ; modifiers ; code ~`, where the code is what the key would have typed. */
export function otherKey(code: number, reported: readonly Modifier[]): Keys {
  // The bit that kitty uses for Super is xterm's Meta.
  const modifiers = [...new Set(reported.map((modifier) => (modifier === "super" ? "meta" : modifier)))];
  const character = printable(code) ?? "";
  // Shift and a small letter: Caps Lock is on.
  const isSmall = character !== character.toUpperCase();
  if (isSmall && unshifted(modifiers).length === 0) return codeKey({ code, modifiers: [] });
  return codeKey({ code, modifiers, shifted: code });
}
