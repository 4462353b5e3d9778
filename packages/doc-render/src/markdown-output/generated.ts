import type { Menu, Placeholder } from "@keybook/texinfo";
import type { List, ListItem, PhrasingContent, RootContent } from "mdast";
import { type IndexLine, indexGroups } from "../content/indices.js";
import { floatListings, type Listing, menuListing } from "../content/listings.js";
import { text } from "../content/wording.js";
import { insertedContent } from "../plan/survey.js";
import { paragraph } from "./blocks.js";
import type { Converters, State } from "./state.js";

function tightList(children: ListItem[]): List[] {
  return children.length > 0 ? [{ type: "list", spread: false, children }] : [];
}

function item(content: PhrasingContent[], inner: List[]): ListItem {
  return { type: "listItem", spread: false, children: [paragraph(content), ...inner] };
}

function listingItem({ label, destination, description, children = [] }: Listing, state: State): ListItem {
  const rest = description?.length ? [text(": "), ...state.phrasing(description, "isLabel")] : [];
  return item([...state.link(destination, label), ...rest], listingList(children, state));
}

export function listingList(listings: readonly Listing[], state: State): List[] {
  return tightList(listings.map((listing) => listingItem(listing, state)));
}

function menu({ children }: Menu, state: State): RootContent[] {
  const results: RootContent[] = [];
  for (const child of children) {
    const last = results.at(-1);
    if (child.type !== "menuEntry") results.push(...state.all([child]));
    else if (last?.type === "list") last.children.push(listingItem(menuListing(child, state.plan), state));
    else results.push(...listingList([menuListing(child, state.plan)], state));
  }
  return results;
}

function indexItem({ label, isCode, links, note, children }: IndexLine, state: State): ListItem {
  const content = state.phrasing(
    isCode ? [{ type: "style", command: "code", children: label }] : label,
    "isLabel",
  );
  const places = links.map((link) => state.link(link.destination, link.label));
  if (note) places.push(state.phrasing(note, "isLabel"));
  places.forEach((place, index) => {
    content.push(text(index === 0 ? ": " : ", "), ...place);
  });
  return item(content, tightList(children.map((child) => indexItem(child, state))));
}

function placeholder({ command, value }: Placeholder, state: State): RootContent[] {
  if (command === "listoffloats") return listingList(floatListings(value, state.plan), state);
  if (command !== "printindex") return state.all(insertedContent(state.plan.manual, command));
  return indexGroups(value, state).flatMap(({ initial, lines }): RootContent[] => [
    paragraph([{ type: "strong", children: [text(initial)] }]),
    ...tightList(lines.map((line) => indexItem(line, state))),
  ]);
}

export const GENERATED_CONVERTERS: Converters = {
  menu,
  placeholder,
  nodeStart: (node, state) => (state.plan.isFirstInFile(state.unit) ? undefined : state.anchor(node)),
};
