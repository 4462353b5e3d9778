import { type Modifier, splitKey, tryParseKeys } from "@keybook/core";
import { knownBase } from "@keybook/core/internal";
import { rememberingSome } from "@keybook/markup/internal";

// Docs spell keys in more ways than any keymap does, so the check knows more words than `parseKeys`.

const table = <Meaning extends string>(entries: Record<Meaning, string>): ReadonlyMap<string, Meaning> =>
  new Map(
    (Object.entries(entries) as [Meaning, string][]).flatMap(([meaning, words]) =>
      words.split(" ").map((word): [string, Meaning] => [word, meaning]),
    ),
  );

/** By word, in small letters. `meta` is the Alt key. */
export const MODIFIER_WORDS: ReadonlyMap<string, Modifier> = table({
  mod: "commandorcontrol cmdorctrl ctrlorcmd ctrlcmd primary accel $mod mod",
  control: "control ctrl ctl strg ⌃",
  meta: "option opt alt meta ⌥",
  shift: "shift umschalt maj ⇧",
  super: "command cmd windows win super ⌘ ⊞",
  hyper: "hyper",
});

const MORE_NAMES: ReadonlyMap<string, string> = table({
  "<return>": "cr eingabe eingabetaste ↵ ⏎ ⌅",
  "<delete>": "entf suppr supr",
  "<home>": "pos1",
  "<leader>": "leader prefix",
  "<tab>": "↹",
  "<backspace>": "bspace",
  "<left>": "⬅ ◄ ◀ arrowleft leftarrow",
  "<right>": "➡ ► ▶ arrowright rightarrow",
  "<up>": "⬆ ▲ arrowup uparrow",
  "<down>": "⬇ ▼ arrowdown downarrow",
  "<backtab>": "btab",
  SPC: "leertaste espace espacio ␣ ⎵",
  "<": "lt",
  ">": "gt",
  "|": "bar pipe",
  "\\": "bslash backslash",
  "/": "slash",
  ",": "comma",
  ".": "period dot",
  ";": "semicolon",
  "=": "equal equals",
  "`": "backtick backquote grave",
  "-": "hyphen dash",
});

/** The base of the key that a word or a symbol names: `<prior>` for `PgUp`, `Page Up` or `page_up`. */
export const baseNamed: (word: string) => string | undefined = rememberingSome((word) => {
  const name = word.replace(/(?<=\w)[ _](?=\w)/, "").replace(/^(page|pg|arrow)-/i, "$1");
  const more = MORE_NAMES.get(name.toLowerCase());
  if (more) return more;
  // Most words are no key, and reading them as one would take a tenth of the check's time.
  if (/^[\w -]+$/.test(name) && !/^[A-Z]{3}$/.test(name) && !knownBase(name.replace(" ", "")))
    return undefined;
  const [key, another] = tryParseKeys(name) ?? [];
  const { modifiers = [], base = name } = key && !another ? splitKey(key) : {};
  const isName = base !== name || /^[A-Z]{3}$/.test(base);
  return key && !another && modifiers.length === 0 && isName ? base : undefined;
});
