import type { Book, Spelling } from "../book/book.js";

const START_DELAY_MS = 50;
const SLICE_MS = 8;

/**
 * Has a book make its search text while the user reads the first page, in slices too short to hold up a key.
 * @returns a function that stops it.
 */
export function prepareSearch(book: Book, notation: Spelling): () => void {
  const nodes = book.order.toReversed();

  function work(): void {
    const pauseAt = performance.now() + SLICE_MS;
    try {
      for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
        book.searchText(node, notation);
        if (performance.now() < pauseAt) continue;
        timer = setTimeout(work);
        return;
      }
    } catch {
      // A damaged part is reported when the user, or a search, reaches it.
    }
  }

  let timer = setTimeout(work, START_DELAY_MS);
  return () => clearTimeout(timer);
}
