import type { Menu, Placeholder } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import { type IndexGroup, type IndexLine, indexGroups } from "../../content/indices.js";
import { floatListings, type Listing, menuListing } from "../../content/listings.js";
import { insertedContent } from "../../plan/survey.js";
import { classed, element, innerNav, text } from "../element.js";
import type { BuiltInHandlers, State } from "../state.js";

function listingItem({ label, destination, description, children }: Listing, state: State): Element {
  const content: ElementContent[] = [state.link(destination, label)];
  if (description?.length) content.push(text(" "), classed("span", "description", state.copy(description)));
  if (children?.length) content.push(listingList(children, state));
  return element("li", content);
}

export function listingList(listings: readonly Listing[], state: State): Element {
  return element(
    "ul",
    listings.map((listing) => listingItem(listing, state)),
  );
}

function menu({ children, detailed }: Menu, state: State): Element {
  const content: ElementContent[] = [];
  let list: Element | undefined;
  for (const child of children) {
    if (child.type !== "menuEntry") {
      content.push(...state.all([child]));
      list = undefined;
      continue;
    }
    if (!list) {
      list = element("ul", []);
      content.push(list);
    }
    list.children.push(...state.all([child]));
  }
  if (!detailed) return innerNav("menu", content);
  return element("details", [element("summary", [text(state.plan.words.contents)]), ...content]);
}

function indexLine({ label, isCode, links, note, children }: IndexLine, state: State): Element {
  const { smart } = state;
  state.smart = smart && !isCode;
  const term = state.link(links[0]?.destination, label);
  state.smart = smart;
  const places: ElementContent[] = [];
  for (const link of links) {
    if (places.length > 0) places.push(text(", "));
    places.push(state.link(link.destination, link.label));
  }
  if (note) places.push(text(places.length > 0 ? "; " : ""), ...state.copy(note));
  const content = [
    classed(isCode ? "code" : "span", "entry", [term]),
    text(" "),
    classed("span", "places", places),
  ];
  if (children.length > 0)
    content.push(
      element(
        "ul",
        children.map((child) => indexLine(child, state)),
      ),
    );
  return element("li", content);
}

export interface IndexParts {
  label?: (group: IndexGroup) => ElementContent;
  items?: ((lines: readonly IndexLine[]) => ElementContent[]) | undefined;
}

/** An index, with links to jump to each initial. `prefix` starts the ids of those. */
export function indexElement(
  groups: readonly IndexGroup[],
  prefix: string,
  state: State,
  {
    label = ({ initial }) => text(initial),
    items = (lines) => lines.map((line) => indexLine(line, state)),
  }: IndexParts,
): Element {
  const content: ElementContent[] = [];
  const jumps: ElementContent[] = [];
  let symbols = 0;
  for (const group of groups) {
    const { initial, lines } = group;
    const id = /^\p{L}/u.test(initial) ? `${prefix}_letter-${initial}` : `${prefix}_symbol-${++symbols}`;
    jumps.push(element("a", [label(group)], { href: `#${id}` }), text(" "));
    content.push(
      element(state.subheadingTag(), [label(group)], { className: ["initial"], id }),
      element("ul", items(lines)),
    );
  }
  if (groups.length > 1) content.unshift(innerNav("initials", jumps));
  return classed("div", "printindex", content);
}

export function printedIndex(name: string, state: State, items?: IndexParts["items"]): Element {
  const nodeId = (state.unit.node && state.idOf(state.unit.node.start)) ?? "t_i";
  return indexElement(indexGroups(name, state.renderer), `${nodeId}_${name}`, state, { items });
}

function placeholder({ command, value }: Placeholder, state: State): ElementContent[] {
  const { plan } = state;
  switch (command) {
    case "printindex":
      return [printedIndex(value, state)];
    case "listoffloats":
      return [classed("div", "floats", [listingList(floatListings(value, plan), state)])];
    case "sp":
      return [element("div", [], { className: ["space"], style: `height:${Math.min(Number(value), 20)}em` })];
    default:
      // Contents are not written in place: each output has its own place for them.
      return state.all(insertedContent(plan.manual, command));
  }
}

export const GENERATED_HANDLERS: BuiltInHandlers = {
  menu,
  menuEntry: (entry, state) => listingItem(menuListing(entry, state.plan), state),
  placeholder,
  nodeStart: () => undefined,
};
