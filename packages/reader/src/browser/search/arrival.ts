import { stored } from "../stored.js";
import { fold } from "./text.js";

const record = stored("sessionStorage", "keybook.reader.found");

function rangesOf(words: readonly string[]): Range[] {
  const main = document.querySelector("main") ?? document.body;
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  const pieces: { node: Node; start: number }[] = [];
  let text = "";
  while (walker.nextNode()) {
    pieces.push({ node: walker.currentNode, start: text.length });
    text += walker.currentNode.nodeValue;
  }
  const pointAt = (at: number, isEnd: boolean): [Node, number] => {
    const piece = pieces.findLast(({ start }) => (isEnd ? start < at : start <= at));
    return piece ? [piece.node, at - piece.start] : [main, 0];
  };
  const patterns = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(" ", "\\s+"));
  const matches = [...fold(text).matchAll(new RegExp(`(?<![a-z])(${patterns.join("|")})`, "g"))];
  return matches.slice(0, 200).map(({ index, 0: { length } }) => {
    const range = new Range();
    range.setStart(...pointAt(index, false));
    range.setEnd(...pointAt(index + length, true));
    return range;
  });
}

/** If a search led here, marks what it found, and scrolls to that when a long page would hide it. */
export function showFound(): void {
  // The browser holds the page at its fragment until it has loaded.
  if (document.readyState === "complete") requestAnimationFrame(markFound);
  else addEventListener("load", showFound);
}

function markFound(): void {
  const { url, words } = record.read();
  if (typeof url !== "string" || !Array.isArray(words)) return;
  record.write({ url: undefined, words: undefined });
  const bare = (address: string): string => address.replace(/(index)?(\.html)?(#.*)?$/, "");
  if (bare(url) !== bare(location.href) || words.length === 0) return;
  const ranges = rangesOf(words.map(String));
  CSS.highlights?.set("reader-found", new Highlight(...ranges));
  addEventListener("pointerdown", () => CSS.highlights?.delete("reader-found"), { once: true });
  const start = document.querySelector(":target")?.getBoundingClientRect().top ?? -scrollY;
  const first = ranges.map((range) => range.getBoundingClientRect()).find(({ top }) => top >= start);
  if (first && first.bottom - start > innerHeight * 0.7) scrollBy(0, first.top - innerHeight / 3);
}

/** Call it as the reader leaves for `url`, with the words that were found there. */
export function rememberFound(url: string, words: readonly string[]): void {
  record.write({ url, words });
  // A link within this page loads nothing.
  addEventListener("hashchange", showFound, { once: true });
}
