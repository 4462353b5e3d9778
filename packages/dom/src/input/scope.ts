import type { Keys, Platform } from "@keybook/core";
import { type KeyboardOptions, type KnownPresses, readCandidates } from "./keyboard.js";
import { isPlain, isReserved } from "./text-field.js";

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

/** Takes a press. With `claim`, an inner scope holds it as a prefix: this one may wait too, but runs nothing. */
export type Read = (candidates: Keys, event: KeyboardEvent, claim: Claim) => Claim;

/** How scopes tell each other of an event: `defaultPrevented` cannot tell a prefix from a command. */
const claims = new WeakMap<Event, Claim>();

/**
 * Gives `read` the keys pressed inside `target`, and returns the function that stops it. Keys bubble, so the
 * innermost scope is asked first. While a prefix is pending the next key is captured at the window instead,
 * before any scope or widget that would take it for a key of its own. `reset` is told when that wait ends.
 */
export function listen(
  target: EventTarget,
  options: ScopeOptions & { readonly platform: Platform },
  read: Read,
  reset: () => void,
): () => void {
  const known: KnownPresses = [];
  /** The press that left a prefix pending, and the way it came. */
  let prefix: Event | undefined;
  let path: EventTarget[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const watch = (method: "addEventListener" | "removeEventListener"): void => {
    clearTimeout(timer);
    // All along the path, since the window does not hear of focus that moves within one shadow root.
    for (const each of path) {
      each[method]("focus", cancel, { capture: true });
      each[method]("blur", cancel, { capture: true });
    }
    path.at(-1)?.[method]("keydown", onKey, { capture: true });
  };

  const cancel = (): void => {
    if (!prefix) return;
    watch("removeEventListener");
    prefix = undefined;
    reset();
  };

  const onKey = (event: Event): void => {
    // The key after a prefix types no text, so there Option is Meta.
    const optionAsMeta = options.optionAsMeta ?? (prefix && true);
    const candidates = readCandidates(event as KeyboardEvent, options.platform, optionAsMeta, known);
    if (!candidates[0] || event === prefix) return;
    if (!prefix && isPlain(candidates[0]) && isReserved(event, target, options.inTextFields)) return;
    const earlier = claims.get(event) ?? (event.defaultPrevented ? USED : UNUSED);
    // If a handler throws, the key was still meant for it and not for the browser.
    let claim = USED;
    try {
      claim = earlier === USED ? UNUSED : read(candidates, event as KeyboardEvent, earlier);
    } finally {
      if (claim) {
        claims.set(event, claim);
        event.preventDefault();
      }
      if (claim > 0) {
        if (!prefix) path = event.composedPath();
        prefix = event;
        watch("addEventListener");
        if (options.timeout) timer = setTimeout(cancel, options.timeout);
      } else cancel();
    }
  };

  target.addEventListener("keydown", onKey);
  return () => {
    target.removeEventListener("keydown", onKey);
    cancel();
  };
}
