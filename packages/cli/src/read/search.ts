import { type CommandContext, UserError } from "@keybook/commands";
import { readString } from "@keybook/minibuffer";
import type { Context, Handlers } from "./context.js";
import { type Direction, findMatch, literalPattern, type Match, regexpPattern, type Spot } from "./find.js";
import { isSameLocation, type Reader, type View } from "./reader.js";

/** The last search, for repeating it. */
export interface LastSearch {
  text?: string;
  pattern?: RegExp;
}

const spotOf = ({ location, point }: View, step = 0): Spot => ({ location, offset: point + step });

function recordMove(reader: Reader, origin: View): void {
  if (!isSameLocation(origin.location, reader.view.location)) reader.cameFrom(origin);
}

/** Goes to the nearest match, if there is one and the search has not been given up. */
async function seek(
  { reader, screen }: Context,
  pattern: RegExp,
  from: Spot,
  direction: Direction,
  signal: AbortSignal,
): Promise<Match | undefined> {
  function onPause(): void {
    if (reader.note !== "Searching…") screen.redraw();
    reader.note = "Searching…";
  }
  const match = await findMatch(reader, pattern, from, direction, { signal, onPause });
  reader.note = "";
  screen.redraw();
  if (!match || signal.aborted) return undefined;
  if (!isSameLocation(match.location, reader.view.location)) reader.show(match.location);
  reader.moveTo(match.offset);
  return match;
}

async function searchAsYouType(context: Context, last: LastSearch, initial: Direction): Promise<void> {
  const { reader, minibuffer, loop, screen, preferences } = context;
  const origin = reader.view;
  /** Where a change of the text searches from: the start, or the match that a repeat went to. */
  let anchor = spotOf(origin);
  let direction = initial;
  let text = "";
  let running = new AbortController();
  let work: Promise<void> = Promise.resolve();
  let leftBy: CommandContext["event"];

  async function search(from: Spot, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const match = await seek(context, literalPattern(text), from, direction, signal);
    if (!signal.aborted) reader.note = match ? (match.hasWrapped ? "Wrapped" : "") : "No match";
  }

  function onChange(): void {
    const typed = minibuffer.getSnapshot()?.text ?? text;
    if (typed === text) return;
    text = typed;
    running.abort();
    running = new AbortController();
    const { signal } = running;
    reader.highlight = text ? literalPattern(text) : undefined;
    work = work.then(() => (text ? search(anchor, signal) : reset())).catch(loop.reportError);
  }

  function reset(): void {
    anchor = spotOf(origin);
    reader.note = "";
    reader.restore(origin);
    screen.redraw();
  }

  async function again(towards: Direction, { signal }: CommandContext): Promise<void> {
    onChange();
    await work;
    direction = towards;
    if (text === "") return minibuffer.setText(last.text ?? "");
    await search(spotOf(reader.view, towards), signal);
    anchor = spotOf(reader.view);
  }

  const stop = minibuffer.subscribe(onChange);
  try {
    const answer = await readString(minibuffer, initial > 0 ? "I-search: " : "I-search backward: ", {
      history: "search",
      map: preferences.keys.layer("search"),
      commands: {
        "search-again": (command) => again(1, command),
        "search-again-backward": (command) => again(-1, command),
        "search-leave"({ event }) {
          leftBy = event;
          return loop.callInteractively("exit-minibuffer");
        },
      },
    });
    if (answer !== text) {
      // Keys that arrive together reach the prompt before its subscribers hear of them.
      running.abort();
      running = new AbortController();
      text = answer;
      work = work.then(() => (text ? search(anchor, running.signal) : reset()));
    }
    await loop.withLocalQuit((signal) => {
      signal.addEventListener("abort", () => running.abort());
      return work;
    });
    if (text) Object.assign(last, { text, pattern: literalPattern(text) });
    reader.highlight = text ? last.pattern : undefined;
    recordMove(reader, origin);
    if (reader.note === "No match") loop.message(`No match for "${text}"`);
    if (leftBy) loop.unreadEvents([leftBy]);
  } catch (error) {
    reader.highlight = undefined;
    reset();
    throw error;
  } finally {
    stop();
    running.abort();
    reader.note = "";
  }
}

export function searchCommands(context: Context, last: LastSearch): Handlers {
  const { reader, minibuffer, loop } = context;

  async function repeat(direction: Direction, signal: AbortSignal): Promise<void> {
    const { pattern, text } = last;
    if (!pattern) throw new UserError("Nothing has been searched for");
    const origin = reader.view;
    const match = await seek(context, pattern, spotOf(origin, direction), direction, signal);
    if (signal.aborted) return;
    if (!match) throw new UserError(`No match for "${text}"`);
    reader.highlight = pattern;
    recordMove(reader, origin);
    if (match.hasWrapped) loop.message(`The search went on from the ${direction > 0 ? "start" : "end"}`);
  }

  return {
    async "search-manual"({ signal }) {
      const prompt = last.text ? `Search (default ${last.text}): ` : "Search: ";
      const text = await readString(minibuffer, prompt, { history: "search", signal });
      if (text) Object.assign(last, { text, pattern: regexpPattern(text) });
      await repeat(1, signal);
    },
    "search-next": ({ signal }) => repeat(1, signal),
    "search-previous": ({ signal }) => repeat(-1, signal),
    "search-as-you-type": () => searchAsYouType(context, last, 1),
    "search-back-as-you-type": () => searchAsYouType(context, last, -1),
  };
}
