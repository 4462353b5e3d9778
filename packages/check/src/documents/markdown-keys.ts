import type { PhrasingContent, RootContent } from "mdast";
import { type InlineRule, readInline, type Source } from "./source.js";

/** The names of pymdownx.keys that no other notation has. */
const respelled = (keys: string): string =>
  keys
    .replace(/\b(?:left|right)-(?=ctrl|control|alt|shift|cmd|command)|\bnum(?=\d)|"/g, "")
    .replace(/\bbracket-(left|right)/g, (_, side) => (side === "left" ? "[" : "]"));

const PLUSES: InlineRule = {
  pattern: /(?<![\w+])\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/dg,
  node: (whole, content, source) =>
    source.keysNode(whole, content, "markdown", respelled(source.slice(content))),
};

/** Turns MkDocs' `++ctrl+x++` and MyST's `` {kbd}`Ctrl+X` `` into key markup. */
export function liftKeys(children: RootContent[], source: Source): RootContent[] {
  return children.flatMap((node, index): RootContent | PhrasingContent[] => {
    const { start: { offset: start = 0 } = {}, end: { offset: end = 0 } = {} } = node.position ?? {};
    const before = children[index - 1];
    if (node.type === "inlineCode" && before?.type === "text" && /(\{kbd\}|:kbd:)$/.test(before.value)) {
      return source.keysNode({ start, end }, { start: start + 1, end: end - 1 }, "plain", node.value);
    }
    if (node.type !== "text") return node;
    if (node.value.includes("++")) return readInline(source, { start, end }, [PLUSES], "markdown");
    return children[index + 1]?.type === "inlineCode"
      ? { ...node, value: node.value.replace(/(\{kbd\}|:kbd:)$/, "") }
      : node;
  });
}
