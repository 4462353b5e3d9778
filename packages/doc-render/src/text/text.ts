import type { Diagnostic, Footnote, Kbd, Key, Manual } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import type { FootnoteReference, Link } from "mdast";
import { type ListedEntry, listIndexEntries } from "../content/indices.js";
import { plainText } from "../content/plain-text.js";
import { element, text } from "../html/builder/element.js";
import { HastBuilder } from "../html/builder/hast-builder.js";
import { type Renderer, State } from "../html/builder/state.js";
import type { Handlers } from "../html/builder/user-handlers.js";
import { createRenderer } from "../html/renderer.js";
import { renderUnit, renderWhole } from "../html/units.js";
import type { RenderOptions } from "../plan/options.js";
import { type Destination, Plan } from "../plan/plan.js";
import type { Place } from "../plan/survey.js";
import { classOf } from "./inline.js";
import { layOut } from "./layout.js";
import type { Line, TextLink, TextSpan } from "./lines.js";

const DEFAULT_WIDTH = 72;

export interface TextOptions extends Pick<RenderOptions, "notation" | "words"> {
  /** The number of columns to fill. Examples and very long words may be wider. Default: 72. */
  width?: number | undefined;
}

/** A place in a manual's text: the node to render, and the id to find in its `marks`. */
export interface TextPlace {
  node: string;
  id: string;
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

function keys(node: Kbd | Key, state: HastBuilder): Element {
  return element("kbd", [text(state.state.renderer.speller.toText(node))]);
}

/** Text cannot hide an address behind its label. */
function link(node: Link, state: HastBuilder): ElementContent[] {
  const address = node.url.replace(/^mailto:/, "");
  const showsUrl = node.showUrl ?? plainText(node.children, state.state.renderer) !== address;
  return showsUrl ? [...state.fallback(node), text(` (${address})`)] : state.fallback(node);
}

/** A footnote's mark leads to its note. */
function footnoteMark(node: Footnote | FootnoteReference, state: HastBuilder): ElementContent[] {
  const content = state.fallback(node);
  const anchor = content[0]?.type === "element" && content[0].children[0];
  if (anchor && anchor.type === "element") {
    const id = String(anchor.properties.href).slice(1);
    state.state.renderer.onLink?.(anchor, {
      type: "place",
      place: { unit: state.state.unit, id, heading: undefined },
    });
  }
  return content;
}

const HANDLERS = {
  footnote: footnoteMark,
  footnoteReference: footnoteMark,
  kbd: keys,
  key: keys,
  link,
  html: () => undefined,
  raw: ({ value }: { value: string }) =>
    value.includes("\n") ? element("pre", [text(value.trimEnd())]) : text(value),
} as unknown as Handlers;

function textPlace({ unit, id }: Place): TextPlace {
  return { node: unit.node?.name ?? "Top", id };
}

function textLink(destination: Destination): TextLink {
  if (destination.type === "place") return { type: "node", ...textPlace(destination.place) };
  if (destination.type === "url") return destination;
  return { type: "manual", manual: destination.address.manual ?? "", node: destination.address.node };
}

function join(lines: Line[]): string {
  return lines
    .map(
      (line) =>
        `${line
          .map((span) => span.text)
          .join("")
          .trimEnd()}\n`,
    )
    .join("");
}

function describe(laidOut: Line[]): TextNode {
  const links = new Map<TextLink, TextNode["links"][number]>();
  const marks = new Map<string, number>();
  laidOut.forEach((spans, line) => {
    let offset = 0;
    for (const { text: content, link, id } of spans) {
      if (id !== undefined && !marks.has(id)) marks.set(id, line);
      if (link && !links.has(link)) links.set(link, { link, line, offset });
      offset += content.length;
    }
  });
  const lines = laidOut.map((spans) => spans.filter((span) => span.text));
  return { text: join(lines), lines, links: [...links.values()], marks };
}

/** Prepares a manual for wrapped plain text. Control characters in it are shown, never passed on. */
export function renderText(manual: Manual, options: TextOptions = {}): TextOutput {
  const plan = new Plan(manual, options, "mono");
  const links = new WeakMap<Element, TextLink>();
  const renderer: Renderer = {
    ...createRenderer(plan, HANDLERS),
    onLink: (anchor, destination) => links.set(anchor, textLink(destination)),
  };
  const linesOf = (part: Element, width = options.width ?? DEFAULT_WIDTH): Line[] =>
    layOut([part], { links, width });
  const withoutMenus = (part: Element): Element => ({
    ...part,
    children: part.children.filter((child) => child.type !== "element" || classOf(child) !== "menu"),
  });
  return {
    text: () =>
      Array.from(renderWhole(renderer, HastBuilder), ([part]) =>
        join(linesOf(withoutMenus(part as Element))),
      ).join("\n"),
    node(name, { width } = {}) {
      const [first] = plan.found.units;
      const unit = manual.nodes.has(name) ? plan.placeOf(name)?.unit : name === "Top" && !first.node && first;
      return unit
        ? describe(linesOf(renderUnit(new HastBuilder(new State(renderer, unit)))[0] as Element, width))
        : undefined;
    },
    locate(name) {
      const place = plan.placeOf(name);
      return place && textPlace(place);
    },
    indexEntries: () => listIndexEntries(renderer, textPlace),
    diagnostics: plan.diagnostics,
  };
}
