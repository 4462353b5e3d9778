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

const asKeys: InlineRule["node"] = (whole, content, source) =>
  source.keysNode(whole, source.trim(content), "plain");

const SHORTCODES: readonly InlineRule[] = [
  { pattern: /\{\{[<%] *(?:kbd|keys?) +"([^"\n]+)" *[>%]\}\}/dg, node: asKeys },
  { pattern: /\{\{[<%] *kbd *[>%]\}\}([^{\n]+)\{\{[<%] *\/kbd *[>%]\}\}/dg, node: asKeys },
];

const COMPONENT = /^<(?:Kbd|Keys?|Keybind(?:ing)?|(?:Keyboard)?Shortcut|Hotkey)\s[^<>]*\/>$/;
const KEY_ATTRIBUTE = /\b(keys?|shortcut|combo|mac|windows|linux)="([^"]+)"/dg;

/** The keys in the attributes of a component, as in `<Kbd mac="Cmd+S" windows="Ctrl+S" />`. */
function keysOfComponent(tag: string, start: number, source: Source): PhrasingContent[] {
  return [...tag.matchAll(KEY_ATTRIBUTE)].flatMap(({ 1: name = "", indices }, index): PhrasingContent[] => {
    const [from = 0, to = 0] = indices?.[2] ?? [];
    const range = { start: start + from, end: start + to };
    const remark = /^(mac|windows|linux)$/.test(name) ? ` (${name})` : "";
    return [
      { type: "text", value: index > 0 ? " or " : "" },
      source.keysNode(range, range),
      { type: "text", value: remark },
    ];
  });
}

/** Turns MkDocs' `++ctrl+x++`, MyST's `` {kbd}`Ctrl+X` ``, Hugo's shortcodes and MDX's components into key markup. */
export function liftKeys(children: RootContent[], source: Source): RootContent[] {
  return children.flatMap((node, index): RootContent | PhrasingContent[] => {
    const { start: { offset: start = 0 } = {}, end: { offset: end = 0 } = {} } = node.position ?? {};
    const before = children[index - 1];
    if (node.type === "inlineCode" && before?.type === "text" && /(\{kbd\}|:kbd:)$/.test(before.value)) {
      return source.keysNode({ start, end }, { start: start + 1, end: end - 1 }, "plain", node.value);
    }
    if (node.type === "html" && COMPONENT.test(node.value)) return keysOfComponent(node.value, start, source);
    if (node.type !== "text") return node;
    if (/\+\+|\{\{[<%] *k/.test(node.value))
      return readInline(source, { start, end }, [PLUSES, ...SHORTCODES], "markdown");
    return children[index + 1]?.type === "inlineCode"
      ? { ...node, value: node.value.replace(/(\{kbd\}|:kbd:)$/, "") }
      : node;
  });
}
