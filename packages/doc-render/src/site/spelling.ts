import { joinKey, splitKey } from "@keybook/core";
import type { Piece } from "@keybook/markup/internal";
import { nameOf } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { PhrasingContent } from "mdast";
import type { IndexGroup } from "../content/indices.js";
import { element, text } from "../html/builder/element.js";
import type { Renderer } from "../html/builder/state.js";

/**
 * Gives the text that stands for a keystroke. `key` is in Emacs notation, or is modifiers alone (`C-M-`);
 * `written` is the source's spelling.
 */
export type KeySpeller = (key: string, written: string) => string;

const plainOf = (node: PhrasingContent): string => (node.type === "text" ? node.value : nameOf([node]));

function pieceText(piece: Piece, spell: KeySpeller): string {
  if (piece.type === "key") return spell(piece.key, piece.written);
  if (piece.type === "cap") return piece.label;
  if (piece.type !== "held") return piece.type === "node" ? plainOf(piece.node) : piece.value;
  return (
    spell(joinKey(piece.modifiers, "0").slice(0, -1), piece.written) + piece.children.map(plainOf).join("")
  );
}

/** The renderer, with the keys in its plain text written by `spell`. */
export function spellingWith(renderer: Renderer, spell: KeySpeller | undefined): Renderer {
  if (!spell) return renderer;
  const { speller } = renderer;
  const toText: typeof speller.toText = (node) =>
    speller.read(node).reduce((all, piece) => all + pieceText(piece, spell), "");
  return { ...renderer, speller: { ...speller, toText } };
}

/** The heading of a group of keys. If it is their modifiers, it is marked for the notation switch. */
export function keyGroupLabel({ initial, lines }: IndexGroup, { speller }: Renderer): ElementContent {
  const [node] = lines[0]?.label ?? [];
  const pieces = node?.type === "kbd" || node?.type === "key" ? speller.read(node) : [];
  const key = pieces.find((piece) => piece.type === "key")?.key;
  const modifiers = key ? splitKey(key).modifiers : [];
  // Some notations show a capital as Shift.
  const held = [joinKey(modifiers, "0"), joinKey([...modifiers, "shift"], "0")].find(
    (each) => speller.modifiersOf(each) === initial,
  );
  return held ? element("span", [text(initial)], { dataHeld: held.slice(0, -1) }) : text(initial);
}
