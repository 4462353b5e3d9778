import { chord, foldKey, joinKey, type Key, type Platform, resolveMod, splitKey } from "@keybook/core";
import { ASCII_TWINS } from "@keybook/core/internal";

const SAME_KEY: Readonly<Record<string, string>> = { ...ASCII_TWINS, "<deletechar>": "<delete>" };

/** The symbols of a US keyboard, and what each is with Shift. */
const [PLAIN, SHIFTED] = ["`1234567890-=[]\\;',./", '~!@#$%^&*()_+{}|:"<>?'];

export const PLATFORMS: readonly Platform[] = ["linux", "windows", "mac"];

/** One spelling for all the ways to write a press: `S-TAB` and `<backtab>`, `C-S-/` and `C-?`, `M-S-x` and `M-X`. */
export function pressOf(key: Key, platform?: Platform): Key {
  if (/^(C-)?(M-)?[a-hj-ln-z]$|^.$/.test(key)) return key;
  const { modifiers, base } = splitKey(resolveMod(key, platform));
  if (base === "<backtab>") return joinKey([...modifiers, "shift"], "TAB");
  const same = base === "<[>" && modifiers.includes("shift") ? "[" : (SAME_KEY[base] ?? base);
  if (!modifiers.includes("shift") || same.length > 1) return foldKey(joinKey(modifiers, same));
  const symbol = SHIFTED[PLAIN.indexOf(same)] ?? (SHIFTED.includes(same) ? same : undefined);
  const unshifted = modifiers.filter((modifier) => modifier !== "shift");
  if (symbol) return joinKey(unshifted, symbol);
  return modifiers.includes("control") ? foldKey(joinKey(modifiers, same)) : chord(modifiers, same);
}

/** Ctrl with I, M or [ is a key of its own where a keymap binds it so, and otherwise Tab, Enter or Escape. */
export function twinOf(key: Key): Key[] {
  const [, held, own, ascii] = /^(.*C-(?:[HMSs]-)*)(?:<([im[])>|([im[]))$/.exec(key) ?? [];
  return held ? [(own ? foldKey((held + own) as Key) : `${held}<${ascii}>`) as Key] : [];
}

export const hasMod = (keys: readonly Key[]): boolean => keys.some((key) => key.startsWith("Mod-"));

/** Whether two lists of platforms have one in common. No list is all of them. */
export const overlap = (
  first: readonly Platform[] | undefined,
  second: readonly Platform[] | undefined,
): boolean => !first || !second || first.some((platform) => second.includes(platform));
