import { formatKeys, type Keys, tryParseKeys } from "@keybook/core";
import type { Spelling } from "../book/book.js";
import type { Piece } from "./pieces.js";

/*
 * Info has no markup for keys. `@kbd{C-x @key{RET}}` comes out as ‘C-x <RET>’, in the same quotes as code, and
 * `@key{RET}` alone as <RET>. So a key is known by its look, and whatever is in doubt stays as it is: ‘q’ may be a
 * key or a variable, and an unquoted C-x may be in a program's string.
 */

/** Quoted text that starts like a key, in any of the three styles of quotes that makeinfo has used. */
const QUOTED =
  /(?<=‘)(?:[ACHMSs]-|<[A-Z])[^‘’]{0,120}(?=’)|(?<=(?<!\w)[`'])(?:[ACHMSs]-|<[A-Z])[^']{0,120}'?(?=')/g;
/** `<RET>` or `M-<TAB>`, but no part of a word, a path or a string. */
const BARE = /(?<![\w"/<\\-])(?:[ACHMSs]-)*<[A-Z][\w-]{1,20}>(?![\w"])/g;

const CHORD = /^(?:[AHSs]-)*[CM]-./;
const NAME = /^(?:[ACHMSs]-)*<[\w-]{2,}>$/;
const BARE_NAME = /^(?:RET|TAB|SPC|ESC|DEL|LFD)$/;

/** `<RET>` and `<Home>` are keys, and `<FILE>` is not. */
function namedKey(word: string): Keys | undefined {
  return tryParseKeys(word.replace(/<(.+)>$/, "$1"));
}

function keyOf(word: string): Keys | undefined {
  // `<C-j>` is how some manuals write a chord.
  const keys = NAME.test(word)
    ? namedKey(word)
    : (CHORD.test(word) || BARE_NAME.test(word)) && tryParseKeys(word);
  return keys && keys.length === 1 ? keys : undefined;
}

function piece(start: number, word: string, keys: Keys, notation: Spelling): Piece {
  return { start, end: start + word.length, style: "key", text: notation && formatKeys(keys, notation) };
}

/** The keys in quoted text. A single character is one only until typed text begins, as in `M-x find-file`. */
function quotedKeys(text: string, offset: number, notation: Spelling): Piece[] {
  const pieces: Piece[] = [];
  let isTyping = false;
  let isDoubtful = false;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const keys: Keys | undefined = word.length === 1 && !isTyping ? tryParseKeys(word) : keyOf(word);
    // Variables are written in capitals, so the N of `C-u N` may be a number or Shift+N.
    isDoubtful ||= !isTyping && /^[A-Z]$/.test(word);
    if (keys) pieces.push(piece(offset + index, word, keys, notation));
    else if (index === 0) return [];
    else isTyping = true;
  }
  return isDoubtful ? pieces.map((each) => ({ ...each, text: undefined })) : pieces;
}

/** The keys that can be recognized in a node's text, spelled in `notation` if there is one. */
export function keyPieces(text: string, notation: Spelling): Piece[] {
  const quoted = [...text.matchAll(QUOTED)].flatMap((match) => quotedKeys(match[0], match.index, notation));
  const bare = [...text.matchAll(BARE)].flatMap(({ 0: word, index }) => {
    const keys = keyOf(word);
    return keys ? piece(index, word, keys, notation) : [];
  });
  return [...quoted, ...bare];
}
