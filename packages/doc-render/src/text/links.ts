import type { CrossReference, Footnote } from "@keybook/texinfo";
import type { FootnoteReference, Link, LinkReference, PhrasingContent } from "mdast";
import { toPlace } from "../content/listings.js";
import { plainText } from "../content/plain-text.js";
import { referenceWording } from "../content/wording.js";
import type { Font } from "../layout/font.js";
import { noteOf } from "../layout/handlers/footnotes.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import type { TextLink } from "../layout/sheet.js";
import type { Destination } from "../plan/plan.js";
import type { Place } from "../plan/survey.js";

/** A place in a manual's text: the node to render, and the id to find in its `marks`. */
export interface TextPlace {
  node: string;
  id: string;
}

export function textPlace({ unit, id }: Place): TextPlace {
  return { node: unit.node?.name ?? "Top", id };
}

function textLink(destination: Destination | undefined): TextLink | undefined {
  if (destination?.type === "place") return { type: "node", ...textPlace(destination.place) };
  if (destination?.type !== "manual") return destination;
  return { type: "manual", manual: destination.address.manual ?? "", node: destination.address.node };
}

/** Lays out the label of a link. A link within a link leads where the outer one does. */
export function linked(
  destination: Destination | undefined,
  label: readonly PhrasingContent[],
  layout: Layout,
  font?: Partial<Font>,
): void {
  layout.phrasing(label, { ...font, link: layout.font.link ?? textLink(destination), isCopy: true });
}

function crossReference(node: CrossReference, layout: Layout): void {
  const { plan, settings, font } = layout;
  const { before, label, after } = referenceWording(node, plan, settings, font.isCopy);
  layout.write(before);
  linked(plan.resolve(node), label, layout);
  layout.phrasing(after);
}

/** Text cannot hide an address behind its label. */
function link(node: Link | LinkReference, layout: Layout): void {
  const url = node.type === "link" ? node.url : layout.unit.definitions?.get(node.identifier)?.url;
  const address = url?.replace(/^mailto:/, "");
  const isBare = plainText(node.children, layout, false) === address;
  linked(
    url === undefined ? undefined : { type: "url", url },
    node.children,
    layout,
    isBare ? { isCode: true } : {},
  );
  if (address && ((node.type === "link" ? node.showUrl : undefined) ?? !isBare))
    layout.write(` (${address})`);
}

/** A footnote's mark leads to its note. */
function footnoteMark(node: Footnote | FootnoteReference, layout: Layout): void {
  const found = noteOf(node, layout);
  if (!found) return;
  layout.write("(");
  layout.write(String(found.number), { link: textLink(toPlace(layout.plan.found.places.get(found.note))) });
  layout.write(")");
}

export const LINK_HANDLERS: Handlers = {
  crossReference,
  link,
  linkReference: link,
  footnote: footnoteMark,
  footnoteReference: footnoteMark,
};
