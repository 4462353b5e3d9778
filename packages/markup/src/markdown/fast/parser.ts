/*
 * A native parser is some thirty times as fast as remark, but cannot be taught key markup, whose braces hold no
 * Markdown, or our rule for dollar signs. So the text is parsed as it is, which shows where a span of markup or
 * mathematics opens in running text and not in code or an address. Those spans are covered with masks of the same
 * length, and the text is parsed again, until the spans found are the spans masked: once more is nearly always
 * enough. Each mask then gives way to its node. Whatever is in doubt goes to remark, so the two trees are the same.
 */
import type { Root } from "mdast";
import { finish } from "../finish.js";
import { type MarkdownParser, withinLimits } from "../limits.js";
import { looksHostile } from "./hostile.js";
import { holdsMask, mask, unmask } from "./mask.js";
import { findSpans, openingsIn, Unsure } from "./spans.js";

/** Reads CommonMark with GFM, front matter and `$$`, but not a single `$`, into mdast with positions. */
export type PlainParser = (text: string) => Root;

const MAX_ROUNDS = 12;

/** NUL, or half of a surrogate pair. The first test is the quick one. */
const hasOddCharacter = (text: string): boolean => /[\0\ud800-\udfff]/.test(text) && /[\0\p{Cs}]/u.test(text);

function parseWithMasks(source: string, parse: PlainParser): Root {
  const openings = openingsIn(source);
  if (openings.length === 0) return parse(source);
  if (holdsMask(source)) throw new Unsure();
  let shown = source;
  let masked = new Set<number>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const tree = parse(shown);
    const spans = findSpans(tree, source, openings, masked);
    const closed = spans.filter(({ kind }) => kind !== "unclosed");
    const next = mask(source, closed);
    if (next === shown) {
      unmask(tree, spans, source);
      return tree;
    }
    shown = next;
    masked = new Set(closed.map(({ start }) => start));
  }
  throw new Unsure();
}

/** Makes a parser that gives the trees of `fallback`, which is `markdownTree`, by means of a faster one. */
export function fastParser(parse: PlainParser, fallback: MarkdownParser): MarkdownParser {
  const attempt: PlainParser = (text) => {
    try {
      return parse(text);
    } catch {
      throw new Unsure();
    }
  };
  return (text) => {
    // As in micromark, offsets do not count a byte-order mark.
    const source = text.startsWith("\ufeff") ? text.slice(1) : text;
    // The native parser reads front matter between `+++` too, and counts offsets otherwise after these characters.
    if (source.startsWith("+++") || hasOddCharacter(source) || looksHostile(source)) return fallback(text);
    try {
      return withinLimits(() => {
        const tree = parseWithMasks(source, attempt);
        // Most pages have no key at all, and are spared a walk.
        if (/<kbd|@key/i.test(source)) finish(tree);
        return tree;
      });
    } catch (error) {
      if (error instanceof Unsure) return fallback(text);
      throw error;
    }
  };
}
