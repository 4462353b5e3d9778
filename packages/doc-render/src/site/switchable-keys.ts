// What lets the reader's notation switch find keys that stand outside the pages' own `<kbd>` elements.
import { joinKey, splitKey } from "@keybook/core";
import type { ElementContent } from "hast";
import type { IndexGroup } from "../content/indices.js";
import { element, text } from "../html/builder/element.js";
import type { Renderer } from "../html/builder/state.js";

/**
 * Gives the text that stands for a keystroke. `key` is in Emacs notation, or is modifiers alone (`C-M-`);
 * `written` is the source's spelling.
 */
export type KeySpeller = (key: string, written: string) => string;

/** The renderer, with the keys in its plain text written by `spell`. */
export function withKeysWrittenBy(renderer: Renderer, spell: KeySpeller | undefined): Renderer {
  if (!spell) return renderer;
  const { speller } = renderer;
  const isUntranslated = renderer.plan.options.notation === "untranslated";
  const toText: typeof speller.toText = (node) =>
    speller.toText(node, (piece, shown) => {
      if (piece.type === "cap" || piece.isFixed || piece.keyboard) return shown;
      // An untranslated site has no notation that could spell the key again as the page shows it.
      const written = isUntranslated ? shown : (piece.source ?? piece.written);
      return spell(piece.type === "key" ? piece.key : joinKey(piece.modifiers, "0").slice(0, -1), written);
    });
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
