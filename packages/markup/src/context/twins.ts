import { formatKeys } from "@keybook/core";
import type { Kbd, Key } from "@keybook/texinfo";
import { addContext, contextOf, readInContext } from "../keys/context.js";
import { isStroke, type StrokePiece } from "../keys/pieces.js";
import { textOf } from "../tree.js";

/**
 * Keys in Emacs's usual spelling, and commands run by name. No two of these are names for one key, so most
 * paragraphs need no reading here.
 */
const USUAL = /^(?:(?:(?:C-)?(?:M-)?(?:RET|TAB|SPC|ESC|DEL|[^\sA-Z])|(?:M-)?[A-Z])(?:\s+|$))*$|\bM-x\s+\S\S/;

/** What some markup is on a keyboard's labels, the coarsest of the notations, and the names that it uses. */
interface Naming {
  labels: string;
  names: string;
}

function labelOf(piece: StrokePiece): string {
  if (piece.type === "key") return formatKeys([piece.key], "pc");
  return piece.type === "cap" ? piece.label : piece.written;
}

/** `Home` and `HOME` are one name, as are `Ctrl+A` and `ctrl-a`. To Emacs, `TAB` and `tab` or `C-A` and `C-a` are two. */
function nameOf(piece: StrokePiece): string {
  if (/^C-.$/.test(piece.written)) return piece.written;
  const name = piece.written.toLowerCase().replace(/\b[+-](?=.)|[<> ]/g, "");
  return piece.type === "key" ? `${name} ${piece.key}` : name;
}

function namingOf(node: Kbd | Key): Naming | undefined {
  const pieces = readInContext(node).filter(({ type }) => type !== "space");
  if (!pieces.every(isStroke) || pieces.some(({ type }) => type === "held")) return undefined;
  return { labels: pieces.map(labelOf).join(" "), names: pieces.map(nameOf).join(" ") };
}

/**
 * Makes the function that notes, among the keys of one paragraph or item, those that are different names for one
 * key. The author set them side by side on purpose: "`PageDown` or `next`", "`DEL`, which is labelled `Backspace`".
 */
export function twinFinder(): (nodes: readonly (Kbd | Key)[]) => void {
  const namings = new Map<string, Naming | undefined>();
  return (all) => {
    // Markup with a `@var` in it names no one key.
    const nodes = all.filter(({ children }) => children.every(({ type }) => type !== "style"));
    if (nodes.length < 2 || nodes.every((node) => USUAL.test(textOf(node)))) return;
    const byLabels = new Map<string, { nodes: (Kbd | Key)[]; names: Set<string> }>();
    for (const node of nodes) {
      const { bound, keyboard, isShifted, source = textOf(node) } = contextOf(node) ?? {};
      if (bound || keyboard) continue;
      const id = `${node.type} ${node.children[0]?.type} ${node.syntax} ${isShifted} ${source}`;
      if (!namings.has(id)) namings.set(id, namingOf(node));
      const naming = namings.get(id);
      if (!naming) continue;
      const group = byLabels.get(naming.labels) ?? { nodes: [], names: new Set() };
      byLabels.set(naming.labels, group);
      group.nodes.push(node);
      group.names.add(naming.names);
    }
    for (const group of byLabels.values()) {
      if (group.names.size > 1) for (const node of group.nodes) addContext(node, { hasTwin: true });
    }
  };
}
