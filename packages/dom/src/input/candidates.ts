import { chord, type Key, keyCandidates, type Modifier, type Platform, toKeys } from "@keybook/core";
import { usCharacter } from "@keybook/core/internal";
import { keyLabel, shiftedSymbol } from "./layout.js";

/**
 * The keys that a keydown may be bound as, the most exact first, and last its place on the keyboard, as in
 * `C-<code-KeyW>`. A dead key has only that, and a press that is no key has none. `altGraph` says whether AltGr,
 * or Option acting as it, chose the character.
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
  const isNoKey = /^(Shift|Control|Alt|Meta|OS|Super|Hyper|Fn|.+Lock|Compose|Process|Unid)/.test(key);
  // 229 marks a key that an input method took, and in Chrome also an accent made with Option.
  if (isNoKey || (keyCode === 229 && !(isOption && key === "Dead"))) return [];

  const keys = new Set<Key>();
  const offer = (base: string | undefined, withShift = shift, withAlt = alt): void => {
    const held = [ctrl && "control", withAlt && "meta", withShift && "shift", cmd && "super"];
    if (base)
      for (const each of keyCandidates(chord(held.filter(Boolean) as Modifier[], base))) keys.add(each);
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
    const isShortcut = (ctrl || cmd || alt) && !(ctrl && alt && platform === "windows");
    offer(base, shift && !isShiftedSign);
    if (!altGraph) {
      const hasLetterCode = keyCode > 64 && keyCode < 91;
      // Script extensions, since Arabic shares its question mark and other signs with a few other scripts.
      if (/[^\p{scx=Latin}\p{scx=Common}]/u.test(key)) {
        // Firefox gives such a key the `keyCode` of any ASCII mark that it types with Shift.
        const latin = hasLetterCode ? label : usCharacter(code);
        offer(latin);
        if (shift) offer(shiftedSymbol(latin), false);
      } else if (isShortcut && !isAlphanumeric) {
        // Turkish has two more I's, and Hebrew has punctuation on Q and W.
        if (/[ıİ]/.test(key)) offer("i");
        else if (hasLetterCode) offer(label);
        // Arabic has signs above its letters, and `keyCode` may be the sign's. Latin layouts such as Dvorak
        // and AZERTY have these few where the US has letters, and there the position would be the wrong key.
        else if (isShiftedSign && /^Key/.test(code) && !/["<>:;?!_]/.test(key)) offer(usCharacter(code));
      }
      if (/^Digit/.test(code)) {
        if (isShortcut || isShiftedSign) offer(usCharacter(code));
      } else if (isShiftedSign && (key === symbol || (keyCode > 187 && keyCode < 191))) {
        // The comma, minus and full stop have the same `keyCode` on every layout; other marks do not.
        offer(label);
      }
    }
    // For those who write `Shift+?`.
    offer(base);
  }
  if (code && !altGraph) offer(`<code-${code}>`);
  return [...keys];
}
