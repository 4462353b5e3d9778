import type { Speller } from "@keybook/markup/internal";
import type { Footnote } from "@keybook/texinfo";
import type { Element } from "hast";
import type { FootnoteDefinition, RootContent } from "mdast";
import { isNodeStart } from "../../content/listings.js";
import { HeadingRanks } from "../../content/titles.js";
import type { Destination, Plan } from "../../plan/plan.js";
import type { Formula, Place, Unit } from "../../plan/survey.js";
import type { Words } from "../../plan/words.js";
import type { Builder } from "./builder.js";
import type { Serializer } from "./serialize.js";
import type { UserHandler } from "./user-handlers.js";

export type BuiltInHandler = <Html>(node: RootContent, h: Builder<Html>) => Html;

/** What is the same for every page of an output. */
export interface Renderer {
  plan: Plan;
  speller: Speller;
  builtIn: ReadonlyMap<string, BuiltInHandler>;
  userHandlers: ReadonlyMap<string, UserHandler> | undefined;
  serialize: Serializer;
  /** What `Builder.shared` has written. */
  sharedMarkup: Map<object, string>;
  mathMl: ReadonlyMap<Formula, Element>;
  /** Of the pages' files, with its dot. */
  extension: string;
  /** The page that has all footnotes, if they are not each at the end of their node. */
  footnotesPage?: string | undefined;
}

const NOT_PLAIN = /[^\w-]/;

function fragmentOf(id: string): string {
  return `#${NOT_PLAIN.test(id) ? encodeURIComponent(id.replace(/\p{Cs}/gu, "")).replaceAll("'", "%27") : id}`;
}

/** The address of a place, from the page named `from`. */
export function hrefOf(place: Place, { plan, extension }: Renderer, from?: string): string {
  const { id, unit } = place;
  if (plan.split === "mono" || unit.baseName === from) return fragmentOf(id);
  if (place.href) return place.href;
  const isPageTop = !id || (isNodeStart(place, plan) && plan.isFirstInFile(unit));
  place.href = unit.baseName + extension + (isPageTop ? "" : fragmentOf(id));
  return place.href;
}

/** Where the rendering of one unit stands. Handlers change it as they go, and both builders share it. */
export class State {
  readonly renderer: Renderer;
  readonly plan: Plan;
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
  readonly headings: HeadingRanks;
  /** The footnotes met so far, with their numbers. */
  readonly notes: Map<Footnote | FootnoteDefinition, number> = new Map();

  constructor(renderer: Renderer, unit: Unit, baseName: string = unit.baseName) {
    this.renderer = renderer;
    this.plan = renderer.plan;
    this.unit = unit;
    this.baseName = baseName;
    this.settings = unit.settings;
    this.headings = new HeadingRanks(unit, renderer.plan);
    this.smart = renderer.plan.smart;
  }

  /** The address that a link has here. A link within a link has none. */
  hrefTo(destination: Destination | undefined): string | undefined {
    if (!destination || this.isInLink) return undefined;
    return destination.type === "place"
      ? hrefOf(destination.place, this.renderer, this.baseName)
      : destination.url;
  }

  /** The words that we add, in the language here. */
  get words(): Words {
    return this.plan.wordsAt(this.settings);
  }

  /** An element's place, if it has an id and that is here. */
  placeOf(node: RootContent): Place | undefined {
    const place = this.isCopy ? undefined : this.plan.found.places.get(node);
    return place?.unit === this.unit && place.id ? place : undefined;
  }

  idOf(node: RootContent): string | undefined {
    return this.placeOf(node)?.id;
  }
}
