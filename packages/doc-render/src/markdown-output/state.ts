import type { Speller } from "@keybook/markup/internal";
import type { BlockContent, FootnoteDefinition, Html, List, PhrasingContent, RootContent } from "mdast";
import { isNodeStart } from "../content/listings.js";
import type { Reading } from "../content/plain-text.js";
import { HeadingRanks } from "../content/titles.js";
import { escapeAttribute } from "../html/builder/serialize.js";
import type { Destination, Plan } from "../plan/plan.js";
import type { Place, Unit } from "../plan/survey.js";
import { groupHtmlBlocks, joinHtml } from "./html-blocks.js";

type Result = RootContent | RootContent[] | undefined;

/** For each type of node, the function that turns it into nodes that Markdown has. */
export type Converters = {
  [Node in RootContent as Node["type"]]?: (node: Node, state: State) => Result;
};

const PHRASING = /^(break|delete|emphasis|footnoteReference|image|inline\w+|link|strong|text|\w+Reference)$/;

export function html(value: string): Html {
  return { type: "html", value };
}

function anchors(ids: readonly string[]): Html[] {
  return ids.map((id) => html(`<a id="${escapeAttribute(id)}"></a>`));
}

function isAnchor(node: RootContent): boolean {
  return node.type === "html" && node.value.startsWith('<a id="');
}

function isLooseList(node: RootContent | undefined): node is List {
  return node?.type === "list" && !node.ordered && node.spread === true;
}

/** Adds a node to running text. Markdown cannot tell where two code spans or two emphases meet, so they are joined. */
function append(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1);
  if ((last?.type === "inlineCode" || last?.type === "text") && node.type === last.type)
    last.value += node.value;
  else if ((last?.type === "emphasis" || last?.type === "strong") && node.type === last.type) {
    for (const child of node.children) append(last.children, child);
  } else if (node.type !== "text" || node.value) nodes.push(node);
}

/** The conversion of one unit. */
export class State implements Reading {
  readonly plan: Plan;
  readonly speller: Speller;
  readonly unit: Unit;
  readonly notes: FootnoteDefinition[] = [];
  settings: ReadonlyMap<string, string>;
  /** In a link's label, anchors, footnotes and other links are left out. */
  isLabel = false;
  isCode = false;
  isEmphasized = false;
  /** In a table or a heading, everything must stay on one line. */
  isOneLine = false;
  readonly headings: HeadingRanks;
  private readonly converters: Converters;

  constructor({ plan, speller }: Reading, unit: Unit, converters: Converters) {
    this.plan = plan;
    this.speller = speller;
    this.unit = unit;
    this.settings = unit.settings;
    this.headings = new HeadingRanks(unit, plan);
    this.converters = converters;
  }

  /** A node without a converter is one that Markdown has: only its children are converted. */
  all(nodes: readonly RootContent[]): RootContent[] {
    return nodes.flatMap((node) => {
      const convert = this.converters[node.type] as ((node: RootContent, state: State) => Result) | undefined;
      if (convert) return convert(node, this) ?? [];
      return "children" in node ? ({ ...node, children: this.all(node.children) } as RootContent) : node;
    });
  }

  /** Converts running text, with `mode` on meanwhile. */
  phrasing(
    nodes: readonly RootContent[],
    mode?: "isLabel" | "isCode" | "isEmphasized" | "isOneLine",
  ): PhrasingContent[] {
    const outer = mode && this[mode];
    if (mode) this[mode] = true;
    const results: PhrasingContent[] = [];
    for (const node of this.all(nodes) as PhrasingContent[]) append(results, node);
    if (mode) this[mode] = outer ?? false;
    return results;
  }

  /** Converts blocks. Anchors between them join the next paragraph, or make one of their own. */
  flow(nodes: readonly RootContent[]): BlockContent[] {
    const blocks: RootContent[] = [];
    let loose: PhrasingContent[] = [];
    const convert = (group: RootContent[]): RootContent[] =>
      group.length > 1 ? joinHtml(this.all(group)) : this.all(group);
    for (const node of groupHtmlBlocks(nodes).flatMap(convert)) {
      if (isAnchor(node) || PHRASING.test(node.type)) {
        loose.push(node as PhrasingContent);
        continue;
      }
      const last = blocks.at(-1);
      if (loose.length === 0 && isLooseList(last) && isLooseList(node)) {
        // Kept apart, they would need bullets that alternate.
        for (const item of node.children) last.children.push(item);
        continue;
      }
      if (node.type === "paragraph") node.children = [...loose, ...node.children];
      else if (loose.length > 0) blocks.push({ type: "paragraph", children: loose });
      blocks.push(node);
      loose = [];
    }
    if (loose.length > 0) blocks.push({ type: "paragraph", children: loose });
    return blocks as BlockContent[];
  }

  anchor(node: RootContent): Html[] {
    const place = this.plan.found.places.get(node);
    if (this.isLabel || place?.unit !== this.unit || !place.id) return [];
    return anchors([place.id, ...(place.formerIds ?? [])]);
  }

  link(destination: Destination | undefined, label: readonly RootContent[]): PhrasingContent[] {
    const children = this.phrasing(label, "isLabel");
    const url = destination?.type === "place" ? this.urlOf(destination.place) : destination?.url;
    return url === undefined || this.isLabel ? children : [{ type: "link", url, children }];
  }

  private urlOf(place: Place): string {
    const { unit, id } = place;
    if (!id || (isNodeStart(place, this.plan) && this.plan.isFirstInFile(unit))) return `${unit.baseName}.md`;
    return unit.baseName === this.unit.baseName ? `#${id}` : `${unit.baseName}.md#${id}`;
  }
}
