import { tryParseKeys } from "@keybook/core";
import type { Kbd } from "@keybook/texinfo";
import type { Html, PhrasingContent, RootContent, Text } from "mdast";
import { remember } from "./written.js";

/** More nodes than this between `<kbd>` and `</kbd>` are not keys, and are not searched through. */
const MAX_NODES = 64;

/** One `<kbd>` element among its siblings. */
interface Cap {
  label: string;
  /** The index after its closing tag. */
  end: number;
}

function isTag(node: RootContent | undefined, pattern: RegExp): boolean {
  return node?.type === "html" && pattern.test(node.value);
}

const OPENING = /^<kbd(\s[^>]*)?>$/i;
const CLOSING = /^<\/kbd\s*>$/i;

function isOneKey(text: string): boolean {
  return (tryParseKeys(text, "pc") ?? tryParseKeys(text, "mac"))?.length === 1;
}

/** `Page Down` is one word in a chord. */
function chordText(labels: readonly string[]): string {
  return labels.map((label) => (isOneKey(label) ? label.replaceAll(" ", "") : label)).join("+");
}

function isModifier(label: string): boolean {
  return /^\S+$/.test(label) && isOneKey(`${label}+F1`);
}

/** The element that starts at `start`, if it holds only text and more `<kbd>`. */
function readCap(nodes: readonly RootContent[], start: number, limit: number): Cap | undefined {
  if (!isTag(nodes[start], OPENING)) return undefined;
  // A sequence, a chord and a key are three levels; nothing has four.
  if ([1, 2, 3].every((step) => isTag(nodes[start + step], OPENING))) return undefined;
  let label = "";
  for (let index = start + 1; index < limit; ) {
    const node = nodes[index];
    if (isTag(node, CLOSING)) return { label: label.replace(/\s+/g, " ").trim(), end: index + 1 };
    const inner =
      node?.type === "text" ? { label: node.value, end: index + 1 } : readChord(nodes, index, limit);
    if (!inner) return undefined;
    label += isTag(node, OPENING) && isTag(nodes[index - 1], CLOSING) ? ` ${inner.label}` : inner.label;
    index = inner.end;
  }
  return undefined;
}

/** Modifiers and the key after them, joined by `+` or by nothing; or else the first element alone. */
function readChord(nodes: readonly RootContent[], start: number, limit: number): Cap | undefined {
  const first = readCap(nodes, start, limit);
  const labels: string[] = [];
  for (let cap = first; cap && labels.length < 8; ) {
    labels.push(cap.label);
    if (!isModifier(cap.label)) {
      const label = chordText(labels);
      return labels.length > 1 && tryParseKeys(label) ? { label, end: cap.end } : first;
    }
    const next = nodes[cap.end];
    const isJoiner = next?.type === "text" && next.value.trim() === "+";
    const from = isJoiner ? cap.end + 1 : cap.end;
    // Only a flat element may follow, or nesting would be read again at every level.
    cap = readCap(nodes, from, Math.min(limit, from + 3));
  }
  return first;
}

/** The content that means in `@kbd` what a label means in `<kbd>`. */
export function contentOf(label: string): PhrasingContent[] {
  const isName = /^\p{L}[\p{L}\d ]+$/u.test(label) && (isOneKey(label) || isModifier(label));
  if (isName) return [{ type: "key", children: [{ type: "text", value: label }] }];
  const words = label.split(" ");
  const isAllKeys = words.every((word) => tryParseKeys(word));
  const unshifted = words.map((word) => (isAllKeys && /^\p{Lu}$/u.test(word) ? word.toLowerCase() : word));
  return [{ type: "text", value: unshifted.join(" ") }];
}

/** What some remembered tags and text say. */
export function labelOf(nodes: readonly RootContent[]): string {
  return readChord(nodes, 0, nodes.length)?.label ?? "";
}

function toKbd(label: string, written: (Html | Text)[]): Kbd {
  const node: Kbd = { type: "kbd", children: contentOf(label), syntax: "html" };
  const [first, last] = [written[0]?.position, written.at(-1)?.position];
  if (first && last) {
    node.position = { ...first, start: { ...first.start }, end: { ...last.end } };
    if (first.end.offset !== undefined && last.start.offset !== undefined)
      node.range = [first.end.offset, last.start.offset];
  }
  remember(node, { html: written.map(({ type, value }) => ({ type, value })) });
  return node;
}

/** Replaces each `<kbd>` element among some siblings, or chord of them, by a `kbd` node. */
export function joinHtmlKeys(nodes: RootContent[]): RootContent[] {
  if (!nodes.some(({ type }) => type === "html")) return nodes;
  const results: RootContent[] = [];
  for (let index = 0; index < nodes.length; ) {
    const cap = readChord(nodes, index, Math.min(nodes.length, index + MAX_NODES));
    const end = cap?.label ? cap.end : index + 1;
    results.push(
      cap?.label
        ? toKbd(cap.label, nodes.slice(index, end) as (Html | Text)[])
        : (nodes[index] as RootContent),
    );
    index = end;
  }
  return results;
}
