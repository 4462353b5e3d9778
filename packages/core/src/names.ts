import type { Modifier } from "./key.js";

/** Each entry is Emacs's name for a key, then its synonyms, all in small letters. */
const keyNames = `return enter ret,tab,escape esc,backspace bs bksp,delete del,insert ins,home,end,
prior pageup pgup,next pagedown pgdn pgdown,left arrowleft leftarrow,right arrowright rightarrow,
up arrowup uparrow,down arrowdown downarrow,menu contextmenu apps,print printscreen prtsc,pause,
help,begin,clear,undo,redo,backtab,deletechar,SPC space spacebar spc,+ plus,- minus`;

const nameEntries = (): string[][] => keyNames.split(/,\s*/).map((entry) => entry.split(" "));

const nameFamilies =
  /^(f([1-9]|[12]\d|3[0-5])|kp-(\d|add|subtract|multiply|divide|decimal|enter|equal|delete|insert|home|end|prior|next|left|right|up|down)|(double-|triple-)?((down-|drag-)?mouse-\d+|wheel-(up|down|left|right))|(mode|header|tab)-line|(menu|tool|tab)-bar|remap)$/;

const bases = new Map(
  nameEntries().flatMap(([name = "", ...synonyms]) => {
    const base = /^[a-z]/.test(name) ? `<${name}>` : name;
    return [name, ...synonyms].map((word) => [word, base] as const);
  }),
);

/** The base of the key that `word` names, in any case: `<prior>` for `PgUp`. */
export function knownBase(word: string): string | undefined {
  const name = word.toLowerCase().replace(/^numpad/, "kp-");
  return bases.get(name) ?? (nameFamilies.test(name) ? `<${name}>` : undefined);
}

/** `Meta` is missing: it is the DOM's in `Meta+K` and Emacs's in `Meta-k`. */
const modifierWords: Readonly<Record<string, Modifier>> = {
  ctrl: "control",
  control: "control",
  alt: "meta",
  option: "meta",
  opt: "meta",
  shift: "shift",
  cmd: "super",
  command: "super",
  super: "super",
  win: "super",
  windows: "super",
  hyper: "hyper",
  emacsalt: "alt",
  mod: "mod",
  cmdorctrl: "mod",
};

/** The modifier that `word` names, in any case, when `joiner` follows it. */
export function knownModifier(word: string, joiner: string): Modifier | undefined {
  const name = word.toLowerCase();
  if (name === "meta") return joiner === "-" ? "meta" : "super";
  return Object.hasOwn(modifierWords, name) ? modifierWords[name] : undefined;
}

export const knownModifierWords = (): string[] => [...Object.keys(modifierWords), "meta"];

export const knownKeyWords = (): string[] => [...bases.keys()];

/** Whether the names that follow this base are commands or menu items, and so keep their spelling. */
export const startsVerbatim = (base: string): boolean => /^<(remap|menu-bar|tool-bar)>$/.test(base);
