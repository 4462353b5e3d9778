// Runs in Chromium, in a page that holds one library.
import { EMPTY, libraries } from "./libraries.js";
import { bound, eventInit, KEYS_IN_BATCH, type Shortcut, spell, unbound } from "./shortcuts.js";

let fired = 0;
let lastFired: number | undefined;
let hasHandlers = true;

function press(init: KeyboardEventInit, times: number): void {
  const { body } = document;
  for (let done = 0; done < times; done++) body.dispatchEvent(new KeyboardEvent("keydown", init));
  // Some libraries keep a list of the keys that are down.
  body.dispatchEvent(new KeyboardEvent("keyup", init));
}

/** Binds the shortcuts, and makes sure that each runs its own handler and no other. */
export async function install(library: string): Promise<void> {
  await libraries[library]?.((index) => {
    fired++;
    lastFired = index;
  });
  hasHandlers = library !== EMPTY;
  for (const [index, shortcut] of bound.entries()) {
    press(eventInit(shortcut), 1);
    if (hasHandlers && (fired !== index + 1 || lastFired !== index)) {
      throw new Error(`${library} did not run the one handler for ${spell(shortcut)}`);
    }
  }
}

/** Presses a few keys `times` each, other keys in each round, and gives the milliseconds for one keydown. */
export function batch(isBound: boolean, round: number, times: number): number {
  const shortcuts = isBound ? bound : unbound;
  // The stride shares no factor with either count, so that every shortcut has its turn.
  const inits = Array.from({ length: KEYS_IN_BATCH }, (_, index) =>
    eventInit(shortcuts[((round * KEYS_IN_BATCH + index) * 37) % shortcuts.length] as Shortcut),
  );
  const presses = inits.length * times;
  fired = 0;
  const start = performance.now();
  for (const init of inits) press(init, times);
  const milliseconds = performance.now() - start;
  if (fired !== (isBound && hasHandlers ? presses : 0))
    throw new Error(`${presses} presses ran ${fired} handlers`);
  return milliseconds / presses;
}
