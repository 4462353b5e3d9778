import type { Anchor, CrossReference, IndexEntry } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { referenceWording } from "../../content/wording.js";
import type { Destination } from "../../plan/plan.js";
import { escapeAttribute, escapeText } from "../serialize.js";
import type { State } from "../state.js";
import { write, writeCopy } from "./nodes.js";

/** A link around `content`, or a `<span>` when it leads nowhere. */
export function linkAround(
  destination: Destination | undefined,
  content: string,
  state: State,
  attributes = "",
): string {
  const href = state.hrefTo(destination);
  if (href === undefined) return `<span${attributes}>${content}</span>`;
  const value = destination?.type === "place" ? href : escapeAttribute(href);
  return `<a href="${value}"${attributes}>${content}</a>`;
}

export function link(
  destination: Destination | undefined,
  label: readonly PhrasingContent[],
  state: State,
): string {
  return linkAround(destination, writeCopy(label, state, true), state);
}

export function crossReference(node: CrossReference, state: State): string {
  const { before, label, after } = referenceWording(node, state.plan, state.settings, state.isInLink);
  return escapeText(before) + link(state.plan.resolve(node), label, state) + write(after, state);
}

export function mark(node: Anchor | IndexEntry, state: State): string {
  const place = state.placeOf(node);
  if (!place) return "";
  const former = place.formerId ? `<span id="${escapeAttribute(place.formerId)}"></span>` : "";
  return `<span id="${escapeAttribute(place.id)}">${former}</span>`;
}
