import { on } from "./on.js";
import { currentKeydown } from "./scope.js";

/** The keys that are being held for a command, by position, which Shift cannot change between press and release. */
const held = new Set<string>();

/** Calls `release` once, when a key goes up or when the page can no longer learn that it does. */
function awaitRelease({ code, target, metaKey }: KeyboardEvent, release: () => void): void {
  const view = (target as Node).ownerDocument?.defaultView ?? globalThis.window ?? target;
  const end = (): void => {
    for (const stop of stops) stop();
    held.delete(code);
    release();
  };
  const capture = { capture: true };
  const stops = [
    // While Cmd is down, a Mac reports no other key's release.
    on(
      view,
      "keyup",
      (event) => (event.code === code || (metaKey && event.key === "Meta")) && end(),
      capture,
    ),
    on(view, "blur", end),
    // The browser's own menu takes the keyboard without a blur.
    on(view, "contextmenu", (event) => event.defaultPrevented || end()),
  ];
  held.add(code);
}

/**
 * Makes a handler, or a loop's command, that lasts while its key is held. `start` runs once, at the press. The
 * function that it returns runs when the key is released or the window loses the focus. If `start` returns
 * `false`, the key is declined. Run with no key, as from a palette, the command starts and ends at once.
 */
export function whileHeld<Values extends unknown[]>(
  start: (...values: Values) => (() => void) | false | undefined,
): (...values: Values) => boolean {
  return (...values) => {
    const keydown = currentKeydown;
    if (keydown && (keydown.repeat || held.has(keydown.code))) return held.has(keydown.code);
    const end = start(...values);
    if (end === false) return false;
    if (keydown) awaitRelease(keydown, () => end?.());
    else end?.();
    return true;
  };
}

/** Makes a handler, or a loop's command, that runs when its key is released, by the rules of `whileHeld`. */
export const onRelease = <Values extends unknown[]>(
  run: (...values: Values) => unknown,
): ((...values: Values) => boolean) =>
  whileHeld(
    (...values: Values) =>
      () =>
        run(...values),
  );
