import type { Lookup, Section } from "../../format.js";
import { pathOf } from "../place.js";
import { load, provided } from "../scripts.js";
import { settings } from "../settings.js";
import { type Searchable, searchable } from "./text.js";

export interface Passage {
  readonly href: string;
  readonly title: Searchable;
  readonly text: Searchable;
}

export interface Entry {
  readonly href: string;
  readonly name: Searchable;
}

/** All that can be searched, in the notation of the moment. */
export interface Library {
  readonly entries: readonly Entry[];
  /** By the path of their page, in reading order. */
  readonly passages: ReadonlyMap<string, readonly Passage[]>;
}

function libraryOf({ pages, entries }: Lookup, sections: readonly Section[]): Library {
  const passages = new Map<string, Passage[]>();
  for (const [title, href, text] of sections) {
    const siblings = passages.get(pathOf(href)) ?? [];
    siblings.push({ href, title: searchable(title), text: searchable(text) });
    passages.set(pathOf(href), siblings);
  }
  return {
    entries: entries.map(([text, page, fragment]) => ({
      href: (pages[page]?.[0] ?? "") + fragment,
      name: searchable(text),
    })),
    passages,
  };
}

let known: { readonly notation: string; readonly library: Library } | undefined;

export async function loadLibrary(): Promise<Library> {
  const outline = provided("outline") ?? (await load("outline"));
  const shards = Array.from({ length: outline.shards }, (_, shard) => load(`text-${shard}`));
  const [lookup, ...texts] = await Promise.all([load("lookup"), ...shards]);
  const { notation } = settings;
  if (known?.notation !== notation) known = { notation, library: libraryOf(lookup, texts.flat()) };
  return known.library;
}
