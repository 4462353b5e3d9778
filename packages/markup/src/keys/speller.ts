import type { Key } from "@keybook/core";
import { type Kbd, type Key as KeyNode, nameOf } from "@keybook/texinfo";
import type { Element, ElementContent, Properties } from "hast";
import type { PhrasingContent } from "mdast";
import { remembering } from "../remember.js";
import { contextOf, readInContext, signatureOfContext } from "./context.js";
import { element, text } from "./element.js";
import { asTyped, isStroke, type Piece, type StrokePiece } from "./pieces.js";
import { signatureOf } from "./signature.js";
import { keyOf, type ManualNotation, strokeSpeller } from "./spelling.js";

type Convert = (nodes: PhrasingContent[]) => ElementContent[];

/** Spells key markup in one notation. */
export interface Speller {
  /**
   * A `<kbd class="keys">` with a `<kbd>` for each keystroke. For a script that changes the notation,
   * `data-key` has the keystroke, `data-held` has modifiers alone, and `data-written` has the source's
   * spelling where that is another. `data-keep` marks a key that is shown as written, `always` or just by
   * `default`, and `data-keyboard` one that is for one platform. `all` converts `@var` and the like.
   */
  toHast(node: Kbd | KeyNode, all: Convert): Element;
  /** The text of some markup. `respell` may replace that of each stroke. */
  toText(node: Kbd | KeyNode, respell?: (piece: StrokePiece, text: string) => string): string;
  /** The pieces of some markup in its context. Markup that is spelled alike shares one array. */
  read(node: Kbd | KeyNode): readonly Piece[];
  /** The text of the modifiers of a key, such as `Ctrl+Alt+`. */
  modifiersOf(key: Key): string;
}

const plainOf = (node: PhrasingContent): string => (node.type === "text" ? node.value : nameOf([node]));

export function createSpeller(notation: ManualNotation = "emacs"): Speller {
  const { spell, modifiersOf } = strokeSpeller(notation);
  const bySignature = new Map<string, readonly Piece[]>();
  const read = remembering(readAlike);

  const isUnspaced = typeof notation === "string" ? notation === "vim" : notation.separator === "";

  /** Keys that stay as written stay as close as they were written, and Vim's notation has no spaces. */
  function readShown(node: Kbd | KeyNode): Piece[] {
    return readInContext(node).filter((piece, index, pieces) => {
      const [before, after] = [pieces[index - 1], pieces[index + 1]];
      if (piece.type !== "space" || !before || !isStroke(before)) return true;
      if (spell(before).isAsWritten) return !piece.isImplied;
      return !(isUnspaced && before.type === "key" && after?.type === "key");
    });
  }

  function readAlike(node: Kbd | KeyNode): readonly Piece[] {
    const [content, context] = [signatureOf(node), contextOf(node)];
    if (content === undefined) return readShown(node);
    const signature = context ? signatureOfContext(context) + content : content;
    const known = bySignature.get(signature);
    if (known) return known;
    const pieces = readShown(node);
    bySignature.set(signature, pieces);
    return pieces;
  }

  function strokeHast(piece: StrokePiece, all: Convert): Element {
    const { text: shown, spoken, isAsWritten } = spell(piece);
    const written = (usual: string): Properties =>
      asTyped(piece) === usual ? {} : { dataWritten: asTyped(piece) };
    if (piece.type === "cap") return element("kbd", [text(shown)], written(shown));
    const key = keyOf(piece);
    const hints = {
      ...(isAsWritten && { dataKeep: piece.isFixed ? "always" : "default" }),
      ...(piece.keyboard && { dataKeyboard: piece.keyboard }),
    };
    if (piece.type === "held") {
      const held = key.slice(0, -1);
      const prefix = element("span", [text(shown)], { dataHeld: held, ...written(held), ...hints });
      return element("kbd", [prefix, ...all(piece.children)]);
    }
    // A label is only allowed, and only read, on an element with a role.
    const label = spoken === shown ? {} : { role: "img", ariaLabel: spoken };
    return element("kbd", [text(shown)], { dataKey: key, ...written(key), ...hints, ...label });
  }

  function pieceHast(piece: Piece, all: Convert): ElementContent[] {
    if (isStroke(piece)) return [strokeHast(piece, all)];
    return piece.type === "node" ? all([piece.node]) : [text(piece.value)];
  }

  function toText(node: Kbd | KeyNode, respell?: (piece: StrokePiece, text: string) => string): string {
    let all = "";
    for (const piece of read(node)) {
      if (isStroke(piece)) all += respell ? respell(piece, spell(piece).text) : spell(piece).text;
      else all += piece.type === "node" ? plainOf(piece.node) : piece.value;
      if (piece.type === "held") all += piece.children.map(plainOf).join("");
    }
    return all;
  }

  return {
    read,
    modifiersOf,
    toText,
    toHast: (node, all) =>
      element(
        "kbd",
        read(node).flatMap((piece) => pieceHast(piece, all)),
        { className: ["keys"] },
      ),
  };
}
