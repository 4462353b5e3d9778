import { type Key, splitKey, tryParseKeys } from "@keybook/core";
import type { Piece } from "./pieces.js";

/**
 * A key in Vim's brackets. `<home>` and `<end>` are as often placeholders, so a name with no modifier must have a
 * capital, unless it is one of the few that could be nothing else.
 */
const BRACKETED =
  /(<(?:[ACDMSacdms]-)+(?:[A-Za-z\d]+|\S)>|<(?:CR|NL|BS|cr|bs|lt|esc|Esc|ESC|Tab|Space|Enter|Return|Del|Bar|Bslash|Up|Down|Left|Right|Home|End|PageUp|PageDown|Insert|F\d\d?)>)/;

/** Beside brackets, up to this many characters are keys (`<C-w>gf`), and more are typed text (`:write<CR>`). */
const LONGEST_RUN = 2;

function bracketedKey(written: string): Piece | undefined {
  const [key] = tryParseKeys(written, "vim") ?? [];
  if (!key) return undefined;
  // Vim's reader takes any name, as in `<a-placeholder>`.
  const name = /^<(..+)>$/.exec(splitKey(key).base)?.[1];
  return name && !tryParseKeys(name) ? undefined : { type: "key", key, written };
}

function runOf(text: string): Piece[] {
  if (text.length > LONGEST_RUN || !/^[!-~]*$/.test(text) || /^[:/?]./.test(text))
    return [{ type: "text", value: text }];
  return [...text].map((written) => ({ type: "key", key: written as Key, written }));
}

/** Reads a word that has keys in Vim's brackets, such as `<C-w>v` or `:wq<CR>`. */
export function readVimWord(word: string): Piece[] | undefined {
  // `<TAB>`, `<ESC>`, `M-<Up>` and `<s-left>` are how Emacs and Info write theirs.
  if (!word.includes("<") || /^<ESC>$|^((Mod|[ACHMSs])-)+<|^<([CHMS]-)*s-[a-z\d-]{2,}>$/.test(word))
    return undefined;
  const parts = word.split(BRACKETED);
  if (parts.length === 1) return undefined;
  const pieces = parts.flatMap((part, index) => (index % 2 === 1 ? [bracketedKey(part)] : runOf(part)));
  return pieces.every((piece) => piece !== undefined) ? pieces : undefined;
}
