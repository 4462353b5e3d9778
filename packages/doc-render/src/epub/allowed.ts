// The HTML that a book may have. It is what our handlers write, and what of an author's raw HTML a reader can show.

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

export const BLOCKS: ReadonlySet<string> = names(
  "address article aside blockquote caption col colgroup dd div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li " +
    "ol p pre section table tbody td tfoot th thead tr ul",
);

/** An element that is neither one of these nor a block stands for its content. */
export const PHRASES: ReadonlySet<string> = names(
  "a abbr b bdi br cite code del dfn em i img ins kbd mark q rp rt ruby s samp small span strong sub sup u var wbr",
);

/** These are left out with their content: a book has no scripts, forms or frames. */
export const DROPPED: ReadonlySet<string> = names(
  "audio button canvas embed foreignObject head iframe object script select style template textarea title video",
);

/** Elements that are obsolete or interactive, and those that take their places. */
export const REPLACED: ReadonlyMap<string, string> = new Map([
  ["acronym", "abbr"],
  ["center", "div"],
  ["details", "div"],
  ["footer", "div"],
  ["header", "div"],
  ["main", "div"],
  ["nav", "div"],
  ["strike", "s"],
  ["summary", "div"],
  ["tt", "code"],
]);

const GLOBAL_PROPERTIES = names("className dir id lang style title");

const PROPERTIES: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["a", names("href")],
  ["col", names("span")],
  ["img", names("alt src")],
  ["ol", names("start type")],
  ["td", names("colSpan rowSpan")],
  ["th", names("colSpan rowSpan scope")],
]);

export function isAllowedProperty(tagName: string, property: string): boolean {
  return GLOBAL_PROPERTIES.has(property) || PROPERTIES.get(tagName)?.has(property) === true;
}
