import type { Anchor, CrossReference, IndexEntry } from "@keybook/texinfo";
import type { Image, ImageReference, Link, LinkReference } from "mdast";
import { rawAttributes, rawTag } from "../../content/raw-html.js";
import { referenceWording } from "../../content/wording.js";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { formerAnchors } from "./parts.js";

function mark<Html>(node: Anchor | IndexEntry, h: Builder<Html>): Html {
  const place = h.state.placeOf(node);
  return place ? h.element("span", formerAnchors(place, h), { id: place.id }) : h.nothing();
}

function crossReference<Html>(node: CrossReference, h: Builder<Html>): Html {
  const { plan, settings, isInLink } = h.state;
  const { before, label, after } = referenceWording(node, plan, settings, isInLink);
  return h.join([h.text(before), h.link(plan.resolve(node), label, rawAttributes(node, plan)), h.all(after)]);
}

function link<Html>(node: Link | LinkReference, h: Builder<Html>): Html {
  const { state } = h;
  const label = node.children;
  const resource = node.type === "link" ? node : state.unit.definitions?.get(node.identifier);
  const url = resource && state.plan.allowedUrl(resource.url);
  const { smart } = state;
  // An address that is its own label keeps its hyphens.
  if (label.length === 1 && label[0]?.type === "text" && url?.endsWith(label[0].value)) state.smart = false;
  const more = resource?.title ? { title: resource.title } : rawAttributes(node, state.plan);
  const result = h.link(url === undefined ? undefined : { type: "url", url }, label, more);
  state.smart = smart;
  return result;
}

function image<Html>(node: Image | ImageReference, h: Builder<Html>): Html {
  const { plan, unit } = h.state;
  const resource = node.type === "image" ? node : unit.definitions?.get(node.identifier);
  const src = plan.allowedUrl(plan.images.urls.get(node) ?? resource?.url ?? "");
  const tag = rawTag(node, src, plan);
  if (tag !== undefined) return tag ? h.raw(tag) : h.nothing();
  const alt = node.alt ?? (node.type === "image" && node.extension !== undefined ? node.url : "");
  // Texinfo's sizes, which have a unit, are for paper.
  const [width, height] = (node.type === "image" ? [node.width, node.height] : []).map(
    (size) => /^\d+%?$/.exec(size ?? "")?.[0],
  );
  const title = resource?.title ?? undefined;
  return h.element("img", h.nothing(), { src, alt, title, width, height, loading: "lazy" });
}

export const LINK_HANDLERS: BuiltInHandlers = {
  anchor: mark,
  indexEntry: mark,
  crossReference,
  link,
  linkReference: link,
  image,
  imageReference: image,
};
