import type { KeyContext } from "../context/types.js";
import { boundChord } from "../shared/chords.js";

const pressOf = ({ code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string =>
  String([code, ctrlKey, metaKey, altKey, shiftKey]);

/**
 * Makes the test for a key that closes the palette: a chord of its `command`, or the chord that is opening it now.
 * The second is for applications that bind the palette in a map which the context does not know.
 */
export function closingKey(context: KeyContext, command: string): (event: KeyboardEvent) => boolean {
  const opening = globalThis.window?.event;
  const isChord = !!opening && opening instanceof KeyboardEvent && (opening.ctrlKey || opening.metaKey);
  const opener = isChord ? pressOf(opening) : undefined;
  return (event) => {
    const bound = boundChord(context, event);
    return bound?.type === "command" ? bound.command === command : pressOf(event) === opener;
  };
}
