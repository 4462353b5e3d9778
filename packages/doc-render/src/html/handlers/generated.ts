import type { Menu, Placeholder } from "@keybook/texinfo";
import { floatListings, type Listing, menuListing } from "../../content/listings.js";
import { insertedContent } from "../../plan/survey.js";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { printedIndex } from "./indices.js";
import { innerNav } from "./parts.js";

function listingItem<Html>({ label, destination, description, children }: Listing, h: Builder<Html>): Html {
  const content = [h.link(destination, label)];
  if (description?.length) content.push(h.text(" "), h.classed("span", "description", h.copy(description)));
  if (children?.length) content.push(listingList(children, h));
  return h.element("li", h.join(content));
}

export function listingList<Html>(listings: readonly Listing[], h: Builder<Html>): Html {
  return h.element("ul", h.join(listings.map((listing) => listingItem(listing, h))));
}

/** Each run of entries is a list, with the menu's comments between the lists. */
function menu<Html>({ children, detailed }: Menu, h: Builder<Html>): Html {
  const content: Html[] = [];
  let items: Html[] = [];
  children.forEach((child, index) => {
    (child.type === "menuEntry" ? items : content).push(h.one(child));
    if (items.length === 0 || children[index + 1]?.type === "menuEntry") return;
    content.push(h.element("ul", h.join(items)));
    items = [];
  });
  if (!detailed) return innerNav("menu", h.join(content), h);
  return h.element("details", h.join([h.element("summary", h.text(h.state.words.contents)), ...content]));
}

function placeholder<Html>({ command, value }: Placeholder, h: Builder<Html>): Html {
  const { plan } = h.state;
  switch (command) {
    case "printindex":
      return printedIndex(value, h);
    case "listoffloats":
      return h.classed("div", "floats", listingList(floatListings(value, plan), h));
    case "sp":
      return h.element("div", h.nothing(), {
        className: ["space"],
        style: `height:${Math.min(Number(value), 20)}em`,
      });
    default:
      // Contents are not written in place: each output has its own place for them.
      return h.all(insertedContent(plan.manual, command));
  }
}

export const GENERATED_HANDLERS: BuiltInHandlers = {
  menu,
  menuEntry: (entry, h) => listingItem(menuListing(entry, h.state.plan), h),
  placeholder,
  nodeStart: (_, h) => h.nothing(),
};
