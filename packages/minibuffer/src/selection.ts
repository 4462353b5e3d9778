import type { Message } from "@keybook/commands";
import { UserError } from "@keybook/commands";
import type { CompletingOptions } from "./completing.js";
import { type Listing, listingOf } from "./listing.js";
import { clamp, type Prompt } from "./prompt.js";
import type { Feed } from "./source.js";

/** The list of a prompt, which is worked out only when it is looked at, and the place in it. */
export interface Selection {
  readonly isShown: boolean;
  readonly index: number | undefined;
  /** What went wrong when the list was last worked out. */
  readonly fault: Message | undefined;
  listing(): Listing;
  show(): void;
  /** Call it when the text changes. */
  reset(): void;
  /** A single step goes round the ends, if the whole list is there. */
  move(by: number): void;
  select(candidate: string): void;
}

const EMPTY: Listing = { start: 0, end: 0, rows: [], groups: [], total: 0 };

export function newSelection<Value>(
  prompt: Prompt,
  feed: Feed<Value>,
  options: CompletingOptions<Value>,
): Selection {
  const { live = false, limit: page = 100 } = options;
  const { changed } = prompt.minibuffer.session;
  let isShown = live;
  let limit = page;
  let chosen: number | undefined;
  let fault: Message | undefined;
  let cached = EMPTY;
  let cachedFor: readonly unknown[] = [];

  function listing(): Listing {
    const point = live ? prompt.text.length : prompt.point;
    const inputs = [feed.collection, prompt.text, point, limit];
    if (inputs.every((input, at) => input === cachedFor[at])) return cached;
    if (feed.collection !== cachedFor[0]) chosen = undefined;
    cachedFor = inputs;
    try {
      [cached, fault] = [listingOf(prompt, feed.collection, { ...options, point, limit }), undefined];
    } catch (error) {
      // A display may be what is asking, so it is shown and not thrown.
      [cached, fault] = [
        EMPTY,
        { type: "error", text: error instanceof Error ? error.message : String(error) },
      ];
    }
    return cached;
  }

  function index(): number | undefined {
    const count = isShown ? listing().rows.length : 0;
    if (chosen !== undefined && chosen < count) return chosen;
    // A default that is no candidate, and so is not listed, must still be what RET gives.
    const [usual] = prompt.defaults;
    if (!live || count === 0) return undefined;
    return prompt.text === "" && usual !== undefined ? find(usual) : 0;
  }

  const find = (candidate: string): number | undefined =>
    listing().rows.find(({ text }) => text === candidate)?.index;

  function setChosen(next: number | undefined): void {
    [isShown, chosen] = [true, next];
    changed();
  }

  return {
    get isShown() {
      return isShown;
    },
    get index() {
      return index();
    },
    get fault() {
      return fault;
    },
    listing,
    show: () => setChosen(chosen),
    reset() {
      [isShown, chosen, limit] = [live, undefined, page];
    },
    move(by) {
      const wanted = (index() ?? (by > 0 ? -1 : 0)) + by;
      if (wanted >= limit - 1 && listing().total > limit) limit = wanted + page;
      const { rows, total } = listing();
      if (rows.length === 0) throw new UserError("No match");
      const wraps = Math.abs(by) === 1 && rows.length >= total;
      setChosen(wraps ? (wanted + rows.length) % rows.length : clamp(wanted, rows.length - 1));
    },
    select: (candidate) => setChosen(find(candidate)),
  };
}
