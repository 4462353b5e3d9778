import type { CommandLoop, GestureOptions } from "@keybook/commands";
import { type Keys, keyEvent } from "@keybook/core";
import { type Claim, UNUSED, USED } from "@keybook/keymap/internal";
import { isPosition } from "./keyboard.js";
import { admit } from "./loop-rules.js";
import { feedOptions, isWaiting, mapsOf, peek, scopesOf } from "./loop-scopes.js";
import { attachButtons, attachWheel } from "./mouse.js";
import { on } from "./on.js";
import { detectPlatform } from "./platform.js";
import type { FirstPress } from "./rules.js";
import { listen, openScope, type ScopeOptions } from "./scope.js";
import { isReserved } from "./text-field.js";

export interface AttachOptions extends Omit<ScopeOptions, "platform" | "timeout"> {
  /** With `false`, the loop takes unbound keys too, and calls them undefined. Default: `true`. */
  readonly onlyIfBound?: boolean;
  /** Whether mouse buttons are read, as `<mouse-1>`, `<down-mouse-3>` and so on. Default: `false`. */
  readonly mouse?: boolean | GestureOptions;
  /** Whether the wheel is read, as `<wheel-up>` and so on. Scrolling then waits for script. Default: `false`. */
  readonly wheel?: boolean;
}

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
  const { inTextFields, optionAsMeta, exclusive, onlyIfBound = true, mouse, wheel } = options;

  /** What the loop has made of the press that it has just been fed. */
  function standingClaim(): Claim {
    const { pending, reading } = loop.getSnapshot();
    if (pending.length > 0 && !reading) return { type: "prefix", length: pending.length };
    return isWaiting(loop) ? { type: "prefix" } : USED;
  }

  function read(event: KeyboardEvent, all: Keys, earlier: Claim, first: FirstPress): Claim {
    const { pending, reading } = loop.getSnapshot();
    if (earlier === USED) return UNUSED;
    // The wait has ended some other way, so the key takes its turn as it bubbles.
    if (!isWaiting(loop) && event.eventPhase === Event.CAPTURING_PHASE) return UNUSED;
    // What repeats after a prefix is the prefix key, still held.
    if (event.repeat && pending.length > 0) return standingClaim();

    // Commands see the candidates, so the position is among them only if it is bound.
    const everyMap = [...mapsOf(scopesOf(event, loop)), loop.activeMaps()];
    const candidates = all.filter((key) => !isPosition(key) || peek(loop, everyMap, [key]));
    const admitted = candidates.length > 0 && admit(loop, options, event, candidates, first);
    if (!admitted) return UNUSED;
    const { scopes, accepts } = admitted;

    const isShared = earlier.type !== "unused" && !(earlier.type === "dismissed" && pending.length > 0);
    if (isShared || (event.repeat && !reading)) {
      const found = peek(loop, [...mapsOf(scopes), loop.activeMaps()], candidates, accepts);
      const isPrefix = found?.type === "pending";
      const isSameDepth = earlier.type === "prefix" && earlier.length === pending.length + 1;
      if (isShared && !(isPrefix && isSameDepth)) return UNUSED;
      const binding = found && "binding" in found ? found.binding : undefined;
      const owner = scopes.find((scope) => peek(loop, mapsOf([scope]), candidates));
      const runsOnce = binding && (binding.repeat ?? owner?.repeat ?? options.repeat) === false;
      if (event.repeat && (isPrefix || runsOnce)) return USED;
    }
    const press = keyEvent(candidates, { timestamp: event.timeStamp, repeat: event.repeat });
    const isUsed =
      isFirstHearing(event, loop) && loop.feed(press, { ...feedOptions(scopes, onlyIfBound), accepts });
    return isUsed ? standingClaim() : UNUSED;
  }

  function onPaste(event: Event): void {
    if (event.defaultPrevented || isReserved(event, target, inTextFields)) return;
    const text = (event as ClipboardEvent).clipboardData?.getData("text/plain");
    if (text && loop.insertText(text.replace(/\r\n?/g, "\n"))) event.preventDefault();
  }

  let isAwaitingKey = false;
  const platform = loop.options.platform ?? detectPlatform();
  const scope = openScope(
    { platform, optionAsMeta, exclusive },
    {
      read(event, ...rest) {
        const claim = read(event, ...rest);
        isAwaitingKey = claim.type === "prefix" || isAwaitingKey;
        return claim;
      },
      // A key that is not the loop's must not undo what a program or typed-ahead keys have begun.
      reset() {
        if (!isAwaitingKey) return;
        isAwaitingKey = false;
        loop.reset();
      },
      // A prefix argument is for the next command, which may be a menu's.
      keepsClick: () => !!mouse || loop.getSnapshot().pending.length === 0,
    },
  );
  const pointer = { target, loop, inTextFields };
  const stops = [
    listen(target, scope, exclusive),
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
