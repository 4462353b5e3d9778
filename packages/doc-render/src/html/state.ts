import type { Piece, Speller } from "@keybook/markup/internal";
import type { Footnote, Manual } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import type { FootnoteDefinition, PhrasingContent, RootContent } from "mdast";
import { isNodeStart } from "../content/listings.js";
import type { Destination, Plan } from "../plan/plan.js";
import type { Formula, Place, Unit } from "../plan/survey.js";
import { element } from "./element.js";

/** What a handler can ask for. */
export interface HandlerState {
  readonly manual: Manual;
  /** Renders nodes with the handlers in force. */
  all(nodes: readonly RootContent[]): ElementContent[];
  /** Renders a node with the built-in handler, for a handler that only changes some cases. */
  fallback(node: RootContent): ElementContent[];
}

type Result = ElementContent | ElementContent[] | undefined;

type Table<Context> = {
  [Node in RootContent as Node["type"]]?: (node: Node, state: Context) => Result;
};

/** For each type of node, the function that turns it into hast. */
export type Handlers = Table<HandlerState>;

export type BuiltInHandlers = Table<State>;

type AnyHandler = (node: RootContent, state: State) => Result;

export type HandlerMap = ReadonlyMap<string, AnyHandler>;

export function handlerMap(...tables: (BuiltInHandlers | undefined)[]): HandlerMap {
  const entries = tables.flatMap((table) => Object.entries(table ?? {}));
  return new Map(entries.filter(([, handler]) => handler) as [string, AnyHandler][]);
}

/** What is the same for every page of an output. */
export interface Renderer {
  plan: Plan;
  speller: Speller;
  handlers: HandlerMap;
  builtIn: HandlerMap;
  /** Set when content may go straight to HTML: no handler is replaced, and no one sees the hast. */
  direct?: ((nodes: readonly RootContent[], state: State) => string) | undefined;
  /** What `direct` has written for keys, by their pieces, which the speller shares among equal markup. */
  keyMarkup: Map<readonly Piece[], string>;
  mathMl: ReadonlyMap<Formula, Element>;
  /** Whether each node has a page of its own. */
  split: boolean;
  /** The page that has all footnotes, if they are not each at the end of their node. */
  footnotesPage?: string | undefined;
  /** Lets an output without URLs know where each link leads. */
  onLink?: (link: Element, destination: Destination) => void;
}

const NOT_PLAIN = /[^\w-]/;

function fragmentOf(id: string): string {
  return `#${NOT_PLAIN.test(id) ? encodeURIComponent(id.replace(/\p{Cs}/gu, "")).replaceAll("'", "%27") : id}`;
}

/** The address of a place, from the page named `from`. It needs no escaping in an attribute. */
export function hrefOf(place: Place, { plan, split }: Renderer, from?: string): string {
  const { id, unit } = place;
  if (!split || unit.baseName === from) return fragmentOf(id);
  if (place.href) return place.href;
  const isPageTop = !id || (isNodeStart(place, plan) && plan.isFirstInFile(unit));
  place.href = isPageTop ? `${unit.baseName}.html` : `${unit.baseName}.html${fragmentOf(id)}`;
  return place.href;
}

/** The rendering of one unit. */
export class State implements HandlerState {
  readonly renderer: Renderer;
  readonly plan: Plan;
  readonly manual: Manual;
  readonly unit: Unit;
  /** The name of the page being written. */
  readonly baseName: string;
  settings: ReadonlyMap<string, string>;
  /** Whether ASCII dashes and quotation marks become the real ones here. */
  smart: boolean;
  /** Inside a link, or any other copy of text that also stands elsewhere, ids and footnotes are left out. */
  isCopy = false;
  isInLink = false;
  /** The classes of the `<code>` of preformatted text here; `undefined` where that text is not code. */
  codeClasses: string[] | undefined = undefined;
  /** What is taken from each heading's depth, so that a page starts with `<h1>`. */
  headingShift = 0;
  /** The headings that are open here, outermost first. */
  private readonly headings: { wanted: number; rank: number }[] = [];
  /** The footnotes met so far, with their numbers. */
  readonly notes: Map<Footnote | FootnoteDefinition, number> = new Map();

