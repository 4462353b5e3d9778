import type { Element, ElementContent } from "hast";
import { HARD_SPACE, printable, type TextLink, type TextSpan } from "./lines.js";

/** What holds for the text inside an element. */
export interface InlineContext extends Pick<TextSpan, "style" | "link"> {
  links: WeakMap<Element, TextLink>;
  /** In an example or a definition's heading, code needs no quotation marks. */
  isCode?: boolean;
  isUpperCase?: boolean;
  isUnbroken?: boolean;
}

interface Marking extends Pick<InlineContext, "style" | "isCode" | "isUpperCase" | "isUnbroken"> {
  around?: readonly [string, string];
}

/** How text shows what a page shows by a font: by class, or else by tag. */
const MARKINGS: ReadonlyMap<string, Marking> = new Map<string, Marking>([
  ["code", { around: ["‘", "’"], style: "code", isCode: true }],
  ["samp", { style: "code", isCode: true }],
  ["kbd", { around: ["‘", "’"], style: "key", isCode: true, isUnbroken: true }],
  ["em", { around: ["_", "_"], style: "emphasis" }],
  ["strong", { around: ["*", "*"], style: "strong" }],
  ["b", { style: "strong" }],
  ["i", { style: "emphasis" }],
  ["del", { around: ["~~", "~~"] }],
  ["dfn", { around: ["“", "”"], style: "emphasis" }],
  ["sub", { around: ["_{", "}"] }],
  ["sup", { around: ["^{", "}"] }],
  ["var", { isUpperCase: true }],
  [".small-caps", { isUpperCase: true }],
  [".no-wrap", { isUnbroken: true }],
  [".verbatim", { style: "code", isUnbroken: true }],
  [".signature", { isCode: true }],
  [".entry", {}],
  [".footnote-mark", { around: ["(", ")"] }],
]);

export function classOf({ properties: { className } }: Element): string {
  return Array.isArray(className) ? String(className[0]) : "";
}

/** Whether an element only serves a page. */
export function isForPages(node: Element): boolean {
  const name = classOf(node);
  return name === "permalink" || name === "initials" || "dataFootnoteBackref" in node.properties;
}

function leafText({ tagName, properties }: Element, isPreformatted: boolean): string | undefined {
  if (tagName === "br") return isPreformatted ? "\n" : "\u2028";
  if (tagName === "img") return `[${printable(String(properties.alt || properties.src))}]`;
  if (tagName === "input") return properties.checked ? "[x]" : `[${HARD_SPACE}]`;
  return undefined;
}

/** Flattens running text into spans. */
export function toSpans(
  nodes: readonly ElementContent[],
  outer: InlineContext,
  isPreformatted = false,
): TextSpan[] {
  const spans: TextSpan[] = [];
  const visit = (node: ElementContent, context: InlineContext): void => {
    const { style, link } = context;
    if (node.type === "text") {
      let text = printable(node.value).replaceAll("\u00ad", "");
      if (context.isUpperCase)
        text = text.replace(/&?[\p{L}\p{M}]+/gu, (word) => (word[0] === "&" ? word : word.toUpperCase()));
      if (context.isUnbroken && !isPreformatted) text = text.replace(/\s+/g, HARD_SPACE);
      spans.push({ text, style, link });
    }
    if (node.type !== "element" || isForPages(node)) return;
    if (typeof node.properties.id === "string") spans.push({ text: "", id: node.properties.id });
    const leaf = leafText(node, isPreformatted);
    if (leaf) spans.push({ text: leaf, style, link });
    const { around, ...marking } = MARKINGS.get(`.${classOf(node)}`) ?? MARKINGS.get(node.tagName) ?? {};
    const inner = { ...context, ...marking, link: context.links.get(node) ?? link };
    const marks = context.isCode && (marking.isCode || node.tagName === "strong") ? undefined : around;
    if (marks) spans.push({ text: marks[0], style, link });
    for (const child of node.children) visit(child, inner);
    if (marks) spans.push({ text: marks[1], style, link });
  };
  for (const node of nodes) visit(node, outer);
  return spans;
}
