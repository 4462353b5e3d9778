import { type ListedEntry, listIndexEntries } from "../content/indices.js";
import { contentsListings, type Listing } from "../content/listings.js";
import { plainLine } from "../content/plain-text.js";
import { hrefOf, type Renderer } from "../html/state.js";
import type { Place } from "../plan/survey.js";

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
