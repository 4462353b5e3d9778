// A scope is one call of `bindKeys`, `keyScope` or `attachLoop`. Scopes know nothing of each other: a keydown
// bubbles, so the innermost hears it first, and each leaves on the event what the next needs to know.
//
// A scope that holds a prefix does not wait for the next key to bubble. It captures it at the window, before any
// scope or widget that would take it for a key of its own. If the key continues no sequence, the wait ends and the
// key goes on its way, so the same scope may hear it again, now as a first key.
import type { Keys, Platform } from "@keybook/core";
import { type Claim, UNUSED, USED } from "@keybook/keymap/internal";
import { candidateReader, type KeyboardOptions } from "./keyboard.js";
import { on } from "./on.js";
import type { FirstPress, PageRules } from "./rules.js";
import { focusOf } from "./text-field.js";

export interface ScopeOptions extends KeyboardOptions, PageRules {
  /**
   * Whether the scopes around this one, and the others on its target, rest while the focus is inside it. Unbound
   * keys still reach the page. Default: `false`.
   */
  readonly exclusive?: boolean;
  /** Milliseconds after which an unfinished sequence is dropped. Default: never. */
  readonly timeout?: number;
}

/** A scope that has no listener of its own. */
export interface KeyScope {
  /** Takes a keydown that has reached `target`. */
  handle(event: KeyboardEvent, target: EventTarget): void;
  /** Ends an unfinished sequence, and removes the listeners that wait for its next key. */
  reset(): void;
}

/** What a scope does with keys. */
export interface Client {
  read(event: KeyboardEvent, candidates: Keys, earlier: Claim, first: FirstPress): Claim;
  /** Told that no further key is awaited. */
  reset(): void;
  /** Whether a click now is part of what it awaits, so that the wait goes on. */
  keepsClick?(): boolean;
}

/** The claims that `defaultPrevented` cannot tell, such as a prefix's. */
const claims = new WeakMap<Event, Claim>();
const claimOn = (event: Event): Claim => claims.get(event) ?? (event.defaultPrevented ? USED : UNUSED);
/** For each event that has passed an exclusive scope, that scope's target. */
export const fences: WeakMap<Event, EventTarget> = new WeakMap();
/** The exclusive scopes on each target. The last holds off the others there, even those that hear a key first. */
const exclusiveScopes = new WeakMap<EventTarget, readonly KeyScope[]>();

/** The keydown that is being handled, for `whileHeld`. A loop's commands are given no event of the DOM's. */
export let currentKeydown: KeyboardEvent | undefined;

export function openScope(options: ScopeOptions & { readonly platform: Platform }, client: Client): KeyScope {
  const { platform } = options;
  const readCandidates = candidateReader(platform);
  /** While another key is awaited: how the sequence began, its latest press, and how to remove the listeners. */
  let wait: { readonly first: FirstPress; last: Event; readonly stops: (() => void)[] } | undefined;

  function reset(): void {
    for (const stop of wait?.stops ?? []) stop();
    wait = undefined;
    client.reset();
  }

  function startWait(event: Event, first: FirstPress): void {
    const path = event.composedPath();
    const top = path.at(-1) ?? first.target;
    const stops = [
      on(top, "keydown", (next) => hear(next, first.target), { capture: true }),
      // Our panel of hints, and tool bars, prevent the default so as to disturb nothing.
      on(top, "mousedown", (click) => click.defaultPrevented || client.keepsClick?.() || reset()),
    ];
    // All along the path, since the window does not hear of focus that moves within one shadow root.
    for (const each of path)
      stops.push(on(each, "focus", reset, { capture: true }), on(each, "blur", reset, { capture: true }));
    wait = { first, last: event, stops };
  }

  function hear(event: KeyboardEvent, target: EventTarget, fence?: EventTarget): void {
    // The key after a prefix types no text, so there Option is Meta.
    const candidates = readCandidates(event, options.optionAsMeta ?? (wait && true));
    // A lone modifier keeps a prefix. So does a dead key, which has only its position to offer.
    if (!candidates || event === wait?.last || (wait && event.key === "Dead" && !candidates[1])) return;
    const first = wait?.first ?? { candidates, platform, focus: focusOf(event), target, fence };
    // If a handler throws, the key was still meant for it and not for the browser.
    let claim = USED;
    currentKeydown = event;
    try {
      claim = client.read(event, candidates, claimOn(event), first);
    } finally {
      currentKeydown = undefined;
      if (claim !== UNUSED) {
        event.preventDefault();
        // Adding to a weak map is slow beside the rest of a keydown, and a command's claim seldom needs it.
        if (claim !== claimOn(event)) claims.set(event, claim);
        // An Escape that ends a wait must not close the dialog too.
        if (wait && event.key === "Escape") event.stopPropagation();
      }
      if (claim.type !== "prefix") reset();
      else if (wait) wait.last = event;
      else startWait(event, first);
    }
  }

  const scope: KeyScope = {
    reset,
    handle(event, target) {
      const isHeldOff = (exclusiveScopes.get(target)?.at(-1) ?? scope) !== scope;
      const fence = fences.get(event) ?? (isHeldOff ? target : undefined);
      if (options.exclusive && !fence) fences.set(event, target);
      hear(event, target, fence);
    },
  };
  return scope;
}

/** Gives a scope the keys pressed inside `target`, and returns the function that stops it. */
export function listen(target: EventTarget, scope: KeyScope, exclusive: boolean | undefined): () => void {
  const others = (): KeyScope[] => exclusiveScopes.get(target)?.filter((other) => other !== scope) ?? [];
  if (exclusive) exclusiveScopes.set(target, [...others(), scope]);
  const stop = on(target, "keydown", (event) => scope.handle(event, target));
  return () => {
    exclusiveScopes.set(target, others());
    stop();
    scope.reset();
  };
}
