import { contentsListings, impliedMenu } from "../content/listings.js";
import { impliedHeading } from "../content/titles.js";
import { text } from "../content/wording.js";
import { STEP, underlined } from "../layout/handlers/blocks.js";
import { listNotes } from "../layout/handlers/footnotes.js";
import type { Layout } from "../layout/layout.js";
import type { Sheet } from "../layout/sheet.js";
import { listings, subheadingDepth } from "./listings.js";

/** A node's heading, content and footnotes, and with `hasMenus` its menus. */
export function layOutNode(layout: Layout, hasMenus: boolean): Sheet {
  const { unit, plan, sheet } = layout;
  const title = impliedHeading(unit, plan);
  if (unit.node) layout.mark(unit.node.start);
  if (title) layout.within({}, () => underlined(title, 1, layout), { isCopy: true });
  sheet.wantsBlankLine = true;
  layout.flow(hasMenus ? unit.children : unit.children.filter(({ type }) => type !== "menu"));
  if (hasMenus) listings(impliedMenu(unit, plan), layout);
  if (layout.notes.size > 0) {
    underlined([text(layout.words.footnotes)], subheadingDepth(layout), layout);
    layout.within({ indent: STEP }, () => listNotes((number) => `${number}. `.padStart(STEP), layout));
  }
  return sheet.finish();
}

/** The table of contents, with its heading; nothing if there is nothing to list. */
export function layOutContents(layout: Layout): Sheet {
  const contents = contentsListings(layout.plan);
  if (contents.length > 0) underlined([text(layout.plan.words.contents)], 2, layout);
  layout.sheet.wantsBlankLine = true;
  listings(contents, layout);
  return layout.sheet.finish();
}
