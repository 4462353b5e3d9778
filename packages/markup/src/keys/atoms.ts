import { nameOf } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { isHeld, modifierLabel, namedKeys, PAIRED_MODIFIER } from "./names.js";
import type { NodePiece } from "./pieces.js";

/** The content of key markup with its wrappers gone: a `word` of text, or the `name` in a `@key`. */
export type Atom = TextAtom | NodePiece;

export interface TextAtom {
  type: "word" | "name" | "space";
  value: string;
  /** For a word that was joined from several atoms: their text with its spaces, and whether one was a `name`. */
  joined?: { source: string; hasName: boolean };
}

const WORDS = new RegExp(`\\s+|(?:${PAIRED_MODIFIER}|\\S)+`, "gi");

function addText(atoms: Atom[], text: string): void {
  for (const value of text.match(text.includes("/") ? WORDS : /\s+|\S+/g) ?? []) {
    const last = atoms.at(-1);
    if (/^\s/.test(value)) atoms.push({ type: "space", value: value.replaceAll("\u00a0", " ") });
    else if (last?.type === "word") last.value += value;
    else atoms.push({ type: "word", value });
  }
}

function collect(nodes: readonly PhrasingContent[], atoms: Atom[]): Atom[] {
  for (const node of nodes) {
    if (node.type === "text") addText(atoms, node.value);
    else if (node.type === "glyph" && /^(\s*|[!-~])$/.test(node.value)) addText(atoms, node.value);
    else if (node.type === "glyph" && node.command === "minus") addText(atoms, "-");
    else if (node.type === "kbd" || (node.type === "style" && node.command === "w")) {
      collect(node.children, atoms);
    } else if (node.type !== "key") atoms.push({ type: "node", node });
    else if (node.children.every(isPlain)) atoms.push({ type: "name", value: nameOf(node.children) });
    else collect(node.children, atoms);
  }
  return atoms;
}

const isPlain = ({ type }: PhrasingContent): boolean => type === "text" || type === "glyph";

const textOf = (atom: Atom | undefined): string => (atom && atom.type !== "node" ? atom.value : "");

/** Whether the text ends in a modifier's name with nothing but modifiers before it, as `Ctrl+Alt` does. */
const endsInModifier = (text: string): boolean => isHeld(`${text}+`);

/** Whether two atoms, with or without space between them, are parts of one keystroke. */
function continues(first: Atom, second: Atom, isSpaced: boolean): boolean {
  const [before, after] = [textOf(first), textOf(second)];
  if (!before || !after) return false;
  if (after[0] === "+" && endsInModifier(before)) return true;
  if (!isSpaced && after[0] === "-" && endsInModifier(before)) return true;
  if (!isSpaced) return second.type === "name" && !!modifierLabel(after) && isHeld(before);
  if (/[+⌃⌥⇧⌘]$/.test(before) && isHeld(before)) return true;
  // `Page Down`
  const isPair =
    first.type === "word" && second.type === "word" && /[A-Z][a-z]+ [A-Z][a-z]+$/.test(`${before} ${after}`);
  return isPair && !namedKeys(before) && namedKeys(before + after)?.length === 1;
}

/** An atom's text as the author typed it. */
export const sourceOf = (atom: TextAtom): string => atom.joined?.source ?? atom.value;

/** Whether a `@key` is part of it. */
export const hasName = (atom: TextAtom): boolean => atom.joined?.hasName ?? atom.type === "name";

function join(parts: readonly TextAtom[]): TextAtom {
  const words = parts.filter(({ type }) => type !== "space");
  const joined = { source: parts.map(sourceOf).join(""), hasName: parts.some(hasName) };
  return { type: "word", value: words.map(textOf).join(""), joined };
}

/** The atoms of some markup, where `Ctrl + Alt + T` and `@key{Ctrl}-x` have become single words. */
export function atomsOf(nodes: readonly PhrasingContent[]): Atom[] {
  const atoms: Atom[] = [];
  for (const atom of collect(nodes, [])) {
    const isSpaced = atoms.at(-1)?.type === "space";
    const index = atoms.length - (isSpaced ? 2 : 1);
    const previous = atoms[index];
    if (previous && atom.type !== "space" && continues(previous, atom, isSpaced)) {
      atoms.push(join([...atoms.splice(index), atom].filter((part) => part.type !== "node")));
    } else atoms.push(atom);
  }
  return atoms;
}
