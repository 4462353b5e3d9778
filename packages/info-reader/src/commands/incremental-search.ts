import type { CommandContext } from "@keybook/commands";
import { readString } from "@keybook/minibuffer";
import { type Direction, plainHighlight, type Spot } from "../search/find.js";
import { literalPattern } from "../search/pattern.js";
import type { Context } from "./context.js";
import { type LastSearch, recordMove, seek, spotOf } from "./seek.js";

/**
 * Searches while the text is typed. Each change gives up the search that is `running` and queues another on
 * `work`, so that two never move the cursor at once.
 */
export async function searchAsYouType(context: Context, last: LastSearch, initial: Direction): Promise<void> {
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
    reader.highlight = text ? plainHighlight(literalPattern(text)) : undefined;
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
        "search-end": () => loop.callInteractively("exit-minibuffer"),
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
    reader.highlight = text ? plainHighlight(literalPattern(text)) : undefined;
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
