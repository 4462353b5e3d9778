// Small pieces that several handlers use.
import type { Builder } from "../builder/builder.js";

/** Links within the content. A page may have hundreds of such lists, so they are not landmarks. */
export function innerNav<Html>(name: string, content: Html, h: Builder<Html>, id?: string): Html {
  return h.element("nav", content, { className: [name], role: "none", id });
}

/** What may scroll must be able to take the focus, or the keyboard could not scroll it. */
export function scrollable<Html>(className: string[], content: Html, h: Builder<Html>): Html {
  return h.element("div", content, { className, tabIndex: 0 });
}

/** A heading or a definition, which ends in a link to itself if it has an id. The stylesheet gives that its sign. */
export function withPermalink<Html>(
  tagName: string,
  id: string | undefined,
  content: Html,
  h: Builder<Html>,
): Html {
  if (id === undefined) return h.element(tagName, content);
  const properties = { className: ["permalink"], href: `#${id}`, ariaHidden: "true", tabIndex: -1 };
  return h.element(tagName, h.join([content, h.element("a", h.nothing(), properties)]), { id });
}
