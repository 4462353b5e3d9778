import { UserError } from "@keybook/commands";
import { type Collection, preparedTable } from "@keybook/completion";
import type { Prompt } from "./prompt.js";

/**
 * What to complete from: a collection, a promise of one, or a function that is asked again when the text
 * changes. Its signal is aborted once its answer is no longer wanted.
 */
export type CandidateSource<Value = unknown> =
  | Collection<Value>
  | PromiseLike<Collection<Value>>
  | ((
      text: string,
      options: { readonly signal: AbortSignal },
    ) => Collection<Value> | PromiseLike<Collection<Value>>);

export interface Feed<Value> {
  /** The newest answer. */
  readonly collection: Collection<Value>;
  readonly loading: boolean;
  /** Call it when the text changes. */
  refresh(): void;
  /** Runs `body` when the answer for the present text has come: at once, if it has. Rejects if it fails. */
  whenLoaded(signal: AbortSignal, body: () => void): void | Promise<void>;
  close(): void;
}

/** From about this size, an index repays the time to build it within a few keys. */
const LARGE = 5000;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown>).then === "function";

function sizeOf(collection: object): number {
  if (Array.isArray(collection)) return collection.length;
  return collection instanceof Map || collection instanceof Set ? collection.size : 0;
}

export function newFeed<Value>(
  prompt: Prompt,
  source: CandidateSource<Value>,
  { debounce, live, ignoreCase }: { debounce?: number; live?: boolean; ignoreCase?: boolean },
): Feed<Value> {
  const { loop, session } = prompt.minibuffer;
  const waiters: ((failure: UserError | undefined) => void)[] = [];
  let collection: Collection<Value> = [];
  let request: AbortController | undefined;
  let timer: unknown;
  let closed = false;

  function settle(answer: Collection<Value>, failure?: UserError): void {
    const isWorthIndexing = live && typeof source !== "function" && sizeOf(answer) >= LARGE;
    collection = isWorthIndexing ? preparedTable(answer, { ignoreCase }) : answer;
    request = undefined;
    for (const wake of waiters.splice(0)) wake(failure);
  }

  function ask(asked: AbortController): void {
    const arrive = (answer: Collection<Value>): void => {
      if (request !== asked) return;
      settle(answer);
      session.changed();
    };
    const fail = (error: unknown): void => {
      if (request !== asked) return;
      settle([], new UserError(error instanceof Error ? error.message : String(error)));
      session.changed();
      loop.reportError(error);
    };
    try {
      const answer = typeof source === "function" ? source(prompt.text, { signal: asked.signal }) : source;
      if (isThenable(answer)) (answer as PromiseLike<Collection<Value>>).then(arrive, fail);
      else settle(answer);
    } catch (error) {
      // The first question is asked before the prompt is open to show a message.
      void Promise.resolve(error).then(fail);
    }
  }

  function cancel(): void {
    const old = request;
    clearTimeout(timer);
    request = undefined;
    old?.abort();
  }

  request = new AbortController();
  ask(request);
  return {
    get collection() {
      return collection;
    },
    get loading() {
      return !!request;
    },
    refresh() {
      if (typeof source !== "function") return;
      cancel();
      const next = new AbortController();
      request = next;
      if (debounce) timer = setTimeout(() => ask(next), debounce);
      else ask(next);
    },
    whenLoaded(signal, body) {
      if (!request) return body();
      return new Promise<UserError | undefined>((wake) => waiters.push(wake)).then((failure) => {
        if (closed || signal.aborted) return;
        // RET was meant for a candidate, and must not answer with the bare text and hide the error.
        if (failure) throw failure;
        body();
      });
    },
    close() {
      closed = true;
      cancel();
      settle([]);
    },
  };
}
