import { type Key, splitKey } from "@keybook/core";
import type { PhrasingContent } from "mdast";
import type { Atom } from "./atoms.js";
import { heldModifiers, modifierLabel, namedKeys } from "./names.js";
import type { KeyPiece, Piece } from "./pieces.js";
import { readVimWord } from "./vim.js";

export function capOf(written: string): Piece {
  const label = modifierLabel(written);
  return { type: "cap", label: label ?? written, written, isModifier: label !== undefined };
}

/** The content of `@key`, after any modifiers that were written before it. */
export function readName(written: string): Piece[] | undefined {
  const keys = namedKeys(written);
  const words = written.split(" ");
  if (keys?.length === 1) return keys.map((key) => ({ type: "key", key, written }));
  return keys?.flatMap((key, index): Piece[] => [
    ...(index > 0 ? [{ type: "space", value: " " } as const] : []),
    { type: "key", key, written: (words.length === keys.length && words[index]) || key },
  ]);
}

/** Words that name a key to a parser but not to a reader: `next`, `<file>`, the range `A-Z`. */
function isProse(word: string, key: Key): boolean {
  const { modifiers, base } = splitKey(key);
  // To Emacs, Alt and Meta are two modifiers, which a keyboard's labels would make one.
  if (modifiers.length > 0) return word === "A-Z" || (/\balt-/i.test(word) && /\bmeta-/i.test(word));
  if (/^<.+>$/.test(word)) return word.length === 3 || namedKeys(word.slice(1, -1))?.[0] !== base;
  return /^[a-z-]{2,}$/.test(word) && !/^kp-|wheel-/.test(word);
}

function wordKey(word: string): KeyPiece | undefined {
  // Most words are a printing character, or a small letter with Control or Meta, and so are their own keys.
  const key = /^([!-~]|(C-)?(M-)?[a-z])$/.test(word) ? (word as Key) : namedKeys(word)?.[0];
  return key && (word.length === 1 || !isProse(word, key)) ? { type: "key", key, written: word } : undefined;
}

export function readWord(word: string): Piece[] {
  const vim = readVimWord(word);
  if (vim) return vim;
  const key = wordKey(word);
  if (key) return [key];
  if (!/^[a-z]/.test(word) && modifierLabel(word)) return [capOf(word)];
  const modifiers = heldModifiers(word);
  if (modifiers) return [{ type: "held", modifiers, written: word, children: [] }];
  const listed = /^(..+|\w)[,;]$/.test(word) && wordKey(word.slice(0, -1));
  return listed ? [listed, { type: "mark", value: word.slice(-1) }] : [{ type: "text", value: word }];
}

/** Reads modifiers together with the name or `@var` that they touch. */
export function readHeld(written: string, next: Atom | undefined): Piece[] | undefined {
  if (next?.type !== "name" && next?.type !== "node") return undefined;
  const modifiers = heldModifiers(written);
  if (!modifiers) return undefined;
  if (next.type === "node") return [{ type: "held", modifiers, written, children: [next.node] }];
  const children: PhrasingContent[] = [{ type: "text", value: next.value }];
  return readName(written + next.value) ?? [{ type: "held", modifiers, written, children }];
}
