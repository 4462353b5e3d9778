import { toCapital, toSmall } from "./case.js";
import {
  controlName,
  foldKey,
  joinKey,
  type Key,
  type Modifier,
  type Platform,
  splitKey,
  without,
} from "./key.js";

/**
 * The key made by holding `modifiers` and pressing the key labelled `base`, whose case does not count.
 * Shift with a letter is `C-S-p` under Control and the capital (`M-X`) otherwise; Control with I, M or [
 * is a key of its own (`C-<i>`), not `TAB`, `RET` or `ESC`.
 */
export function chord(modifiers: readonly Modifier[], base: string): Key {
  const small = toSmall(base);
  if (modifiers.includes("control")) return joinKey(modifiers, controlName(small) ? `<${small}>` : small);
  return toCapital(small) !== small && modifiers.includes("shift") && !modifiers.includes("mod")
    ? joinKey(without(modifiers, "shift"), toCapital(small))
    : joinKey(modifiers, small);
}

/** Replaces `Mod` by Cmd on a Mac and by Ctrl elsewhere. */
export function resolveMod(key: Key, platform: Platform | undefined): Key {
  if (!/^Mod-/.test(key)) return key;
  const { modifiers, base } = splitKey(key.slice(4) as Key);
  return chord([...modifiers, platform === "mac" ? "super" : "control"], base);
}

/** What else a key may be bound as, when it is not bound by its own name. */
export const fallbacks: Readonly<Record<string, string>> = {
  "<return>": "RET",
  "<tab>": "TAB",
  "<escape>": "ESC",
  "<backspace>": "DEL",
  "<delete>": "<deletechar>",
  "<i>": "i",
  "<m>": "m",
  "<[>": "[",
};

/**
 * The folded keys that a press of `key` may be bound as, the most exact first: `<tab>` then `TAB`;
 * `S-<tab>`, `<backtab>`, `S-TAB`; `C-<i>` then `TAB`; `M-X` then `M-S-x`.
 */
export function keyCandidates(key: Key): Key[] {
  const { modifiers, base } = splitKey(key);
  const candidates = [key];
  if (base === "<tab>" && modifiers.includes("shift")) {
    candidates.push(joinKey(without(modifiers, "shift"), "<backtab>"));
  }
  const fallback = fallbacks[base];
  if (fallback) candidates.push(joinKey(modifiers, fallback));
  if (toSmall(base) !== base) candidates.push(joinKey([...modifiers, "shift"], toSmall(base)));
  return candidates.map(foldKey);
}
