import type { Modifier } from "./key.js";

/** Makes a table from entries that each give a meaning and then its synonyms, all in small letters. */
const synonyms = <Meaning extends string>(entries: string): Map<string, Meaning> =>
  new Map(
    entries.split(",").flatMap((entry) => {
      const words = entry.split(" ");
      return words.map((word) => [word, words[0] as Meaning]);
    }),
  );

/** Emacs's name for each word that names a key. */
export const keyWords: ReadonlyMap<string, string> = synonyms(
  "return enter ret,tab,escape esc,backspace bs bksp,delete del,insert ins,home,end," +
    "prior pageup pgup,next pagedown pgdn pgdown,left arrowleft leftarrow,right arrowright rightarrow," +
    "up arrowup uparrow,down arrowdown downarrow,menu contextmenu apps,print printscreen prtsc,pause," +
    "help,begin,clear,undo,redo,backtab,deletechar,SPC space spacebar spc,+ plus,- minus",
);

const nameFamilies =
  /^(f([1-9]|[12]\d|3[0-5])|kp-(\d|add|subtract|multiply|divide|decimal|enter|equal|delete|insert|home|end|prior|next|left|right|up|down)|(double-|triple-)?((down-|drag-)?mouse-\d+|wheel-(left|right|up|down))|(mode|header|tab)-line|remap|(menu|tool|tab)-bar)$/;

/** The base of the key that `word` names, in any case: `<prior>` for `PgUp`. */
export function knownBase(word: string): string | undefined {
  const name = word.toLowerCase().replace(/^numpad/, "kp-");
  return (nameFamilies.test(name) ? name : keyWords.get(name))?.replace(/^[a-z].*/, "<$&>");
}

/** The modifier for each word that names one. Plain `alt` is the key, so Emacs's own needs another word. */
export const modifierWords: ReadonlyMap<string, Modifier> = synonyms(
  "control ctrl,meta alt option opt,shift,super cmd command win windows,hyper,mod cmdorctrl",
).set("emacsalt", "alt") as Map<string, Modifier>;

/** The modifier that `word` names, in any case. `Meta` is the DOM's in `Meta+K` and Emacs's in `Meta-k`. */
export const knownModifier = (word: string, hyphen?: string): Modifier | undefined =>
  !hyphen && /^meta$/i.test(word) ? "super" : modifierWords.get(word.toLowerCase());

/** Whether the names that follow this base are commands or menu items, and so keep their spelling. */
export const startsVerbatim = (base: string): boolean => /^<(remap|(menu|tool)-bar)>$/.test(base);
