import { type Key, type Modifier, splitKey, tryParseKeys } from "@keybook/core";

const MODIFIER_LABELS: Readonly<Record<string, string>> = {
  ctrl: "Ctrl",
  ctl: "Ctrl",
  control: "Ctrl",
  meta: "Meta",
  alt: "Alt",
  altgr: "AltGr",
  shift: "Shift",
  super: "Super",
  hyper: "Hyper",
  option: "Option",
  opt: "Option",
  cmd: "Cmd",
  command: "Cmd",
  win: "Windows",
  windows: "Windows",
  mod: "Mod",
  "⌃": "⌃",
  "⌥": "⌥",
  "⇧": "⇧",
  "⌘": "⌘",
};

/** No key is written at such length, and the bound keeps reading linear. */
const LONGEST = 100;

/** The one spelling of a modifier that is named alone. */
export function modifierLabel(name: string): string | undefined {
  const small = name.toLowerCase();
  return Object.hasOwn(MODIFIER_LABELS, small) ? MODIFIER_LABELS[small] : undefined;
}

/** The keys that some text names, in any notation. */
export const namedKeys = (text: string): Key[] | undefined =>
  text.length > LONGEST ? undefined : tryParseKeys(text);

/** The modifiers of text that is nothing else, such as `C-M-`, `Ctrl+` or `⌘`. */
export function heldModifiers(text: string): readonly Modifier[] | undefined {
  const [key, more] = (/[-+⌃⌥⇧⌘]$/.test(text) && namedKeys(`${text}0`)) || [];
  return key && !more ? splitKey(key).modifiers : undefined;
}

export const isHeld = (text: string): boolean => heldModifiers(text) !== undefined;
