import {
  formatKeyTokens,
  joinKey,
  type Key,
  type Notation,
  type NotationName,
  speakKeys,
} from "@keybook/core";
import { type Kbd, type Key as KeyNode, nameOf } from "@keybook/texinfo";
import type { Element, ElementContent, Properties } from "hast";
import type { PhrasingContent } from "mdast";
import { element, text } from "./element.js";
import type { HeldPiece, Piece } from "./pieces.js";
import { readTyped } from "./read.js";
import { signatureOf } from "./signature.js";

type Convert = (nodes: PhrasingContent[]) => ElementContent[];

/** Spells key markup in one notation. */
export interface Speller {
  /**
   * A `<kbd class="keys">` with a `<kbd>` for each keystroke. For a script that changes the notation,
   * `data-key` has the keystroke, `data-held` has modifiers alone, and `data-written` has the source's
   * spelling where that is another. `all` converts `@var` and the like.
   */
  toHast(node: Kbd | KeyNode, all: Convert): Element;
  toText(node: Kbd | KeyNode): string;
  /** What `readTyped` gives, remembered. */
  read(node: Kbd | KeyNode): readonly Piece[];
  /** The text of the modifiers of a key, such as `Ctrl+Alt+`. */
  modifiersOf(key: Key): string;
}

function remembering<Input, Output>(compute: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => known.get(input) ?? (known.set(input, compute(input)).get(input) as Output);
}

const plainOf = (node: PhrasingContent): string => (node.type === "text" ? node.value : nameOf([node]));

export function createSpeller(notation: NotationName | Notation | undefined): Speller {
  const spell = remembering((key: Key) => formatKeyTokens([key], notation)[0]?.text ?? key);
  const speak = remembering((key: Key) => speakKeys([key], notation));
  const bySignature = new Map<string, readonly Piece[]>();
  const readNode = remembering(readTyped);
  const modifiersOf = remembering((key: Key) => {
    const tokens = formatKeyTokens([key], notation)[0]?.tokens ?? [];
    const name = tokens.findIndex(({ type }) => type === "key");
    return tokens.slice(0, name).reduce((all, token) => (token.text === "<" ? all : all + token.text), "");
  });
  const heldKey = ({ modifiers }: HeldPiece): Key => joinKey(modifiers, "0");

  function read(node: Kbd | KeyNode): readonly Piece[] {
    const signature = signatureOf(node);
    if (signature === undefined) return readNode(node);
    const known = bySignature.get(signature);
    if (known) return known;
    const pieces = readTyped(node);
    bySignature.set(signature, pieces);
    return pieces;
  }

  function pieceText(piece: Piece): string {
    if (piece.type === "key") return spell(piece.key);
    if (piece.type === "held") return modifiersOf(heldKey(piece)) + piece.children.map(plainOf).join("");
    if (piece.type === "cap") return piece.label;
    return piece.type === "node" ? plainOf(piece.node) : piece.value;
  }

  function pieceHast(piece: Piece, all: Convert): ElementContent[] {
    const written = (usual: string): Properties =>
      "written" in piece && piece.written !== usual ? { dataWritten: piece.written } : {};
    switch (piece.type) {
      case "key": {
        const [shown, spoken] = [spell(piece.key), speak(piece.key)];
        // A label is only allowed, and only read, on an element with a role.
        const label = spoken === shown ? {} : { role: "img", ariaLabel: spoken };
        return [element("kbd", [text(shown)], { dataKey: piece.key, ...written(piece.key), ...label })];
      }
      case "held": {
        const held = heldKey(piece).slice(0, -1);
        const prefix = element("span", [text(modifiersOf(heldKey(piece)))], {
          dataHeld: held,
          ...written(held),
        });
        return [element("kbd", [prefix, ...all(piece.children)])];
      }
      case "cap":
        return [element("kbd", [text(piece.label)], written(piece.label))];
      case "node":
        return all([piece.node]);
      default:
        return [text(piece.value)];
    }
  }

  return {
    read,
    modifiersOf,
    toText: (node) => read(node).map(pieceText).join(""),
    toHast: (node, all) =>
      element(
        "kbd",
        read(node).flatMap((piece) => pieceHast(piece, all)),
        { className: ["keys"] },
      ),
  };
}
