import { type IndexGroup, type IndexLine, indexGroups } from "../../content/indices.js";
import type { Builder } from "../builder/builder.js";
import { innerNav } from "./parts.js";

function indexLine<Html>({ label, isCode, links, note, children }: IndexLine, h: Builder<Html>): Html {
  const { state } = h;
  const { smart } = state;
  state.smart = smart && !isCode;
  const term = h.link(links[0]?.destination, label);
  state.smart = smart;
  const places: Html[] = [];
  for (const link of links) {
    if (places.length > 0) places.push(h.text(", "));
    places.push(h.link(link.destination, link.label));
  }
  if (note) places.push(h.text(places.length > 0 ? "; " : ""), h.copy(note));
  const content = [
    h.classed(isCode ? "code" : "span", "entry", term),
    h.text(" "),
    h.classed("span", "places", h.join(places)),
  ];
  if (children.length > 0) content.push(indexLines(children, h));
  return h.element("li", h.join(content));
}

function indexLines<Html>(lines: readonly IndexLine[], h: Builder<Html>): Html {
  return h.element("ul", h.join(lines.map((line) => indexLine(line, h))));
}

/** An index, with links to jump to each initial. `prefix` starts the ids of those. */
export function indexElement<Html>(
  groups: readonly IndexGroup[],
  prefix: string,
  h: Builder<Html>,
  label: (group: IndexGroup) => Html = ({ initial }) => h.text(initial),
): Html {
  const content: Html[] = [];
  const jumps: Html[] = [];
  let symbols = 0;
  for (const group of groups) {
    const { initial, lines } = group;
    const id = /^\p{L}/u.test(initial) ? `${prefix}_letter-${initial}` : `${prefix}_symbol-${++symbols}`;
    jumps.push(h.element("a", label(group), { href: `#${id}` }), h.text(" "));
    content.push(
      h.element(`h${h.state.headings.beneathTitle()}`, label(group), { className: ["initial"], id }),
      indexLines(lines, h),
    );
  }
  if (groups.length > 1) content.unshift(innerNav("initials", h.join(jumps), h));
  return h.classed("div", "printindex", h.join(content));
}

export function printedIndex<Html>(name: string, h: Builder<Html>): Html {
  const { state } = h;
  const nodeId = (state.unit.node && state.idOf(state.unit.node.start)) ?? "t_i";
  return indexElement(indexGroups(name, state.renderer), `${nodeId}_${name}`, h);
}
