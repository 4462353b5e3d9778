import { type Direction, findMatch, type Match, type Spot } from "../search/find.js";
import type { Pattern } from "../search/pattern.js";
import { isSameLocation, type Reader, type View } from "../view/reader.js";
import type { Context } from "./context.js";

/** How long a search runs before the status line says so. */
const NOTE_DELAY_MS = 100;

/** The last search, for repeating it. */
export interface LastSearch {
  text?: string;
  pattern?: Pattern;
}

export const spotOf = ({ location, point }: View, step = 0): Spot => ({ location, offset: point + step });

export function recordMove(reader: Reader, origin: View): void {
  if (!isSameLocation(origin.location, reader.view.location)) reader.cameFrom(origin);
}

/** Goes to the nearest match, if there is one and the search has not been given up. */
export async function seek(
  { reader, screen }: Context,
  pattern: Pattern,
  from: Spot,
  direction: Direction,
  signal: AbortSignal,
): Promise<Match | undefined> {
  const timer = setTimeout(() => {
    reader.note = "Searching…";
    screen.redraw();
  }, NOTE_DELAY_MS);
  const match = await findMatch(reader, pattern, from, direction, signal).finally(() => {
    clearTimeout(timer);
    reader.note = "";
    screen.redraw();
  });
  if (!match || signal.aborted) return undefined;
  if (!isSameLocation(match.location, reader.view.location)) reader.show(match.location);
  reader.moveTo(match.offset);
  return match;
}
