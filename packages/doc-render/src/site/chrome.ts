import type { Address, ManualNode } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import { addressListing, type Listing, toPlace, unitLabel } from "../content/listings.js";
import { nodeTitle, numberedTitle } from "../content/wording.js";
import { classed, element, text } from "../html/element.js";
import type { State } from "../html/state.js";
import { firstHeading, type Unit } from "../plan/survey.js";

const MAX_TRAIL = 6;

const POINTERS = [
  ["previous", "prev"],
  ["up", "up"],
  ["next", "next"],
] as const;

function localNode(address: Address | undefined, { manual }: State): ManualNode | undefined {
  return address && address.manual === undefined ? manual.nodes.get(address.node) : undefined;
}

/** The nodes above this one, outermost first, without Top, which the header leads to. */
function trail(state: State): ElementContent[] {
  const links: Element[] = [];
  let node = localNode(state.unit.node?.up, state);
  while (node && node.name !== "Top" && links.length < MAX_TRAIL) {
    const link = state.link(state.plan.resolve({ node: node.name }), nodeTitle(node, state.plan));
    links.unshift(element("li", [link]));
    node = localNode(node.up, state);
  }
  return links.length > 0 ? [classed("ol", "trail", links)] : [];
}

/** The way up, and the node's own pointers, which lead to its siblings as they do in Info. */
export function pointerBar(state: State): Element[] {
  const { plan, unit } = state;
  const links = POINTERS.flatMap(([pointer, rel]) => {
    const address = unit.node?.[pointer];
    const link = address && state.link(plan.resolve(address), [{ type: "text", value: plan.words[pointer] }]);
    if (link?.tagName !== "a") return [];
    Object.assign(link.properties, { rel: [rel], title: address?.node });
    return [link];
  });
  const content = [...trail(state), ...(links.length > 0 ? [classed("div", "pointers", links)] : [])];
  return content.length > 0
    ? [element("nav", content, { className: ["bar"], ariaLabel: plan.words.up })]
    : [];
}

/** Links to the pages before and after, for reading the manual from end to end. */
export function pager(state: State, before: Unit | undefined, after: Unit | undefined): Element[] {
  const { plan } = state;
  const links = (
    [
      ["back", before],
      ["forward", after],
    ] as const
  ).flatMap(([direction, unit]) => {
    if (!unit?.node) return [];
    const { destination }: Listing = addressListing({ node: unit.node.name }, plan);
    const link = state.link(destination, unitLabel(unit, plan));
    link.properties.className = [direction];
    link.children = [
      element("small", [text(plan.words[direction])]),
      text(" "),
      element("span", link.children),
    ];
    return [link];
  });
  return links.length > 0
    ? [element("nav", links, { className: ["pager"], ariaLabel: plan.words.forward })]
    : [];
}

/** The headings within a page, when there are enough to be worth a list. */
export function outline(state: State): Element[] {
  const { plan, unit } = state;
  const first = firstHeading(unit);
  const headings = unit.headings.filter((heading) => heading !== first && heading.command !== "part");
  const outermost = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  const items = headings
    .filter(({ depth }) => depth <= outermost + 1)
    .map((heading) => {
      const link = state.link(toPlace(plan.found.places.get(heading)), numberedTitle(heading, plan));
      return heading.depth > outermost ? classed("li", "inner", [link]) : element("li", [link]);
    });
  if (items.length < 2) return [];
  const content = [element("p", [text(plan.words.onThisPage)]), element("ul", items)];
  return [element("nav", content, { className: ["outline"], ariaLabel: plan.words.onThisPage })];
}
