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

const either = (first: string, second: string): string =>
  `(?:${first}) ?/ ?(?:${second})|(?:${second}) ?/ ?(?:${first})`;
const CTRL_OR_CMD = either("ctrl|control|⌃", "cmd|command|⌘");
const ALT_OR_OPTION = either("alt", "option|opt|⌥");

/** The source of a pattern for one modifier that is given by its names on two platforms, as in `Ctrl/Cmd`. */
export const PAIRED_MODIFIER: string = `${CTRL_OR_CMD}|${ALT_OR_OPTION}`;

const [MOD, ALT] = [new RegExp(CTRL_OR_CMD, "gi"), new RegExp(ALT_OR_OPTION, "gi")];

/** The keys that some text names, in any notation. `Ctrl/Cmd` is `Mod`. */
export function namedKeys(text: string): Key[] | undefined {
  if (text.length > LONGEST) return undefined;
  return tryParseKeys(text.includes("/") ? text.replace(MOD, "Mod").replace(ALT, "Alt") : text);
}

/** The modifiers of text that is nothing else, such as `C-M-`, `Ctrl+` or `⌘`. */
export function heldModifiers(text: string): readonly Modifier[] | undefined {
  const [key, more] = (/[-+⌃⌥⇧⌘]$/.test(text) && namedKeys(`${text}0`)) || [];
  return key && !more ? splitKey(key).modifiers : undefined;
}

export const isHeld = (text: string): boolean => heldModifiers(text) !== undefined;

export const isCharacter = (text: string): boolean => /^.$/su.test(text);
