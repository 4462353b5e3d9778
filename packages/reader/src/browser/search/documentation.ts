import type { Keys } from "@keybook/core";
import { pathOf } from "../place.js";
import type { Library } from "./library.js";
import { keysTerm, type Term, wordTerm } from "./terms.js";
import { fold, type Searchable } from "./text.js";

export interface Documentation {
  readonly href: string;
  /** The title of its page. */
  readonly page: string;
  readonly score: number;
  /** Whether it speaks of the command, and not only of the keys. */
  readonly namesCommand: boolean;
}

const countIn = (text: Searchable, term: Term | undefined): number =>
  term?.(text).filter(({ isWhole }) => isWhole).length ?? 0;

/**
 * The place that best documents `keys` as running `command`. An index entry counts for more than a mention,
 * and the command for more than the key, which other maps may bind to something else.
 */
export function documentationOf(
  library: Library,
  keys: Keys,
  { command, title }: { readonly command?: string | undefined; readonly title?: string | undefined } = {},
): Documentation | undefined {
  const ofKeys = keysTerm(keys);
  const names = [command, title].flatMap((name) => (name ? wordTerm(fold(name)) : []));
  const indexed = new Map<string, { key?: string; command?: string }>();
  for (const { href, name } of library.entries) {
    const kind = name.shown === command ? "command" : countIn(name, ofKeys) > 0 && "key";
    if (kind) indexed.set(pathOf(href), { [kind]: href, ...indexed.get(pathOf(href)) });
  }
  let best: Documentation | undefined;
  for (const [path, passages] of library.passages) {
    const entry = indexed.get(path);
    for (const { href, title, text } of passages) {
      const mentions = countIn(text, ofKeys) + 3 * countIn(title, ofKeys);
      if (!entry && mentions === 0) continue;
      const isNamed = names.some((term) => countIn(text, term) + countIn(title, term) > 0);
      // A table of every key has them all, and says least of each.
      const density = mentions / (mentions + 1 + text.strokes.length);
      const score = (entry?.command ? 8 : 0) + (isNamed ? 4 : 0) + (entry?.key ? 2 : 0) + density;
      if (best && score <= best.score) continue;
      const [page, namesCommand] = [passages[0]?.title.shown ?? "", isNamed || !!entry?.command];
      best = { href: entry?.key ?? entry?.command ?? href, page, score, namesCommand };
    }
  }
  return best;
}
