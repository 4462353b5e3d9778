import type { Key } from "@keybook/core";
import type { Kbd, Key as KeyNode } from "@keybook/texinfo";
import type { Nodes, PhrasingContent } from "mdast";
import { type Atom, atomsOf, hasName, sourceOf, type TextAtom } from "./atoms.js";
import { isCharacter } from "./names.js";
import { IMPLIED_SPACE, isStroke, type Piece } from "./pieces.js";
import { settle } from "./settle.js";
import { capOf, readHeld, readName, readWord } from "./words.js";

const isAsIs = (node: PhrasingContent): boolean =>
  node.type === "style"
    ? node.command === "asis"
    : "children" in node && isMarkup(node) && node.children.some(isAsIs);

export const isMarkup = (node: Nodes): node is Kbd | KeyNode => node.type === "kbd" || node.type === "key";

const isCapped = (piece: Piece | undefined): boolean => piece?.type === "key" || piece?.type === "cap";

const isVariable = (atom: Atom | undefined): boolean =>
  atom?.type === "node" && atom.node.type === "style" && atom.node.command === "var";

/** Against a `@var` or a name, as in `(@var{n})` and `@key{UP}/@key{DOWN}`, a character is no keystroke. */
const isMark = (character: string, before: Atom | undefined, after: Atom | undefined): boolean =>
  isVariable(before) || isVariable(after) || (before?.type === "name" && /[,;./]/.test(character));

/** Gives the one stroke among some pieces the spelling, spaces and all, of the word that it was joined from. */
function withSource(pieces: Piece[], word: TextAtom): Piece[] {
  const [first, mark] = pieces;
  if (!word.joined || !first) return pieces;
  const source = sourceOf(word);
  if (first.type === "text") return [{ type: "text", value: source }];
  if (isStroke(first)) first.source = mark?.type === "mark" ? source.slice(0, -1) : source;
  return pieces;
}

/**
 * Reads key markup as keystrokes, typed text and whatever else it holds, in order. It never folds. In an
 * example, which is mostly input to some program, less is taken for a key.
 */
export function readTyped(node: Kbd | KeyNode, { isExample = false }: { isExample?: boolean } = {}): Piece[] {
  if (isAsIs(node)) return node.children.map((child) => ({ type: "node", node: child }));
  const atoms = atomsOf([node]);
  const pieces: Piece[] = [];
  const bare = new Set<Piece>();
  const add = (piece: Piece): void => {
    if (isCapped(piece) && isCapped(pieces.at(-1))) pieces.push(IMPLIED_SPACE);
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
      for (const piece of withSource(readWord(atom.value), atom)) {
        if (isStroke(piece) && !hasName(atom)) bare.add(piece);
        add(piece);
      }
    }
  }
  return bare.size > 0 ? settle(pieces, bare, isExample) : pieces;
}

/** The keystrokes of markup that holds nothing else. */
export function keysOf(pieces: readonly Piece[]): Key[] | undefined {
  const keys = pieces.filter((piece) => piece.type === "key").map(({ key }) => key);
  return keys.length > 0 && pieces.every(({ type }) => type === "key" || type === "space") ? keys : undefined;
}