  constructor(renderer: Renderer, unit: Unit, baseName: string = unit.baseName) {
    this.renderer = renderer;
    this.plan = renderer.plan;
    this.manual = renderer.plan.manual;
    this.unit = unit;
    this.baseName = baseName;
    this.settings = unit.settings;
    this.smart = renderer.plan.smart;
  }

  all(nodes: readonly RootContent[]): ElementContent[] {
    const results: ElementContent[] = [];
    for (let index = 0; index < nodes.length; index++) {
      this.add(nodes[index] as RootContent, this.renderer.handlers, results);
    }
    return results;
  }

  fallback(node: RootContent): ElementContent[] {
    const results: ElementContent[] = [];
    this.add(node, this.renderer.builtIn, results);
    return results;
  }

  /** Renders nodes as code, or with `isCode` false as prose, whatever surrounds them. */
  code(nodes: readonly RootContent[], isCode = true): ElementContent[] {
    const { smart } = this;
    this.smart = !isCode && this.plan.smart;
    const results = this.all(nodes);
    this.smart = smart;
    return results;
  }

  /** Renders text that also stands elsewhere, such as a heading in a table of contents. */
  copy(nodes: readonly RootContent[], isInLink: boolean = this.isInLink): ElementContent[] {
    const outer = { isCopy: this.isCopy, isInLink: this.isInLink };
    this.isCopy = true;
    this.isInLink = isInLink;
    const results = this.all(nodes);
    this.isCopy = outer.isCopy;
    this.isInLink = outer.isInLink;
    return results;
  }

  /** A link, or only its label when it leads nowhere. */
  link(destination: Destination | undefined, label: readonly PhrasingContent[]): Element {
    const children = this.copy(label, true);
    if (!destination || this.isInLink) return element("span", children);
    const href = this.hrefTo(destination);
    const link = href === undefined ? element("span", children) : element("a", children, { href });
    this.renderer.onLink?.(link, destination);
    return link;
  }

  /** The address that a link has here. A link within a link has none. */
  hrefTo(destination: Destination | undefined): string | undefined {
    if (!destination || this.isInLink) return undefined;
    return destination.type === "place"
      ? hrefOf(destination.place, this.renderer, this.baseName)
      : destination.url;
  }

  /** The tag for the next heading. With `isFlexible` it skips no rank, which screen readers depend on. */
  headingTag(wanted: number, isFlexible: boolean): string {
    while ((this.headings.at(-1)?.wanted ?? 0) >= wanted) this.headings.pop();
    const outer = this.headings.at(-1);
    const rank = isFlexible && outer ? Math.min(wanted, outer.rank + 1) : wanted;
    this.headings.push({ wanted, rank });
    return `h${rank}`;
  }

  /** The tag for a heading that we add beneath the unit's own. */
  subheadingTag(): string {
    const rank = this.renderer.split ? 1 : (this.headings[0]?.rank ?? 1);
    return `h${Math.min(6, rank + 1)}`;
  }

  /** An element's place, if it has an id and that is here. */
  placeOf(node: RootContent): Place | undefined {
    const place = this.isCopy ? undefined : this.plan.found.places.get(node);
    return place?.unit === this.unit && place.id ? place : undefined;
  }

  idOf(node: RootContent): string | undefined {
    return this.placeOf(node)?.id;
  }

  private add(node: RootContent, handlers: HandlerMap, results: ElementContent[]): void {
    const handler = handlers.get(node.type);
    const result = handler ? handler(node, this) : "children" in node ? this.all(node.children) : undefined;
    if (Array.isArray(result)) for (const item of result) results.push(item);
    else if (result) results.push(result);
  }
}
