// Small pieces that several handlers use.
import type { Place } from "../../plan/survey.js";
import type { Builder } from "../builder/builder.js";

/** Links within the content. A page may have hundreds of such lists, so they are not landmarks. */
export function innerNav<Html>(name: string, content: Html, h: Builder<Html>, id?: string): Html {
  return h.element("nav", content, { className: [name], role: "none", id });
}

/** What may scroll must be able to take the focus, or the keyboard could not scroll it. */
export function scrollable<Html>(className: string[], content: Html, h: Builder<Html>): Html {
  return h.element("div", content, { className, tabIndex: 0 });
}

/** Empty elements with the ids that a place once had. */
export function formerAnchors<Html>(place: Place | undefined, h: Builder<Html>): Html {
  if (!place?.formerIds) return h.nothing();
  return h.join(place.formerIds.map((id) => h.element("span", h.nothing(), { id })));
}

/** A heading or a definition, which ends in a link to itself if it has an id. The stylesheet gives that its sign. */
export function withPermalink<Html>(
  tagName: string,
  place: Place | undefined,
  content: Html,
  h: Builder<Html>,
): Html {
  if (!place) return h.element(tagName, content);
  const { id } = place;
  const properties = { className: ["permalink"], href: `#${id}`, ariaHidden: "true", tabIndex: -1 };
  return h.element(
    tagName,
    h.join([formerAnchors(place, h), content, h.element("a", h.nothing(), properties)]),
    { id },
  );
}
