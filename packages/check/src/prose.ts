import { namedKeys, textOf } from "@keybook/markup/internal";
import type { Kbd, Key, Style } from "@keybook/texinfo";
import type { InlineCode, Nodes, PhrasingContent } from "mdast";
import type { Typed } from "./typed.js";

/** Key markup, or code that can only be a key, such as `C-c C-c` in backticks. */
export type KeyNode = Kbd | Key | InlineCode | Style;

/** One key sequence in the text, which may be written in several parts: `@key{ESC} @kbd{x}`. */
export interface KeyMention {
  nodes: [KeyNode, ...KeyNode[]];
  /** The parts as markup, with what joins them. */
  content: PhrasingContent[];
  /** Kept by `readingsOf`. */
  readings?: [Typed, ...Typed[]];
}

/** What stands for a key and for a name in code, in the text of `Prose`. */
export const KEY = "\ue000";
export const NAME = "\ue001";

/** Running text for patterns to match, with each key and each name as one character. */
export interface Prose {
  text: string;
  /** The end of the text, from its last key or name. To read it in `text` would copy all of that each time. */
  tail: string;
  /** By offset. An entry is taken out when a claim has used it. */
  keys: Map<number, KeyMention>;
  names: Map<number, string>;
}

export { textOf };

const isCode = (node: Nodes): node is InlineCode | Style =>
  node.type === "inlineCode" ||
  (node.type === "style" &&
    (node.command === "code" || node.command === "samp" || node.command === "command"));

const hasMarkup = (node: Nodes): boolean =>
  node.type === "kbd" || node.type === "key" || (node.type === "style" && node.children.some(hasMarkup));

const CHORD = /^(?:[CMSsH]-\S|(?:ctrl|control|alt|option|shift|cmd|command|mod|super|meta) ?[-+]|[⌃⌥⇧⌘])/i;

const HAS_KEY = 1;
const HAS_NAME = 2;

function markupIn(node: Nodes): number {
  const { type } = node;
  if (type === "text") return 0;
  let found = type === "kbd" || type === "key" ? HAS_KEY : 0;
  if (isCode(node)) found = CHORD.test(textOf(node)) ? HAS_KEY | HAS_NAME : HAS_NAME;
  const { children = [] } = node as { children?: Nodes[] };
  for (let index = 0; index < children.length; index++) found |= markupIn(children[index] as Nodes);
  return found;
}

/** A quick test that spares most paragraphs a close reading. */
export const mayClaim = (node: Nodes): boolean => markupIn(node) === (HAS_KEY | HAS_NAME);

const TAIL = 16;

function addText(prose: Prose, value: string): void {
  const text = value.replace(/\s{2,}|[^\S ]|[\ue000\ue001]/g, " ");
  const added = text[0] === " " && prose.tail.endsWith(" ") ? text.slice(1) : text;
  prose.text += added;
  prose.tail = (added.length < TAIL ? prose.tail + added : added).slice(-TAIL);
}

function addName(prose: Prose, name: string): void {
  prose.names.set(prose.text.length, name);
  prose.text += NAME;
  prose.tail = NAME;
}

const JOINER = /\ue000( ?\+ ?|-| |,? then | followed by )$/;

function addKey(prose: Prose, node: KeyNode): void {
  const part: PhrasingContent =
    node.type === "inlineCode"
      ? { type: "text", value: node.value }
      : node.type === "style"
        ? { type: "kbd", children: node.children }
        : node;
  const joiner = JOINER.exec(prose.tail)?.[1];
  const before = joiner && prose.keys.get(prose.text.length - joiner.length - 1);
  if (before) {
    before.nodes.push(node);
    before.content.push({ type: "text", value: /[a-z]/.test(joiner) ? " " : joiner }, part);
    prose.text = prose.text.slice(0, -joiner.length);
  } else {
    prose.keys.set(prose.text.length, { nodes: [node], content: [part] });
    prose.text += KEY;
  }
  prose.tail = KEY;
}

/** In `@table @kbd`, a command in parentheses on the item's line is inside the key's markup. */
function addInnerNames(prose: Prose, node: Nodes): void {
  if (!("children" in node)) return;
  for (const child of node.children) {
    if (child.type !== "inlineCode") addInnerNames(prose, child);
    else if (textOf(node).includes(`(${child.value}`)) {
      addText(prose, " (");
      addName(prose, child.value);
      addText(prose, ")");
    }
  }
}

function add(prose: Prose, node: Nodes, codeIsKey: boolean): void {
  if (node.type === "text" || node.type === "glyph") addText(prose, node.value);
  // Keys from the keymap are right already, but the command beside them is theirs.
  else if (node.type === "keyFor" || node.data?.fromKeymap) addKey(prose, { type: "kbd", children: [] });
  else if (node.type === "kbd" || node.type === "key") {
    addKey(prose, node);
    addInnerNames(prose, node);
  } else if (node.type === "style" && isCode(node) && node.children.length > 1 && CHORD.test(textOf(node))) {
    addKey(prose, node);
  } else if (isCode(node) && !hasMarkup(node)) {
    const value = textOf(node).trim();
    if ((codeIsKey || CHORD.test(value)) && namedKeys(value)) addKey(prose, node);
    else addName(prose, value);
  } else if (node.type === "crossReference") addText(prose, "see");
  else if (node.type === "break" || (node.type === "html" && /^<br/i.test(node.value))) {
    addText(prose, prose.tail === KEY ? " / " : " ");
  } else if (
    "children" in node &&
    node.type !== "footnote" &&
    node.type !== "indexEntry" &&
    node.type !== "anchor"
  ) {
    for (const child of node.children) add(prose, child, codeIsKey);
  }
}

/** With `codeIsKey`, as under the heading "Key", any code that reads as keys is taken for keys. */
export function proseOf(node: Nodes, codeIsKey = false): Prose {
  const prose: Prose = { text: "", tail: "", keys: new Map(), names: new Map() };
  const [only, more] = node.type === "tableCell" ? node.children : [];
  const value = only?.type === "text" && !more ? only.value.trim() : "";
  // A cell that holds nothing but a chord needs no markup to be one.
  if (CHORD.test(value) && namedKeys(value))
    addKey(prose, { type: "inlineCode", value, position: only?.position ?? node.position });
  else add(prose, node, codeIsKey);
  return prose;
}

/** Takes out the entries from `start` to `end`, so that no other claim uses them. */
export function take<Value>(
  entries: Map<number, Value>,
  start = 0,
  end: number = Number.POSITIVE_INFINITY,
): Value[] {
  const taken: Value[] = [];
  // Whichever is shorter is gone through, so that a paragraph of any length takes linear time.
  const offsets =
    end - start < entries.size
      ? Array.from({ length: end - start }, (_, index) => start + index)
      : [...entries.keys()];
  for (const offset of offsets) {
    const value = entries.get(offset);
    if (value === undefined || offset < start || offset >= end) continue;
    taken.push(value);
    entries.delete(offset);
  }
  return taken;
}

/** A pattern in which `<K>` is a key and `<N>` a name. */
export const pattern = (source: string, flags = ""): RegExp =>
  new RegExp(source.replaceAll("<K>", KEY).replaceAll("<N>", NAME), flags);
