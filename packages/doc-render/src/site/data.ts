import type { RootContent } from "mdast";
import { type ListedEntry, listIndexEntries } from "../content/indices.js";
import { contentsListings, type Listing } from "../content/listings.js";
import { plainLine, plainText } from "../content/plain-text.js";
import { numberedTitle } from "../content/wording.js";
import { hrefOf, type Renderer } from "../html/builder/state.js";
import { unitTitle } from "../html/document.js";
import { firstHeading, type Place, type Unit } from "../plan/survey.js";

/** A line of the table of contents. */
export interface SiteContentsEntry {
  /** With the section's number. */
  title: string;
  href: string;
  children: SiteContentsEntry[];
}

export interface SiteIndexEntry extends ListedEntry {
  href: string;
}

/** A part of a page, from its start or a heading up to the next heading. */
export interface SiteSection {
  title: string;
  href: string;
  /** Its words without markup, and without the title. */
  text: string;
}

export function unitSections(unit: Unit, renderer: Renderer): SiteSection[] {
  const { plan } = renderer;
  const first = firstHeading(unit);
  const start = (unit.node && plan.found.places.get(unit.node.start)) ?? { unit, id: "", heading: undefined };
  let nodes: RootContent[] = [];
  const parts = [{ title: unitTitle(unit, renderer), place: start, nodes }];
  for (const child of unit.children) {
    const place = child.type === "heading" && child.command !== "part" && plan.found.places.get(child);
    const title = place && plainLine(numberedTitle(child, plan), renderer);
    if (!place || !title) nodes.push(child);
    else if (child !== first || title !== parts[0]?.title) {
      nodes = [];
      parts.push({ title, place, nodes });
    }
  }
  return parts.map(({ title, place, nodes }) => ({
    title,
    href: hrefOf(place, renderer),
    text: plainText(nodes, renderer),
  }));
}

export function siteContents(renderer: Renderer): SiteContentsEntry[] {
  const convert = ({ label, destination, children = [] }: Listing): SiteContentsEntry => ({
    title: plainLine(label, renderer),
    href: destination?.type === "place" ? hrefOf(destination.place, renderer) : "",
    children: children.map(convert),
  });
  return contentsListings(renderer.plan).map(convert);
}

export function siteIndexEntries(renderer: Renderer): SiteIndexEntry[] {
  return listIndexEntries(renderer, (place: Place) => ({ href: hrefOf(place, renderer) }));
}
