import { UserError } from "@keybook/commands";
import { substituteCommandKeys } from "@keybook/keymap";
import { readString } from "@keybook/minibuffer";
import type { Book, IndexEntry } from "../book/book.js";
import { matchingEntries, topicsOf } from "../book/names.js";
import { searchIndices } from "../library/apropos.js";
import { type Context, type Handlers, readName } from "./context.js";
import { type Item, showList } from "./lists.js";

/** The entries that a topic found, and which of them is shown. */
export interface Lookup {
  book?: Book;
  entries: readonly IndexEntry[];
  position: number;
}

/** Lists the entries of all installed manuals that contain a topic. */
export async function listEverywhere(context: Context, topic: string, signal: AbortSignal): Promise<void> {
  const { reader, library, loop, screen } = context;
  function onManual(name: string): void {
    reader.note = `Searching ${name}…`;
    screen.redraw();
  }
  const { entries, failures } = await searchIndices(library, topic, { signal, onManual }).finally(() => {
    reader.note = "";
  });
  const items = entries.map(
    ({ text, manual, node, id }): Item => ({
      label: text,
      link: { type: "manual", manual, node, id },
      note: `(${manual}) ${node}`,
    }),
  );
  if (items.length > 0) showList(reader, `Index entries for "${topic}" in all manuals`, items);
  const notes = failures.map((failure) => `Left out ${failure}`);
  if (items.length === 0) notes.unshift(`No installed manual has "${topic}" in an index`);
  loop.message(notes.join("\n") || undefined);
}

export function indexCommands(context: Context, lookup: Lookup): Handlers {
  const { reader, loop, minibuffer } = context;

  async function ask(question: string, signal: AbortSignal): Promise<{ topic: string; found: IndexEntry[] }> {
    const entries = topicsOf(reader.book, reader.notation);
    if (entries.length === 0) throw new UserError("This manual has no index");
    const topics = entries.map(({ text }) => text).sort();
    const topic = (await readName(context, question, topics, { history: "topic", signal })).trim();
    const found = matchingEntries(entries, topic);
    if (found.length === 0) throw new UserError(`No index entry has "${topic}"`);
    return { topic, found };
  }

  function list(topic: string, found: readonly IndexEntry[]): void {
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
    async "index-apropos"({ signal }) {
      const topic = await readString(minibuffer, "Topic in all manuals: ", { history: "topic", signal });
      if (topic.trim()) await listEverywhere(context, topic.trim(), signal);
    },
    "index-next": ({ count }) => show(lookup.position + count),
    async "list-index"({ signal }) {
      const { topic, found } = await ask("List entries for", signal);
      list(topic, found);
    },
  };
}
