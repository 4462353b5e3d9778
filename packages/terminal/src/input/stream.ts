/** A stream of input, such as `process.stdin`. */
export interface TerminalInput {
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  readonly readableEnded?: boolean;
  readableFlowing?: boolean | null;
  setRawMode?(raw: boolean): unknown;
  on(event: string, listener: (chunk: Uint8Array | string) => void): unknown;
  off(event: string, listener: (chunk: Uint8Array | string) => void): unknown;
  pause(): unknown;
  resume(): unknown;
  /** This and the next two let the stream be shared. Every stream of Node's has them. */
  rawListeners?(event: string): unknown[];
  read?(size: number): unknown;
  ref?(): unknown;
}

export type Listener = (chunk: Uint8Array | string) => void;

export const listenersOf = (input: TerminalInput, event: string): Listener[] =>
  (input.rawListeners?.(event) ?? []) as Listener[];

/** Keeps a stream's other readers from hearing it, until the function that it returns is called. */
export function setReadersAside(input: TerminalInput): () => void {
  const readers = ["data", "readable"].flatMap((event) =>
    listenersOf(input, event).map((listener) => ({ event, listener })),
  );
  for (const { event, listener } of readers) input.off(event, listener);
  return () => {
    for (const { event, listener } of readers) input.on(event, listener);
  };
}

/** Sets `readableFlowing`. A stream that is `null` is paused, but starts by itself when it gets a listener. */
export function setFlow(input: TerminalInput, flow: boolean | null | undefined): void {
  if (flow) {
    input.resume();
    return;
  }
  input.pause();
  if (flow === null && listenersOf(input, "readable").length === 0) input.readableFlowing = null;
  // Node stops reading standard input a moment after a pause, even if somebody has begun to pull from it since.
  setImmediate(() => listenersOf(input, "readable").length > 0 && input.read?.(0));
}
