import { inputDecoder } from "./decoder.js";
import type { TerminalEvent } from "./events.js";
import type { TerminalInput } from "./stream.js";

/** The events of one stream. Those that one reader leaves are kept for the next, so typing ahead works. */
export interface Feed {
  start(listener: (event: TerminalEvent) => void, escapeWait: number): void;
  stop(): void;
  /** Whether every event that has come has been delivered. */
  isDrained(): boolean;
  /** What listens to the stream meanwhile. Whether the stream flows is up to a lease. */
  readonly onData: (chunk: Uint8Array | string) => void;
}

/** The silence after which a paste whose end never came is given up on. */
const STALL_TIME = 5000;

const feeds = new WeakMap<TerminalInput, Feed>();

export function feedOf(input: TerminalInput): Feed {
  const feed = feeds.get(input) ?? createFeed(input);
  feeds.set(input, feed);
  return feed;
}

function createFeed(input: TerminalInput): Feed {
  const decoder = inputDecoder({ term: process.env.TERM });
  let queue: TerminalEvent[] = [];
  let head = 0;
  let listener: ((event: TerminalEvent) => void) | undefined;
  let wait = 0;
  let timer: NodeJS.Timeout | undefined;
  let turn: NodeJS.Immediate | undefined;

  /** One event a turn, so that the promises that it settles have acted before the next is read. */
  function deliver(): void {
    turn = undefined;
    const event = listener && queue[head];
    if (!event) return;
    if (++head === queue.length) [queue, head] = [[], 0];
    turn = setImmediate(deliver);
    listener?.(event);
  }

  function add(events: readonly TerminalEvent[]): void {
    for (const event of events) queue.push(event);
    if (!turn) deliver();
  }

  function after(time: number, act: () => void): NodeJS.Timeout {
    clearTimeout(timer);
    // When the process was busy, the timer is due before input that came in time has been read.
    const own = setTimeout(() => setImmediate(() => timer === own && act()), time);
    timer = own;
    return own;
  }

  const awaitSilence = (): void =>
    void after(wait, () => {
      after(STALL_TIME, () => add(decoder.end())).unref();
      add(decoder.pause());
    });

  function onData(chunk: Uint8Array | string): void {
    awaitSilence();
    add(decoder.write(chunk, performance.now()));
  }

  const onEnd = (): void => add([...decoder.end(), { type: "end" }]);

  return {
    onData,
    isDrained: () => queue.length === 0,
    start(next, escapeWait) {
      listener = next;
      wait = escapeWait;
      input.on("data", onData);
      input.on("end", onEnd);
      input.on("error", onEnd);
      awaitSilence();
      turn ??= setImmediate(deliver);
      if (input.readableEnded) onEnd();
    },
    stop() {
      listener = undefined;
      clearTimeout(timer);
      timer = undefined;
      input.off("data", onData);
      input.off("end", onEnd);
      input.off("error", onEnd);
    },
  };
}
