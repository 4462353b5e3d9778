import type { PhrasingContent, RootContent, Text } from "mdast";
import { trimmedEnd, trimmedStart } from "./characters.js";
import type { Address, Argument } from "./tree.js";

/** Glyphs that stand for something else in a name than on the page. */
const GLYPHS_IN_NAMES: ReadonlyMap<string, string> = new Map([
  ["error", "error-->"],
  ["expansion", "↦"],
  ["point", "⋆"],
  ["tie", " "],
]);

export function text(value: string): Text {
  return { type: "text", value };
}

/** Adds a node, joining text to text. */
export function append(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1);
  if (last?.type === "text" && node.type === "text") last.value += node.value;
  else nodes.push(node);
}

/** Removes white space from both ends, in place. */
export function trim(nodes: PhrasingContent[]): PhrasingContent[] {
  const first = nodes[0];
  if (first?.type === "text") {
    first.value = first.value.slice(trimmedStart(first.value, 0));
    if (!first.value) nodes.shift();
  }
  const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  if (last?.type === "text") {
    last.value = last.value.slice(0, trimmedEnd(last.value, 0, last.value.length));
    if (!last.value) nodes.pop();
  }
  return nodes;
}

/** Running text on either side of a match. */
export interface Split {
  before: PhrasingContent[];
  match: string;
  after: PhrasingContent[];
}

/** Splits at the first match of `pattern` outside any command. */
export function splitAt(nodes: PhrasingContent[], pattern: RegExp): Split | undefined {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node?.type !== "text") continue;
    const found = pattern.exec(node.value);
    if (!found) continue;
    const match = found[0];
    const start = node.value.slice(0, found.index);
    const rest = node.value.slice(found.index + match.length);
    const before = nodes.slice(0, start ? index + 1 : index);
    const after = nodes.slice(rest ? index : index + 1);
    if (start) before[index] = text(start);
    if (rest) after[0] = text(rest);
    return { before, match, after };
  }
  return undefined;
}

/** Pairs names with values, and leaves out the empty ones. */
export function nameArguments<Name extends string>(
  names: readonly Name[],
  values: readonly PhrasingContent[][],
): Argument<Name>[] {
  const named: Argument<Name>[] = [];
  for (let index = 0; index < values.length; index++) {
    const name = names[index];
    const children = values[index];
    if (name && children?.length) named.push({ type: "argument", name, children });
  }
  // A copy has no spare capacity.
  return named.slice();
}

/** Whether a node marks a place and shows nothing there. */
export function isMarker(node: RootContent | undefined): boolean {
  const type = node?.type;
  return type === "indexEntry" || type === "anchor" || type === "setting" || type === "keymapScope";
}

/** What the characters are for. In a `former-name`, small capitals are capitals. */
type Purpose = "page" | "name" | "former-name";

/** The characters of `nodes`, without markup. */
export function plainText(nodes: readonly RootContent[], purpose: Purpose = "page"): string {
  let result = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent;
    result += node.type === "text" ? node.value : textOf(node, purpose);
  }
  return result;
}

function textOf(node: RootContent, purpose: Purpose): string {
  if (isMarker(node)) return "";
  switch (node.type) {
    case "glyph":
      return (purpose !== "page" && GLYPHS_IN_NAMES.get(node.command)) || node.value;
    case "break":
      return " ";
    case "footnote":
      return "";
    case "image":
      return node.url;
    case "keyFor":
      return node.command;
    case "abbreviation":
    case "crossReference":
    case "indexEntry":
      return plainText(node.children.slice(0, 1), purpose);
    case "style": {
      const content = plainText(node.children, purpose);
      return purpose === "former-name" && node.command === "sc" ? content.toUpperCase() : content;
    }
    default:
      return "children" in node ? plainText(node.children, purpose) : "value" in node ? node.value : "";
  }
}

/**
 * The name that some text gives to a node, anchor, section or index entry: commands are expanded as for
 * HTML cross-references, and white space is collapsed. Page names and ids are made from it.
 */
export function nameOf(nodes: readonly RootContent[]): string {
  return normalized(plainText(nodes, "name"));
}

/** The name that the text gave until Texinfo 7.1, in which `@sc` stood for capitals. */
export function formerNameOf(nodes: readonly RootContent[]): string {
  return normalized(plainText(nodes, "former-name"));
}

function normalized(name: string): string {
  if (!/[^ -~]| {2}|^ | $/.test(name)) return name;
  return name
    .replace(/[ \t\n\f]+/g, " ")
    .replace(/^ | $/g, "")
    .normalize("NFC");
}

/** As `nameOf`, knowing that the Top node may be written in any case. */
export function nodeNameOf(nodes: readonly RootContent[]): string {
  return canonical(nameOf(nodes));
}

function canonical(name: string): string {
  return name.length === 3 && name.toLowerCase() === "top" ? "Top" : name;
}

/** Reads `node` or `(manual)node`. */
export function addressOf(nodes: readonly PhrasingContent[]): Address {
  const name = nameOf(nodes);
  const first = nodes[0];
  const close = first?.type === "text" && first.value.startsWith("(") ? name.indexOf(")") : -1;
  if (close < 0) return { node: canonical(name) };
  return { node: canonical(name.slice(close + 1).trim()), manual: name.slice(1, close).trim() };
}
