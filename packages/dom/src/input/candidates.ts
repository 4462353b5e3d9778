import { chord, type Key, keyCandidates, type Modifier, type Platform, toKeys } from "@keybook/core";
import { keyLabel, shiftedSymbol } from "./layout.js";

/**
 * The keys that a keydown may be bound as, the most exact first. None for a press that is no key.
 * `altGraph` says whether AltGr, or Option acting as it, chose the character.
 */
export function candidatesOf(
  event: KeyboardEvent,
  platform: Platform,
  shift: boolean,
  altGraph: boolean,
): Key[] {
  let { key, ctrlKey: ctrl, altKey: alt, metaKey: cmd, code, keyCode } = event;
  const isMac = platform === "mac";
  const isNamed = key !== "Dead" && /^[A-Z]\w+$/.test(key);
  const isAlphanumeric = /^[a-z\d]$/i.test(key);
  // Windows may report AltGr as Ctrl and Alt. They are meant if the key types what it would without them.
  if (altGraph && !isNamed && alt && (isMac || (ctrl && !isAlphanumeric))) ctrl = alt = false;
  const isOption = isMac && alt;
  // Modifiers, locks, and keys whose effect is not yet known.
  if (/^(Shift|Control|Alt|Meta|OS|Super|Hyper|Fn|.+Lock|Compose|Process|Unid)/.test(key)) return [];
  // 229 marks a key that an input method took, and in Chrome also an accent made with Option.
  if (keyCode === 229 && !(isOption && key === "Dead")) return [];

  const keys: Key[] = [];
  const offer = (base: string | undefined, withShift = shift, withAlt = alt): void => {
    const held = [ctrl && "control", withAlt && "meta", withShift && "shift", cmd && "super"];
    if (base) keys.push(...keyCandidates(chord(held.filter(Boolean) as Modifier[], base)));
  };

  const base = isNamed ? toKeys(`<${key}>`)[0] : /^.$/u.exec(key)?.[0];
  const label = keyLabel(keyCode, code);
  const symbol = shiftedSymbol(label);

  if (/^Numpad/.test(code)) {
    offer(`<kp-${isNamed && key !== "Enter" ? base?.slice(1, -1) : code.slice(6).toLowerCase()}>`);
    offer(base);
  } else if (isNamed || /\s/.test(key)) {
    // Option makes a no-break space of the space bar.
    offer(isNamed ? base : " ");
  } else if (isOption ? !isAlphanumeric && key !== symbol : isMac && cmd && shift && key === label) {
    // Option hides the key behind a symbol of its own, and Cmd hides what Shift would make of it.
    offer(label);
    if (shift) offer(symbol, false);
    if (key !== label) offer(base, false, false);
  } else {
    // Shift is spent on choosing a sign, such as AZERTY's micro. A letter's case may be Caps Lock's doing.
    const isShiftedSign = shift && /^[\P{LC}µ]$/u.test(key);
    // Even without saying so, Ctrl and Alt together may be typing text on Windows.
    const isShortcut = (ctrl || cmd) && !(alt && platform === "windows");
    offer(base, shift && !isShiftedSign);
    if (!altGraph) {
      if (/[^\p{sc=Latin}\p{sc=Common}]/u.test(key)) offer(label);
      // Hebrew has punctuation on Q and W, and Turkish a dotless letter on I.
      if (isShortcut && !isAlphanumeric && keyCode > 64 && keyCode < 91) offer(label);
      if (isShortcut || isShiftedSign) offer(/^Digit(.)$/.exec(code)?.[1]);
      // The comma, minus and full stop have the same `keyCode` on every layout; other marks do not.
      if (isShiftedSign && (key === symbol || (keyCode > 187 && keyCode < 191))) offer(label);
    }
    // For those who write `Shift+?`.
    offer(base);
  }
  return [...new Set(keys)];
}
