import type { Keys, Platform } from "@keybook/core";
import { type KeyboardOptions, readCandidates } from "./keyboard.js";
import { isInTextField, isPlain, originOf } from "./text-field.js";

export interface ScopeOptions extends KeyboardOptions {
  /**
   * Whether keys that type, move or delete are taken from text fields too. Default: only from a field that
   * is itself the target.
   */
  readonly inTextFields?: boolean;
  /** Milliseconds after which an unfinished sequence is dropped. Default: never. */
  readonly timeout?: number;
}

/** What a scope made of a press: `UNUSED`, `USED`, or the number of keys in the prefix that it now holds. */
export type Claim = number;
export const UNUSED = 0;
export const USED = -1;

/** What a scope gives its keys to. */
export interface Receiver {
  /** With `claim`, an inner scope holds the press as a prefix: this one may wait too, but runs nothing. */
  read(candidates: Keys, event: KeyboardEvent, claim: Claim): Claim;
  /** Ends the wait for another key. */
  reset(): void;
}

/** How scopes tell each other of an event: `defaultPrevented` cannot tell a prefix from a command. */
const claims = new WeakMap<Event, Claim>();

/**
 * Gives `receiver` the keys pressed inside `target`, and returns the function that stops it. Keys bubble, so
 * the innermost scope is asked first. While a prefix is pending the next key is captured at the window
 * instead, before any scope or widget that would take it for a key of its own.
 */
export function listen(
  target: EventTarget,
  receiver: Receiver,
  options: ScopeOptions & { readonly platform: Platform },
): () => void {
  const known = new Map<string, Keys[]>();
  /** The press that left a prefix pending, and the way it came. */
  let prefix: Event | undefined;
  let path: EventTarget[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;

  function watch(method: "addEventListener" | "removeEventListener"): void {
    const view = path.at(-1);
    clearTimeout(timer);
    view?.[method]("keydown", onNextKey, true);
    view?.[method]("focus", cancel, true);
    view?.[method]("blur", cancel, true);
    // The window does not hear of focus that moves within one shadow root.
    path[0]?.[method]("blur", cancel, true);
  }

  function cancel(): void {
    if (!prefix) return;
    watch("removeEventListener");
    prefix = undefined;
    path = [];
    receiver.reset();
  }

  function onKey(event: Event): void {
    // The key after a prefix types no text, so there Option is Meta.
    const optionAsMeta = options.optionAsMeta ?? (prefix && true);
    const candidates = readCandidates(event as KeyboardEvent, options.platform, optionAsMeta, known);
    const key = candidates[0];
    if (!key || event === prefix) return;
    if (
      !prefix &&
      isPlain(key) &&
      isInTextField(event) &&
      !(options.inTextFields ?? originOf(event) === target)
    )
      return;
    const earlier = claims.get(event) ?? (event.defaultPrevented ? USED : UNUSED);
    // If a handler throws, the key was still meant for it and not for the browser.
    let claim = USED;
    try {
      claim = earlier === USED ? UNUSED : receiver.read(candidates, event as KeyboardEvent, earlier);
    } finally {
      if (claim) {
        claims.set(event, claim);
        event.preventDefault();
      }
      if (claim > 0 && !isStopped) {
        if (!prefix) path = event.composedPath();
        prefix = event;
        watch("addEventListener");
        if (options.timeout) timer = setTimeout(cancel, options.timeout);
      } else cancel();
    }
  }

  // A listener of its own, so that removing it from the window leaves `onKey` there.
  function onNextKey(event: Event): void {
    onKey(event);
  }

  target.addEventListener("keydown", onKey);
  return () => {
    isStopped = true;
    target.removeEventListener("keydown", onKey);
    cancel();
  };
}
