import { tryParseKeys } from "@keybook/core";
import type { Kbd } from "@keybook/texinfo";
import type { Html, PhrasingContent, RootContent, Text } from "mdast";
import { setOrigin } from "../keys/context.js";
import { isHeld, namedKeys, PAIRED_MODIFIER } from "../keys/names.js";
import { rememberingSome } from "../remember.js";
import { remember } from "./written.js";

/** More nodes than this between `<kbd>` and `</kbd>` are not keys, and are not searched through. */
const MAX_NODES = 64;

/** One `<kbd>` element among its siblings. */
interface Cap {
  label: string;
  /** The label with the joiners that the author typed: `Ctrl + Page Up` for `Ctrl+PageUp`. */
  source: string;
  /** The index after its closing tag. */
  end: number;
}

function isTag(node: RootContent | undefined, pattern: RegExp): boolean {
  return node?.type === "html" && pattern.test(node.value);
}

const OPENING = /^<kbd(\s[^>]*)?>$/i;
const CLOSING = /^<\/kbd\s*>$/i;

const isOneKey = rememberingSome(
  (text: string): boolean => (tryParseKeys(text, "pc") ?? tryParseKeys(text, "mac"))?.length === 1,
);

/** `Page Down` is one word in a chord. */
function chordText(labels: readonly string[]): string {
  return labels.map((label) => (isOneKey(label) ? label.replaceAll(" ", "") : label)).join("+");
}

const PAIR = new RegExp(`^(?:${PAIRED_MODIFIER})$`, "i");

function isModifier(label: string): boolean {
  return PAIR.test(label) || (/^\S+$/.test(label) && isOneKey(`${label}+F1`));
}

const collapsed = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The text at `index`, if it is just this sign. */
function signAt(nodes: readonly RootContent[], index: number, sign: RegExp): string | undefined {
  const node = nodes[index];
  return node?.type === "text" && sign.test(node.value.trim()) ? node.value : undefined;
}

/** The element that starts at `start`, if it holds only text and more `<kbd>`. */
function readCap(nodes: readonly RootContent[], start: number, limit: number): Cap | undefined {
  if (!isTag(nodes[start], OPENING)) return undefined;
  // A sequence, a chord and a key are three levels; nothing has four.
  if ([1, 2, 3].every((step) => isTag(nodes[start + step], OPENING))) return undefined;
  let [label, source] = ["", ""];
  for (let index = start + 1; index < limit; ) {
    const node = nodes[index];
    if (isTag(node, CLOSING)) return { label: collapsed(label), source: collapsed(source), end: index + 1 };
    const inner =
      node?.type === "text"
        ? { label: node.value, source: node.value, end: index + 1 }
        : readChord(nodes, index, limit);
    if (!inner) return undefined;
    const gap = isTag(node, OPENING) && isTag(nodes[index - 1], CLOSING) ? " " : "";
    label += gap + inner.label;
    source += gap + inner.source;
    index = inner.end;
  }
  return undefined;
}

/** Only a flat element may follow another in a chord, or nesting would be read again at every level. */
const readFlat = (nodes: readonly RootContent[], start: number, limit: number): Cap | undefined =>
  readCap(nodes, start, Math.min(limit, start + 3));

/** `cap`, with the element after it if the two are one modifier: `<kbd>Ctrl</kbd>/<kbd>Cmd</kbd>`. */
function withPartner(nodes: readonly RootContent[], cap: Cap, limit: number): Cap {
  const slash = signAt(nodes, cap.end, /^\/$/);
  const other = slash ? readFlat(nodes, cap.end + 1, limit) : undefined;
  const label = `${cap.label}/${other?.label}`;
  return other && PAIR.test(label)
    ? { label, source: cap.source + slash + other.source, end: other.end }
    : cap;
}

/** Modifiers and the key after them, joined by `+`, `-` or nothing; or else the first element alone. */
function readChord(nodes: readonly RootContent[], start: number, limit: number): Cap | undefined {
  const first = readCap(nodes, start, limit);
  const labels: string[] = [];
  let source = "";
  for (let next = first; next && labels.length < 8; ) {
    const cap = withPartner(nodes, next, limit);
    labels.push(cap.label);
    source += cap.source;
    if (!isModifier(cap.label)) {
      const label = chordText(labels);
      return labels.length > 1 && namedKeys(label)
        ? { label, source: collapsed(source), end: cap.end }
        : first;
    }
    const joiner = signAt(nodes, cap.end, /^[+-]$/);
    // A glyph needs no joiner, but words would run together.
    source += joiner ?? (isHeld(cap.label) ? "" : "+");
    next = readFlat(nodes, joiner ? cap.end + 1 : cap.end, limit);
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

function toKbd({ label, source }: Cap, written: (Html | Text)[]): Kbd {
  const node: Kbd = { type: "kbd", children: contentOf(label), syntax: "html" };
  const [first, last] = [written[0]?.position, written.at(-1)?.position];
  if (first && last) {
    node.position = { ...first, start: { ...first.start }, end: { ...last.end } };
    if (first.end.offset !== undefined && last.start.offset !== undefined)
      node.range = [first.end.offset, last.start.offset];
  }
  setOrigin(node, { source });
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
      cap?.label ? toKbd(cap, nodes.slice(index, end) as (Html | Text)[]) : (nodes[index] as RootContent),
    );
    index = end;
  }
  return results;
}
