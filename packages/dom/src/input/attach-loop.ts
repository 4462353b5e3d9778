import type { CommandLoop, GestureOptions } from "@keybook/commands";
import { type Key, type Keys, keyEvent } from "@keybook/core";
import { feedOptions, isWaiting, mapsOf, peek, scopesOf } from "./loop-scopes.js";
import { attachButtons, attachWheel } from "./mouse.js";
import { on } from "./on.js";
import { detectPlatform } from "./platform.js";
import { type Claim, listen, type ScopeOptions, UNUSED, USED } from "./scope.js";
import { isPlain, isReserved } from "./text-field.js";

export interface AttachOptions extends Omit<ScopeOptions, "platform" | "timeout"> {
  /** With `false`, the loop takes unbound keys too, and calls them undefined. Default: `true`. */
  readonly onlyIfBound?: boolean;
  /** Whether mouse buttons are read, as `<mouse-1>`, `<down-mouse-3>` and so on. Default: `false`. */
  readonly mouse?: boolean | GestureOptions;
  /** Whether the wheel is read, as `<wheel-up>` and so on. Scrolling then waits for script. Default: `false`. */
  readonly wheel?: boolean;
}

/** A wait for a key that is no keymap's prefix, so that no other scope can share it. */
const EXCLUSIVE: Claim = Number.POSITIVE_INFINITY;

/** The loops that have had an event. One may be attached to nested targets, and must hear of it once. */
const hearers = new WeakMap<Event, readonly CommandLoop[]>();

function isFirstHearing(event: Event, loop: CommandLoop): boolean {
  const loops = hearers.get(event) ?? [];
  hearers.set(event, [...loops, loop]);
  return !loops.includes(loop);
}

/**
 * Feeds a command loop the keys pressed and the text pasted inside `target`, by the rules of `bindKeys`. Make
 * the loop with `platform: detectPlatform()`, so that `Mod` is Cmd on a Mac.
 * @returns a function that removes every listener.
 */
export function attachLoop(target: EventTarget, loop: CommandLoop, options: AttachOptions = {}): () => void {
  const { inTextFields, optionAsMeta, onlyIfBound = true, mouse, wheel } = options;

  function read(candidates: Keys, event: KeyboardEvent, claim: Claim): Claim {
    const scopes = scopesOf(event, loop);
    if (!isWaiting(loop)) {
      // The wait has ended some other way, so the key takes its turn as it bubbles.
      if (event.eventPhase === Event.CAPTURING_PHASE) return UNUSED;
      if (isPlain(candidates[0] as Key) && isReserved(event, target, inTextFields)) {
        const entitled = scopes.filter((scope) => !isReserved(event, scope.target, scope.inTextFields));
        if (!peek(loop, mapsOf(entitled), candidates)) return UNUSED;
      }
    }
    if (claim) {
      const isSameDepth = claim === loop.getSnapshot().pending.length + 1;
      const found = peek(loop, [...mapsOf(scopes), loop.activeMaps()], candidates);
      if (!isSameDepth || found?.type !== "prefix") return UNUSED;
    }
    const press = keyEvent(candidates, { timestamp: event.timeStamp, repeat: event.repeat });
    if (!isFirstHearing(event, loop) || !loop.feed(press, feedOptions(scopes, onlyIfBound))) return UNUSED;
    const { pending, reading } = loop.getSnapshot();
    return isWaiting(loop) ? (!reading && pending.length) || EXCLUSIVE : USED;
  }

  function onPaste(event: Event): void {
    if (event.defaultPrevented || isReserved(event, target, inTextFields)) return;
    const text = (event as ClipboardEvent).clipboardData?.getData("text/plain");
    if (text && loop.insertText(text.replace(/\r\n?/g, "\n"))) event.preventDefault();
  }

  const platform = loop.options.platform ?? detectPlatform();
  const pointer = { target, loop, inTextFields };
  const stops = [
    // `read` applies the rule for text fields itself, since it depends on the loop's state and scopes.
    listen(target, { platform, optionAsMeta, inTextFields: true }, read, loop.reset),
    on(target, "paste", onPaste),
    // Keys that were typed ahead can leave a prefix that no key event knows of.
    on(target, "blur", loop.reset, { capture: true }),
    ...(mouse ? attachButtons(pointer, mouse === true ? {} : mouse) : []),
    ...(wheel ? [attachWheel(pointer)] : []),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
