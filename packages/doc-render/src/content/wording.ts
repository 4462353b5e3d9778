import type {
  Address,
  Argument,
  CrossReference,
  DefinitionLine,
  Float,
  FlowContent,
  Line,
  ManualNode,
  Style,
} from "@keybook/texinfo";
import type { Blockquote, Heading, PhrasingContent, RootContent, Text } from "mdast";
import type { Plan } from "../plan/plan.js";
import type { Words } from "../plan/words.js";

const IMPLIED_CATEGORIES: ReadonlyMap<string, keyof Words> = new Map([
  ["defun", "function"],
  ["deftypefun", "function"],
  ["defmac", "macro"],
  ["defspec", "specialForm"],
  ["defvar", "variable"],
  ["deftypevar", "variable"],
  ["defopt", "userOption"],
  ["defivar", "instanceVariable"],
  ["deftypeivar", "instanceVariable"],
  ["defmethod", "method"],
  ["deftypemethod", "method"],
]);

export function text(value: string): Text {
  return { type: "text", value };
}

function styled(command: string, children: PhrasingContent[]): Style {
  return { type: "style", command, children };
}

/** The content of a command's named argument, if it was given. */
export function argumentOf<Name extends string>(
  { children }: { children: readonly (Argument<Name> | { type: "indexEntry" })[] },
  name: Name,
): PhrasingContent[] | undefined {
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child?.type === "argument" && child.name === name) return child.children;
  }
  return undefined;
}

/** Whether a node marks a place and shows nothing there. */
export function isMarker({ type }: RootContent): boolean {
  return type === "indexEntry" || type === "anchor" || type === "setting" || type === "keymapScope";
}

/** What stands before a heading's text: `2.1`, `Appendix A`, or nothing. */
export function headingNumber(heading: Heading, plan: Plan): string {
  const { number, command, depth } = heading;
  if (!number || plan.options.numberSections === false) return "";
  if (depth !== 2 || !command?.startsWith("appendix")) return number;
  return `${plan.wordsAt(plan.found.places.get(heading)?.settings).appendix} ${number}`;
}

export function numberedTitle(heading: Heading, plan: Plan): PhrasingContent[] {
  const number = headingNumber(heading, plan);
  const title = heading.children.length > 0 ? heading.children : (plan.manual.metadata.title ?? []);
  return number ? [text(`${number} `), ...title] : title;
}

/** A node's heading without its number, or else its name. */
export function nodeTitle(node: ManualNode, { manual }: Plan): PhrasingContent[] {
  if (node.title?.length) return node.title;
  if (node.name === "Top" && manual.metadata.title) return manual.metadata.title;
  return node.start.children.length > 0 ? node.start.children : [text(node.name)];
}

/** Such as `Figure 1.2`. */
export function floatLabel({ kind, number }: Float): string {
  return [kind, number].filter(Boolean).join(" ");
}

/** Puts a label in bold in front of the first paragraph, or else in a paragraph of its own. */
function withLabel(label: PhrasingContent[], content: readonly FlowContent[]): FlowContent[] {
  const first = content.find((node) => !isMarker(node));
  const strong = styled("b", first ? [...label, text(":")] : label);
  if (first?.type !== "paragraph") return [{ type: "paragraph", children: [strong] }, ...content];
  return content.map((node) =>
    node === first ? { ...first, children: [strong, text(" "), ...first.children] } : node,
  );
}

/** A float's caption, after its label. */
export function floatCaption(float: Float): FlowContent[] {
  const captions = float.children.filter((child) => child.type === "caption");
  const content = (captions.find(({ short }) => !short) ?? captions[0])?.children ?? [];
  const label = floatLabel(float);
  return label ? withLabel([text(label)], content) : content;
}

/** A quotation's content, with its label in front and its authors at the end. */
export function quotationContent({ children }: Blockquote): FlowContent[] {
  const lines = (command: Line["command"]): Line[] =>
    children.filter((child): child is Line => child.type === "line" && child.command === command);
  const [[label], authors] = [lines("label"), lines("author")];
  const body = children.filter(
    (child) => child !== label && !(child.type === "line" && child.command === "author"),
  );
  const signatures = authors.map((line): Line => ({ ...line, children: [text("— "), ...line.children] }));
  return [...(label ? withLabel(label.children, body) : body), ...signatures];
}

/** A definition's category, with its class: "Function", "Method on Window". */
export function definitionCategory(line: DefinitionLine, words: Words): PhrasingContent[] {
  const implied = IMPLIED_CATEGORIES.get(line.command);
  const category = implied ? [text(words[implied])] : (argumentOf(line, "category") ?? []);
  const owner = argumentOf(line, "class");
  return owner && line.relation
    ? [...category, text(` ${words[line.relation]} `), styled("code", owner)]
    : category;
}

/** A reference as it reads: `label` is the link, between the words before and after it. */
export interface ReferenceWording {
  before: string;
  label: PhrasingContent[];
  after: PhrasingContent[];
}

/** What a link to a target in this manual says when the reference gives no text. */
function targetLabel(name: string, plan: Plan, useTitle: boolean): PhrasingContent[] | undefined {
  const referent = plan.referent(name);
  if (referent?.element.type === "float") return [text(floatLabel(referent.element))];
  return useTitle ? referent?.title : undefined;
}

/** Such as `(emacs)Killing`. */
export function addressLabel({ node, manual }: Address): PhrasingContent[] {
  return [text(manual ? `(${manual})${node}` : node)];
}

function externalWording(reference: CrossReference, words: Words): Omit<ReferenceWording, "before"> {
  const given = argumentOf(reference, "title") ?? argumentOf(reference, "label");
  const node = argumentOf(reference, "node");
  const book = argumentOf(reference, "book");
  const label = given ?? (book && reference.node === "Top" ? undefined : node);
  if (book) {
    const cited = styled("cite", book);
    return label ? { label, after: [text(` ${words.in} `), cited] } : { label: [cited], after: [] };
  }
  const showManual = !given && argumentOf(reference, "manual") && !(reference.command === "link" && node);
  return { label: showManual ? [text(`(${reference.manual})`), ...(label ?? [])] : (label ?? []), after: [] };
}

/** Inside a label, a reference does not take its target's title, which might hold this very reference. */
export function referenceWording(
  reference: CrossReference,
  plan: Plan,
  settings: ReadonlyMap<string, string>,
  isInLabel: boolean,
): ReferenceWording {
  const { command } = reference;
  const words = plan.wordsAt(settings);
  const verb = command === "pxref" ? words.see : command === "xref" || command === "inforef" ? words.See : "";
  const before = verb && `${verb} `;
  if (reference.manual !== undefined) return { before, ...externalWording(reference, words) };
  const label =
    argumentOf(reference, "title") ??
    argumentOf(reference, "label") ??
    targetLabel(reference.node, plan, !isInLabel && settings.get("xrefautomaticsectiontitle") !== "off") ??
    argumentOf(reference, "node") ??
    addressLabel(reference);
  return { before, label, after: [] };
}
