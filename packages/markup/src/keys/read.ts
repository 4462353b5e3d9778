import { chord, type Key, splitKey } from "@keybook/core";
import type { Kbd, Key as KeyNode } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { type Atom, atomsOf } from "./atoms.js";
import { heldModifiers, modifierLabel, namedKeys } from "./names.js";
import type { KeyPiece, Piece } from "./pieces.js";

const isCharacter = (text: string): boolean => /^.$/su.test(text);

function capOf(written: string): Piece {
  const label = modifierLabel(written);
  return { type: "cap", label: label ?? written, written, isModifier: label !== undefined };
}

/** The content of `@key`, after any modifiers that were written before it. */
function readName(written: string): Piece[] | undefined {
  const keys = namedKeys(written);
  const words = written.split(" ");
  return keys?.map((key, index) => ({
    type: "key",
    key,
    written: keys.length === 1 ? written : words.length === keys.length ? (words[index] ?? key) : key,
  }));
}

/** Words that name a key to a parser but not to a reader: `next`, `<file>`, the range `A-Z`. */
function isProse(word: string, key: Key): boolean {
  const { modifiers, base } = splitKey(key);
  if (modifiers.length > 0) return word === "A-Z";
  if (/^<.+>$/.test(word)) return word.length === 3 || namedKeys(word.slice(1, -1))?.[0] !== base;
  return /^[a-z-]{2,}$/.test(word) && !/^kp-|wheel-/.test(word);
}

function wordKey(word: string): KeyPiece | undefined {
  // Most words are a printing character, or a small letter with Control or Meta, and so are their own keys.
  const key = /^([!-~]|(C-)?(M-)?[a-z])$/.test(word) ? (word as Key) : namedKeys(word)?.[0];
  return key && (word.length === 1 || !isProse(word, key)) ? { type: "key", key, written: word } : undefined;
}

function readWord(word: string): Piece[] {
  const key = wordKey(word);
  if (key) return [key];
  if (!/^[a-z]/.test(word) && modifierLabel(word)) return [capOf(word)];
  const modifiers = heldModifiers(word);
  if (modifiers) return [{ type: "held", modifiers, written: word, children: [] }];
  const listed = /^(..+|\w)[,;]$/.test(word) && wordKey(word.slice(0, -1));
  return listed ? [listed, { type: "mark", value: word.slice(-1) }] : [{ type: "text", value: word }];
}

/** Reads modifiers together with the name or `@var` that they touch. */
function readHeld(written: string, next: Atom | undefined): Piece[] | undefined {
  if (next?.type !== "name" && next?.type !== "node") return undefined;
  const modifiers = heldModifiers(written);
  if (!modifiers) return undefined;
  if (next.type === "node") return [{ type: "held", modifiers, written, children: [next.node] }];
  const children: PhrasingContent[] = [{ type: "text", value: next.value }];
  return readName(written + next.value) ?? [{ type: "held", modifiers, written, children }];
}

/**
 * Decides which of the single characters are keys: none after typed text, and before it only those that
 * come with a modified or named key. Beside a `+` chord or a Mac glyph, they are the labels on keys.
 */
function settleCharacters(pieces: Piece[], characters: ReadonlySet<Piece>): Piece[] {
  const isKey = (piece: Piece): piece is KeyPiece => piece.type === "key" && !characters.has(piece);
  const firstText = pieces.findIndex(({ type }) => type === "text");
  const startsWithKeys = pieces.slice(0, firstText).some((piece) => isKey(piece) || piece.type === "held");
  const areLabels = pieces.some((piece) => isKey(piece) && /[a-z]\+.|[⌃⌥⇧⌘]/i.test(piece.written));
  return pieces.map((piece, index) => {
    if (piece.type !== "key" || !characters.has(piece)) return piece;
    if (firstText >= 0 && (index > firstText || !startsWithKeys))
      return { type: "text", value: piece.written };
    return areLabels ? { ...piece, key: chord([], piece.key) } : piece;
  });
}

const isAsIs = (node: PhrasingContent): boolean =>
  node.type === "style"
    ? node.command === "asis"
    : "children" in node && isMarkup(node) && node.children.some(isAsIs);

const isMarkup = (node: PhrasingContent): node is Kbd | KeyNode => node.type === "kbd" || node.type === "key";

const isCapped = (piece: Piece | undefined): boolean => piece?.type === "key" || piece?.type === "cap";

const isVariable = (atom: Atom | undefined): boolean =>
  atom?.type === "node" && atom.node.type === "style" && atom.node.command === "var";

/** Against a `@var` or a name, as in `(@var{n})` and `@key{UP}/@key{DOWN}`, a character is no keystroke. */
const isMark = (character: string, before: Atom | undefined, after: Atom | undefined): boolean =>
  isVariable(before) || isVariable(after) || (before?.type === "name" && /[,;./]/.test(character));

/** Reads key markup as keystrokes, typed text and whatever else it holds, in order. It never folds. */
export function readTyped(node: Kbd | KeyNode): Piece[] {
  if (isAsIs(node)) return node.children.map((child) => ({ type: "node", node: child }));
  const atoms = atomsOf([node]);
  const pieces: Piece[] = [];
  const characters = new Set<Piece>();
  const add = (piece: Piece): void => {
    if (isCapped(piece) && isCapped(pieces.at(-1))) pieces.push({ type: "space", value: " " });
    pieces.push(piece);
  };
  for (let index = 0; index < atoms.length; index++) {
    const [before, atom, after] = [atoms[index - 1], atoms[index] as Atom, atoms[index + 1]];
    const held = atom.type === "word" && readHeld(atom.value, after);
    if (atom.type === "node") add(atom);
    else if (atom.type === "space") add({ type: "space", value: atom.value });
    else if (atom.type === "name") (readName(atom.value) ?? [capOf(atom.value)]).forEach(add);
    else if (held) {
      held.forEach(add);
      index++;
    } else if (isCharacter(atom.value) && isMark(atom.value, before, after)) {
      add({ type: "mark", value: atom.value });
    } else {
      for (const piece of readWord(atom.value)) {
        if (piece.type === "key" && isCharacter(piece.key) && isCharacter(piece.written))
          characters.add(piece);
        add(piece);
      }
    }
  }
  return characters.size > 0 ? settleCharacters(pieces, characters) : pieces;
}

/** The keystrokes of markup that holds nothing else. */
export function keysOf(pieces: readonly Piece[]): Key[] | undefined {
  const keys = pieces.flatMap((piece) => (piece.type === "key" ? [piece.key] : []));
  return keys.length > 0 && pieces.every(({ type }) => type === "key" || type === "space") ? keys : undefined;
}
