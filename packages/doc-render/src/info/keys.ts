import type { Kbd, Key } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { text } from "../content/wording.js";
import { type Marking, marked, QUOTED_CODE } from "../layout/handlers/phrasing.js";
import type { Layout } from "../layout/layout.js";
import type { Context } from "./context.js";

const BARE_KEY: Marking = { font: { isCode: true, hasPlainStops: true }, allowsEnd: true };
const KEY: Marking = { ...BARE_KEY, around: ["<", ">"] };

/** The content of key markup with its keys respelled. `@var` and the like stay what they are. */
function respelled(node: Kbd | Key, { speller }: Layout): PhrasingContent[] {
  const strokes: string[] = [];
  speller.toText(node, (_, spelling) => {
    strokes.push(spelling);
    return spelling;
  });
  return speller.read(node).flatMap((piece) => {
    if (piece.type === "node") return [piece.node];
    if ("value" in piece) return [text(piece.value)];
    return [text(strokes.shift() ?? ""), ...(piece.type === "held" ? piece.children : [])];
  });
}

/** With the notation `written`, the keys that a Texinfo author wrote are markup like any other. */
export function keys(node: Kbd | Key, layout: Layout, { options }: Context): void {
  const isAuthors = node.position !== undefined && !(node.data && "fromKeymap" in node.data);
  const isAsWritten = options.notation === "written" && layout.plan.isTexinfo && isAuthors;
  const content = isAsWritten ? node.children : respelled(node, layout);
  const [first] = content;
  const hasBrackets = !isAsWritten && first?.type === "text" && /<.+>/.test(first.value);
  marked(node.type === "kbd" ? QUOTED_CODE : hasBrackets ? BARE_KEY : KEY, content, layout);
}
