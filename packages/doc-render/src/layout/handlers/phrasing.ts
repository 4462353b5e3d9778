import type { Abbreviation, Glyph, Style } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { argumentOf, text } from "../../content/wording.js";
import { CODE, type Font } from "../font.js";
import type { Layout } from "../layout.js";
import type { Handlers, Quotes } from "../look.js";

/** How lines of text show what a page shows by a typeface. */
export interface Marking {
  font?: Partial<Font>;
  around?: keyof Quotes | readonly [open: string, close: string];
  /** Whether a full stop after it ends a sentence, even if it ends in a capital. */
  allowsEnd?: boolean;
}

const LITERAL: Partial<Font> = { isCode: true, hasPlainStops: true };

export const QUOTED_CODE: Marking = { font: { ...CODE, style: "code" }, around: "single", allowsEnd: true };

const SAMPLE: Marking = { font: { ...LITERAL, style: "code" }, around: "single", allowsEnd: true };

const STYLES: ReadonlyMap<string, Marking> = new Map(
  Object.entries<Marking>({
    code: QUOTED_CODE,
    command: QUOTED_CODE,
    env: QUOTED_CODE,
    file: QUOTED_CODE,
    option: QUOTED_CODE,
    samp: SAMPLE,
    indicateurl: SAMPLE,
    t: { font: LITERAL, allowsEnd: true },
    cite: { font: { hasPlainStops: true }, around: "single" },
    dfn: { font: { style: "emphasis" }, around: "double" },
    var: { font: { isUpperCase: true, hasPlainStops: true }, allowsEnd: true },
    sc: { font: { isUpperCase: true } },
    dmn: { font: { hasPlainStops: true } },
    r: { font: { isCode: false, isQuoted: false } },
    w: { font: { isUnbroken: true } },
    b: { font: { style: "strong" } },
    headitemfont: { font: { style: "strong" } },
    i: { font: { style: "emphasis" } },
    slanted: { font: { style: "emphasis" } },
    sub: { around: ["_{", "}"] },
    sup: { around: ["^{", "}"] },
  }),
);

const EMPHASIS: Marking = { font: { style: "emphasis" }, around: ["_", "_"] };
const STRONG: Marking = { font: { style: "strong" }, around: ["*", "*"] };
const VERBATIM: Marking = { font: { ...LITERAL, style: "code", isLiteral: true } };
const DELETED: Marking = { around: ["~~", "~~"] };

/** Lays out running text with a marking. */
export function marked(marking: Marking, nodes: readonly PhrasingContent[], layout: Layout): void {
  const { font, setter, look } = layout;
  const { around } = marking;
  const isBare = font.isName || (font.isQuoted && marking.font?.isQuoted);
  const marks = typeof around !== "string" ? around : isBare ? undefined : look.quotes[around];
  if (marks) setter.attach(marks[0], font);
  layout.phrasing(nodes, marking.font);
  if (marks) setter.attach(marks[1], font);
  if (marking.allowsEnd) setter.sentence.allowEnd();
}

/** Lays out a glyph as `shown`. Some only say whether a sentence ends. */
export function glyph({ command }: Glyph, shown: string, layout: Layout): void {
  const { sentence } = layout.setter;
  if (shown) layout.write(shown, { isLiteral: true, isUpperCase: false });
  if (command === ":" || command === "dots") sentence.hasEnded = false;
  else if (/^([.?!]|enddots)$/.test(command)) sentence.hasEnded = true;
  if (shown) sentence.allowEnd();
}

export function style({ command, children }: Style, layout: Layout): void {
  marked(STYLES.get(command) ?? {}, children, layout);
}

function abbreviation(node: Abbreviation, layout: Layout): void {
  marked({ font: { hasPlainStops: true }, allowsEnd: true }, argumentOf(node, "text") ?? [], layout);
  const meaning = argumentOf(node, "meaning");
  if (meaning) layout.phrasing([text(" ("), ...meaning, text(")")]);
}

export const PHRASING_HANDLERS: Handlers = {
  text({ value }, layout) {
    layout.write(layout.plan.smart && !layout.font.isCode ? layout.look.punctuate(value) : value);
  },
  inlineCode({ value, verbatim }, layout) {
    marked(verbatim ? VERBATIM : QUOTED_CODE, [text(value)], layout);
  },
  style,
  emphasis: ({ children }, layout) => marked(EMPHASIS, children, layout),
  strong: ({ children }, layout) => marked(STRONG, children, layout),
  delete: ({ children }, layout) => marked(DELETED, children, layout),
  inlineMath: (node, layout) =>
    layout.phrasing(("written" in node && node.written) || [text(node.value)], LITERAL),
  keyFor: ({ command }, layout) => marked(QUOTED_CODE, [text(command)], layout),
  abbreviation,
  break: (_, layout) => (layout.font.isName ? layout.write(" ") : layout.setter.breakLine()),
  raw: ({ value }, layout) => layout.write(value),
  anchor: (node, layout) => layout.mark(node),
  indexEntry: (node, layout) => layout.mark(node),
  nodeStart: (node, layout) => layout.mark(node),
  setting({ name, value }, layout) {
    layout.settings = new Map(layout.settings).set(name, value);
  },
};
