import { chord, type Key, keyCandidates, type Modifier, type Platform, parseKeys } from "@keybook/core";
import { keyLabel, shiftedSymbol } from "./layout.js";

/** All that the candidates of a keydown depend on. */
export interface Press {
  readonly key: string;
  readonly code: string;
  readonly keyCode: number;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly cmd: boolean;
  /** Whether AltGr, or Option acting as it, chose the character. */
  readonly altGraph: boolean;
}

/** Modifiers, locks, and keys whose effect is not yet known. */
const silent =
  /^(Shift|Control|Alt|AltGraph|Meta|OS|Super|Hyper|Fn|Symbol|.+Lock|Compose|Process|Unidentified)$/;
const nonLatinLetter = /^(?![\p{sc=Latin}\p{sc=Common}])[\p{L}\p{M}]/u;

/** The keys that a press may be bound as, the most exact first. None for a press that is no key. */
export function candidatesOf(press: Press, platform: Platform): Key[] {
  const { key, code, keyCode, shift, cmd, altGraph } = press;
  const isDead = key === "Dead";
  const isNamed = /^[A-Z]\w+$/.test(key) && !isDead;
  const isAlphanumeric = /^[a-z\d]$/i.test(key);
  const isMac = platform === "mac";
  // Windows may report AltGr as Ctrl and Alt. They are meant if the key types what it would without them.
  const isSpent = altGraph && !isNamed && press.alt && (isMac || (press.ctrl && !isAlphanumeric));
  const ctrl = press.ctrl && !isSpent;
  const alt = press.alt && !isSpent;
  const isOption = isMac && alt;
  if (silent.test(key) || (keyCode === 229 && !(isDead && isOption))) return [];

  const keys: Key[] = [];
  function offer(base: string | undefined, withShift = shift, withAlt = alt): void {
    const held = [ctrl && "control", withAlt && "meta", withShift && "shift", cmd && "super"];
    if (base) keys.push(...keyCandidates(chord(held.filter(Boolean) as Modifier[], base)));
  }

  const base = isNamed ? parseKeys(`<${key}>`)[0] : /^.$/u.test(key) ? key : undefined;
  const label = keyLabel(keyCode, code);
  const symbol = label && shiftedSymbol(label);
  const digit = /^Digit(\d)/.exec(code)?.[1];

  if (code.startsWith("Numpad")) {
    const name = isNamed && key !== "Enter" ? base?.slice(1, -1) : code.slice(6).toLowerCase();
    offer(`<kp-${name}>`);
    offer(base);
  } else if (isNamed || /^\s$/.test(key)) {
    // Option makes a no-break space of the space bar.
    offer(isNamed ? base : " ");
  } else if (isOption ? !isAlphanumeric && key !== symbol : isMac && cmd && key === label) {
    // Option hides the key behind a symbol of its own, and Cmd hides what Shift would make of it.
    offer(label);
    if (shift) offer(symbol, false);
    if (key !== label) offer(base, false, false);
  } else {
    const hasCase = key.toLowerCase() !== key.toUpperCase();
    // Shift is spent on choosing a symbol. The case of a letter is not to be trusted, for Caps Lock.
    offer(base, shift && hasCase);
    if (!altGraph) {
      const isLetterKey = /^[a-z]$/.test(label ?? "");
      // Even without saying so, Ctrl and Alt together may be typing text on Windows.
      const isShortcut = (ctrl || cmd) && !(alt && platform === "windows");
      if (nonLatinLetter.test(key) && (isLetterKey || ctrl || alt || cmd)) offer(label);
      // Hebrew has punctuation on Q and W, and Turkish a dotless letter on I.
      if (isShortcut && !isAlphanumeric && keyCode > 64 && keyCode < 91) offer(label);
      if (isShortcut || (shift && !hasCase && base)) offer(digit);
      // The comma, minus and full stop have the same `keyCode` on every layout; other marks do not.
      if (shift && (key === symbol || (base && keyCode > 187 && keyCode < 191))) offer(label);
    }
    offer(base);
  }
  return [...new Set(keys)];
}
