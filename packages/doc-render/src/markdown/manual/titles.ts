import { nameOf } from "@keybook/texinfo";
import type { Heading, PhrasingContent, RootContent } from "mdast";
import type { Page } from "./pages.js";

/** Some text for use elsewhere, without links and marks. Its keys have no place, so none is checked twice. */
export function plainCopy(nodes: readonly RootContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent | PhrasingContent[] => {
    switch (node.type) {
      case "text":
      case "inlineCode":
        return { type: node.type, value: node.value };
      case "glyph":
      case "inlineMath":
        return { type: "text", value: node.value };
      case "keyFor":
        return { type: "keyFor", command: node.command, position: node.position };
      case "kbd":
      case "key":
        return { type: node.type, children: plainCopy(node.children) };
      case "style":
        return { type: "style", command: node.command, children: plainCopy(node.children) };
      default:
        return "children" in node ? plainCopy(node.children) : [];
    }
  });
}

const lettersOf = (nodes: readonly PhrasingContent[]): string =>
  nameOf(plainCopy(nodes))
    .toLowerCase()
    .replace(/\{#[^{}]*\}$|[^\p{L}\p{N}]/gu, "");

/** The first heading, if it is a title and not just the first section. */
function ownTitle({ tree, matter, label, isListed }: Page): Heading | undefined {
  const [first, ...others] = tree.children.filter((node) => node.type === "heading");
  if (!first || first.depth === 1) return first;
  if (first !== tree.children[0] || matter.title) return undefined;
  // Many books start each page with a lone `##`.
  const isAlone = others.every(({ depth }) => depth > first.depth);
  if (isAlone && (isListed || label.length === 0)) return first;
  // Any other page is named after its file, but need not say the same twice.
  if (lettersOf(first.children) !== lettersOf(label)) return undefined;
  if (!isAlone) first.depth = 1;
  return first;
}

/** The text of an `<h1>`, which a README has in order to centre its title. */
function htmlTitle({ tree: { children } }: Page): PhrasingContent[] | undefined {
  const indexOf = (tag: RegExp): number =>
    children.findIndex((node) => node.type === "html" && tag.test(node.value));
  const [start, end] = [indexOf(/^<h1[\s>]/i), indexOf(/^<\/h1/i)];
  const title = plainCopy(children.slice(start, end));
  return start >= 0 && title.some((node) => node.type !== "text" || node.value.trim()) ? title : undefined;
}

/**
 * Finds the heading that a page shows as its title, or gives it one; and the heading that names it in lists,
 * which is another only when the front matter or HTML gives a title of its own.
 */
function findTitle(page: Page): { shown: Heading | undefined; listed: Heading } {
  const { title } = page.matter;
  const given: PhrasingContent[] | undefined = title ? [{ type: "text", value: title }] : undefined;
  const own = ownTitle(page);
  const [only, ...rest] = own?.children ?? [];
  if (own && (!given || (only?.type === "text" && only.value === title && rest.length === 0)))
    return { shown: own, listed: own };
  const inHtml = own ? undefined : htmlTitle(page);
  const listed: Heading = { type: "heading", depth: 1, children: given ?? inHtml ?? page.label };
  if (own || inHtml || listed.children.length === 0) return { shown: own, listed };
  page.tree.children.unshift(listed);
  return { shown: listed, listed };
}

/** `findTitle`, with the name for lists that another tool's settings give. */
export function titlePage(page: Page): { shown: Heading | undefined; listed: Heading } {
  const { shown, listed } = findTitle(page);
  const { label } = page.matter;
  if (!label || nameOf(plainCopy(listed.children)) === label) return { shown, listed };
  return { shown, listed: { type: "heading", depth: 1, children: [{ type: "text", value: label }] } };
}
