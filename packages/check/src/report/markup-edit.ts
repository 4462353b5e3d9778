import { writtenOf } from "@keybook/markup/internal";
import type { Kbd, Key } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import type { Spelled } from "./spell.js";
import type { Edit } from "./types.js";

type Markup = (Kbd | Key) & { range: [number, number] };

/** Words `start` to `end` of markup that has `count`. */
export interface Span {
  start: number;
  end: number;
  count: number;
}

export const isHtml = (node: Nodes): boolean => writtenOf(node).html !== undefined;

const isRewritable = (node: Nodes): node is Markup =>
  (node.type === "kbd" || node.type === "key") && !!node.range;

const escapeTexinfo = (text: string): string => text.replace(/[@{}]/g, "@$&");

/** Between `<kbd>` tags the text is Markdown still. */
export const escapeMarkdown = (text: string): string =>
  text.replace(
    /[<&\\`*_[\]|~$]/g,
    (character) => ({ "<": "&lt;", "&": "&amp;" })[character] ?? `\\${character}`,
  );

/** The source of some content, with filler for what is neither text nor a key. It is right if its length is. */
function sourceOf(node: Nodes, isPlain: boolean): string {
  if (node.type === "text") return isPlain ? node.value : escapeTexinfo(node.value);
  const { start, end } = node.position ?? {};
  return "x".repeat(Math.max(0, (end?.offset ?? 0) - (start?.offset ?? 0)));
}

/** Where some words of the markup are in its file, if that can be told for sure. */
export function locate(node: Nodes, { start, end, count }: Span): [number, number] | undefined {
  if (!isRewritable(node)) return undefined;
  const source = node.children.map((child) => sourceOf(child, isHtml(node))).join("");
  const words = [...source.matchAll(/\S+/g)];
  const [first, last] = [words[start], words[end - 1]];
  const [from, to] = node.range;
  if (source.length === to - from && words.length === count && first && last) {
    return [from + first.index, from + last.index + last[0].length];
  }
  return start === 0 && end === count ? node.range : undefined;
}

const marksNames = (node: Nodes): boolean =>
  node.type === "key" || ("children" in node && node.children.some(marksNames));

function texinfoText(strokes: readonly Spelled[], marksModifiers: boolean, isMarked: boolean): string {
  const words = strokes.map(({ modifiers, joiner, label, isNamed }) => {
    // In capitals, `<tab>` would be read back as the ASCII key.
    const name =
      label === "<tab>" ? "Tab" : label.replace(/^<(.+)>$/, (_, inner: string) => inner.toUpperCase());
    const isKnown = isNamed && !/^<.*-.*>$/.test(label);
    const base = isMarked && isKnown ? `@key{${escapeTexinfo(name)}}` : escapeTexinfo(label);
    return [...modifiers.map((word) => (marksModifiers ? `@key{${word}}` : word)), base].join(joiner);
  });
  return words.join(" ");
}

/** `like` is a `<kbd>` with modifiers, which shows whether each key of a chord gets an element of its own. */
function htmlEdit(
  nodes: readonly Markup[],
  strokes: readonly Spelled[],
  span: Span,
  like: Nodes,
): Edit | undefined {
  const [first, last] = [nodes[0] as Markup, nodes.at(-1) as Markup];
  const tagsOf = (node: Nodes): string => (writtenOf(node).html ?? []).map(({ value }) => value).join("");
  const between = /<\/kbd>(\s*\+\s*|)<kbd[^>]*>/i.exec(tagsOf(like))?.[0];
  const spaced = /\S( \+ )\S/.exec(tagsOf(like))?.[1];
  const isWhole = span.start === 0 && span.end === span.count;
  const words = strokes.map(({ modifiers, joiner, label }) => {
    const isSplit = between !== undefined && isWhole && joiner !== "-";
    return [...modifiers, escapeMarkdown(label)].join(isSplit ? between : (spaced ?? joiner));
  });
  const text = words.join(between !== undefined || nodes.length > 1 ? "</kbd> <kbd>" : " ");
  const isNested = /^<kbd[^>]*>\s*<kbd/i.test(tagsOf(first));
  if (isWhole)
    return { range: [first.range[0], last.range[1]], text: isNested ? `<kbd>${text}</kbd>` : text };
  const range = nodes.length === 1 ? locate(first, span) : undefined;
  return range && { range, text: words.join(" ") };
}

/** What `editOf` needs to know of the surroundings. */
export interface Manner {
  /** Markup with modifiers to take after. */
  like: Nodes;
  /** Whether names get `@key` when the old markup does not show it. */
  marksNames: boolean;
  /** Whether a `|` would end the cell of a Markdown table. */
  inCell: boolean;
}

/** The change that puts `strokes` in place of some words of the markup, in its own syntax. */
export function editOf(
  nodes: readonly Nodes[],
  strokes: readonly Spelled[],
  span: Span,
  manner: Manner,
): Edit | undefined {
  if (!nodes.every(isRewritable)) return undefined;
  const [first, last] = [nodes[0] as Markup, nodes.at(-1) as Markup];
  if (nodes.every(isHtml)) return htmlEdit(nodes, strokes, span, manner.like);
  const marksModifiers =
    nodes.length === 1 &&
    first.children.some(
      (child, index) =>
        child.type === "key" && /^[+]/.test(sourceOf(first.children[index + 1] ?? child, true)),
    );
  const texinfo = texinfoText(strokes, marksModifiers, manner.marksNames || nodes.some(marksNames));
  const text = manner.inCell && writtenOf(first).source ? texinfo.replaceAll("|", "\\|") : texinfo;
  if (nodes.length === 1 && first.type === "kbd") {
    const range = locate(first, span);
    return range && { range, text };
  }
  if (span.start > 0 || span.end < span.count) return undefined;
  const name = /^@key\{([^{}]+)\}$/.exec(text)?.[1];
  if (nodes.length === 1 && name) return { range: first.range, text: name };
  const [start, end] = [first.position?.start.offset, last.position?.end.offset];
  if (start === undefined || end === undefined || nodes.some(({ impliedBy }) => impliedBy)) return undefined;
  // Between the parts of a sequence there may be other markup, which only a short gap rules out.
  const isClose = nodes.every(
    ({ position }, index) =>
      (position?.start.offset ?? 0) - (nodes[index - 1]?.position?.end.offset ?? start) <= 1,
  );
  return isClose ? { range: [start, end], text: name ? text : `@kbd{${text}}` } : undefined;
}
