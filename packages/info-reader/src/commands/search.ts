import { UserError } from "@keybook/commands";
import { readString } from "@keybook/minibuffer";
import type { Direction } from "../search/find.js";
import { regexpPattern } from "../search/pattern.js";
import type { Context, Handlers } from "./context.js";
import { searchAsYouType } from "./incremental-search.js";
import { type LastSearch, recordMove, seek, spotOf } from "./seek.js";

export function searchCommands(context: Context, last: LastSearch): Handlers {
  const { reader, minibuffer, loop } = context;

  async function repeat(direction: Direction, signal: AbortSignal): Promise<void> {
    const { pattern, text } = last;
    if (!pattern) throw new UserError("Nothing has been searched for");
    const origin = reader.view;
    const match = await seek(context, pattern, spotOf(origin, direction), direction, signal);
    if (signal.aborted) return;
    if (!match) throw new UserError(`No match for "${text}"`);
    reader.highlight = match.highlight;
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
