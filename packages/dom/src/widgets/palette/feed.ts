import type { PaletteItem, PaletteSource } from "./types.js";

/** The answers of one source. */
export interface Feed<Icon> {
  /** The latest answer. While `loading` it is for an earlier query, and is shown so that the list does not jump. */
  readonly items: readonly PaletteItem<Icon>[];
  readonly loading: boolean;
  readonly error: string | undefined;
  /** Asks after `delay` milliseconds, in place of any earlier question. */
  ask(query: string, delay: number): void;
  stop(): void;
}

/** `onAnswer` is told of each answer that does not come at once. */
export function sourceFeed<Icon>(source: PaletteSource<Icon>, onAnswer: () => void): Feed<Icon> {
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function settle(items: readonly PaletteItem<Icon>[], error?: string): void {
    Object.assign(feed, { items, error, loading: false });
    request = undefined;
  }

  async function send(query: string, { signal }: AbortController, isLate: boolean): Promise<void> {
    let hasWaited = isLate;
    try {
      const answer = source(query, { signal });
      const isPromise = typeof answer === "object" && "then" in answer;
      hasWaited ||= isPromise;
      const items = isPromise ? await answer : answer;
      if (signal.aborted) return;
      if (!Array.isArray(items) || !items.every((item) => typeof item?.title === "string"))
        throw new TypeError("A palette's source must give a list of items, each with a title");
      settle(items);
    } catch (error) {
      if (signal.aborted) return;
      settle([], error instanceof Error ? error.message : String(error));
    }
    if (hasWaited) onAnswer();
  }

  const feed: Feed<Icon> = {
    items: [],
    loading: false,
    error: undefined,
    ask(query, delay) {
      feed.stop();
      const own = new AbortController();
      request = own;
      Object.assign(feed, { loading: true, error: undefined });
      if (delay > 0) timer = setTimeout(() => send(query, own, true), delay);
      else void send(query, own, false);
    },
    stop() {
      clearTimeout(timer);
      request?.abort();
    },
  };
  return feed;
}
