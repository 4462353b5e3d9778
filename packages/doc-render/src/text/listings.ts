import type { Menu, Placeholder } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { type IndexLine, indexGroups } from "../content/indices.js";
import { floatListings, type Listing, menuListing } from "../content/listings.js";
import { text } from "../content/wording.js";
import type { Font } from "../layout/font.js";
import { underlined } from "../layout/handlers/blocks.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import { insertedContent } from "../plan/survey.js";
import { linked } from "./links.js";

/** The share of the width at which the second column starts. */
const SECOND_COLUMN = 0.45;

/** A line of a menu, an index or a table of contents: a link, and in a second column what `describe` writes. */
function row(
  { label, destination }: Omit<Listing, "children">,
  font: Partial<Font>,
  layout: Layout,
  describe: () => void,
): void {
  const { sheet, frame } = layout;
  const column = Math.max(frame.indent, Math.floor(frame.width * SECOND_COLUMN));
  const name = layout.apart({ width: frame.width - frame.indent - 2, mode: "filled" }, () => {
    layout.run({}, () => linked(destination, label, layout, font));
  });
  const description = layout.apart({ width: frame.width - column, mode: "filled" }, () =>
    layout.run({}, describe),
  );
  sheet.padTo(frame.indent);
  sheet.put("* ");
  name.lines.forEach((line, index) => {
    if (index > 0) sheet.newLine();
    sheet.padTo(frame.indent + 2);
    sheet.putLine(line);
  });
  if (sheet.column + 2 > column) sheet.endLine();
  sheet.append(description, () => column);
  sheet.endLine();
}

function beneath(layout: Layout, layOut: () => void): void {
  layout.within({ indent: layout.frame.indent + 2 }, layOut);
}

export function listings(list: readonly Listing[], layout: Layout): void {
  for (const listing of list) {
    row(listing, {}, layout, () => layout.phrasing(listing.description ?? [], { isCopy: true }));
    if (listing.children) beneath(layout, () => listings(listing.children ?? [], layout));
  }
}

function menu({ children, detailed }: Menu, layout: Layout): void {
  const { sheet, plan } = layout;
  if (detailed) layout.flow([{ type: "paragraph", children: [text(layout.words.contents)] }]);
  for (const child of children) {
    if (child.type === "menuEntry") listings([menuListing(child, plan)], layout);
    else {
      sheet.wantsBlankLine = true;
      layout.flow([child]);
    }
  }
}

function indexLines(lines: readonly IndexLine[], layout: Layout): void {
  for (const { label, isCode, links, note, children } of lines) {
    row({ label, destination: links[0]?.destination }, { isCode }, layout, () => {
      links.forEach((link, index) => {
        if (index > 0) layout.write(", ");
        linked(link.destination, link.label, layout);
      });
      const pointer: PhrasingContent[] = note ? [text(links.length > 0 ? "; " : ""), ...note] : [];
      layout.phrasing(pointer, { isCopy: true });
    });
    if (children.length > 0) beneath(layout, () => indexLines(children, layout));
  }
}

/** The depth of a heading that we add beneath the node's own. */
export function subheadingDepth({ unit }: Layout): number {
  return Math.min(6, (unit.headings.find(({ command }) => command !== "part")?.depth ?? 1) + 1);
}

function placeholder({ command, value }: Placeholder, layout: Layout): void {
  if (command === "listoffloats") listings(floatListings(value, layout.plan), layout);
  else if (command !== "printindex") layout.flow(insertedContent(layout.plan.manual, command));
  else {
    for (const { initial, lines } of indexGroups(value, layout)) {
      underlined([{ type: "raw", format: "plaintext", value: initial }], subheadingDepth(layout), layout);
      layout.sheet.wantsBlankLine = true;
      indexLines(lines, layout);
    }
  }
}

export const LISTING_HANDLERS: Handlers = { menu, placeholder };
