import { createSpeller } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import { type ListedEntry, listIndexEntries } from "../content/indices.js";
import { wantsContents } from "../content/listings.js";
import { Layout } from "../layout/layout.js";
import { type Line, lineText, type Sheet, type TextLink, type TextSpan } from "../layout/sheet.js";
import type { RenderOptions } from "../plan/options.js";
import { Plan } from "../plan/plan.js";
import type { Unit } from "../plan/survey.js";
import { type TextPlace, textPlace } from "./links.js";
import { textLook } from "./look.js";
import { layOutContents, layOutNode } from "./nodes.js";

export type { TextPlace };

const DEFAULT_WIDTH = 72;

export interface TextOptions
  extends Pick<RenderOptions, "notation" | "words" | "numberSections" | "readDrawing"> {
  /** The number of columns to fill. Examples and very long words may be wider. Default: 72. */
  width?: number | undefined;
}

/** One node as text. Lines and offsets count from 0. */
export interface TextNode {
  text: string;
  /** The same text, with its styles and links. */
  lines: TextSpan[][];
  /** Where each link starts, in order. `offset` is an index into its line's text. */
  links: { link: TextLink; line: number; offset: number }[];
  /** The line of each anchor, heading, float, index entry and footnote, by id. */
  marks: Map<string, number>;
}

/** A manual that is ready to be rendered as text, whole or a node at a time. */
export interface TextOutput {
  /** The whole manual, without menus. */
  text(): string;
  /** The node of this name, with its menu. A manual without nodes is all `Top`. */
  node(name: string, options?: Pick<TextOptions, "width">): TextNode | undefined;
  /** Where a node, anchor or float is. */
  locate(name: string): TextPlace | undefined;
  /** The entries of all indices, printed or not, in source order. */
  indexEntries(): (ListedEntry & TextPlace)[];
  diagnostics: Diagnostic[];
}

function join(lines: readonly Line[]): string {
  return lines.map((line) => `${lineText(line).trimEnd()}\n`).join("");
}

function describe({ lines, marks: found }: Sheet, unit: Unit, { found: { places } }: Plan): TextNode {
  const links = new Map<TextLink, TextNode["links"][number]>();
  lines.forEach((spans, line) => {
    let offset = 0;
    for (const { text, link } of spans) {
      if (link && !links.has(link)) links.set(link, { link, line, offset });
      offset += text.length;
    }
  });
  const marks = new Map<string, number>();
  for (const { node, line } of found) {
    const place = places.get(node);
    if (place?.unit !== unit || !place.id || marks.has(place.id)) continue;
    marks.set(place.id, Math.max(0, Math.min(line, lines.length - 1)));
  }
  return { text: join(lines), lines, links: [...links.values()], marks };
}

/** Prepares a manual for wrapped plain text. Control characters in it are shown, never passed on. */
export function renderText(manual: Manual, options: TextOptions = {}): TextOutput {
  const { notation, words, numberSections } = options;
  const plan = new Plan(manual, { notation, words, numberSections }, "mono");
  const typesetting = { plan, speller: createSpeller(notation), look: textLook(options.readDrawing) };
  const layoutOf = (unit: Unit, width = options.width ?? DEFAULT_WIDTH): Layout =>
    new Layout(typesetting, unit, width);
  const { units } = plan.found;
  const [first] = units;
  return {
    text() {
      const parts = units.map((unit) => join(layOutNode(layoutOf(unit), false).lines));
      // The table of contents follows the Top node, or else comes first.
      const contents = wantsContents(plan) ? join(layOutContents(layoutOf(first)).lines) : "";
      if (contents) parts.splice(first.node?.name === "Top" ? 1 : 0, 0, contents);
      return parts.join("\n");
    },
    node(name, { width } = {}) {
      const unit = manual.nodes.has(name) ? plan.placeOf(name)?.unit : name === "Top" && !first.node && first;
      return unit ? describe(layOutNode(layoutOf(unit, width), true), unit, plan) : undefined;
    },
    locate(name) {
      const place = plan.placeOf(name);
      return place && textPlace(place);
    },
    indexEntries: () => listIndexEntries(typesetting, textPlace),
    diagnostics: plan.diagnostics,
  };
}
