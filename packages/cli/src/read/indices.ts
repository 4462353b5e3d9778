import { UserError } from "@keybook/commands";
import type { TextPlace } from "@keybook/doc-render";
import { substituteCommandKeys } from "@keybook/keymap";
import type { Book } from "./book.js";
import { type Context, type Handlers, readName } from "./context.js";
import { type Item, showList } from "./lists.js";

interface Entry extends TextPlace {
  readonly text: string;
}

/** The entries that a topic found, and which of them is shown. */
export interface Lookup {
  book?: Book;
  entries: readonly Entry[];
  position: number;
}

/** Exact entries come first, then those that differ in case, that start with the topic, and that contain it. */
function matching(entries: readonly Entry[], topic: string): Entry[] {
  const folded = topic.toLowerCase();
  const rank = (text: string): number =>
    [text === topic, text.toLowerCase() === folded, text.toLowerCase().startsWith(folded), true].indexOf(
      true,
    );
  const found = entries.filter(({ text }) => text.toLowerCase().includes(folded));
  const distinct = new Map(found.map((entry) => [`${entry.node}\n${entry.id}\n${entry.text}`, entry]));
  return [...distinct.values()].sort((first, second) => rank(first.text) - rank(second.text));
}

export function indexCommands(context: Context, lookup: Lookup): Handlers {
  const { reader, loop } = context;

  async function ask(question: string, signal: AbortSignal): Promise<{ topic: string; found: Entry[] }> {
    // Nobody types the quotes that are put around code.
    const entries = reader.book
      .text(reader.notation)
      .indexEntries()
      .map((entry) => ({ ...entry, text: entry.text.replace(/‘(.+?)’/g, "$1").replaceAll("’", "'") }));
    if (entries.length === 0) throw new UserError("This manual has no index");
    const topics = entries.map(({ text }) => text).sort();
    const topic = (await readName(context, question, topics, { history: "topic", signal })).trim();
    const found = matching(entries, topic);
    if (found.length === 0) throw new UserError(`No index entry has "${topic}"`);
    return { topic, found };
  }

  function list(topic: string, found: readonly Entry[]): void {
    const sorted = topic ? found : found.toSorted((first, second) => first.text.localeCompare(second.text));
    const items = sorted.map(
      ({ text, node, id }): Item => ({
        label: text,
        link: { type: "node", node, id },
        note: reader.book.label(node),
      }),
    );
    showList(reader, topic ? `Index entries for "${topic}"` : "Index", items);
  }

  function show(position: number): void {
    const { book, entries } = lookup;
    const entry = entries.at(position % entries.length);
    if (!book || !entry) throw new UserError("No topic has been looked up");
    lookup.position = entries.indexOf(entry);
    reader.visit({ book, name: entry.node }, entry.id);
    const hint = substituteCommandKeys("\\[index-next] goes to the next", loop.activeMaps(), loop.options);
    const more = entries.length > 1 ? ` (${lookup.position + 1} of ${entries.length}; ${hint})` : "";
    loop.message(`Found "${entry.text}"${more}`);
  }

  return {
    async "index-lookup"({ signal }) {
      const { topic, found } = await ask("Index topic", signal);
      if (topic === "") return list(topic, found);
      Object.assign(lookup, { book: reader.book, entries: found });
      show(0);
    },
    "index-next": ({ count }) => show(lookup.position + count),
    async "list-index"({ signal }) {
      const { topic, found } = await ask("List entries for", signal);
      list(topic, found);
    },
  };
}
