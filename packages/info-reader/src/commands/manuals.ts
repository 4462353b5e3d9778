import { dirname, resolve } from "node:path";
import { createFiles } from "@keybook/files";
import { nodeFileSystem } from "@keybook/files/node";
import { readFileName } from "@keybook/minibuffer";
import type { Address, Book } from "../book/book.js";
import { findPlace, parseAddress } from "../book/names.js";
import { type Context, type Handlers, readName } from "./context.js";

const PROGRESS_INTERVAL_MS = 100;

/** Parsing a source holds the thread, so its progress is drawn straight on the terminal. */
function progressOn({ screen }: Context): (file: string) => void {
  let drawnAt = -Infinity;
  return (file) => {
    if (performance.now() - drawnAt < PROGRESS_INTERVAL_MS) return;
    drawnAt = performance.now();
    screen.terminal.draw({ lines: [`Reading ${file}`] });
  };
}

function visit({ reader, library, loop }: Context, book: Book, name: string, id?: string): void {
  const place = library.place(book, name, reader.notation);
  if (book !== reader.book) loop.message(book.notice);
  reader.visit({ book, name: place.node }, id ?? place.id);
}

/** Goes to a node by name, opening its manual if need be. */
export async function goTo(context: Context, { manual, node, id }: Address & { id?: string }): Promise<void> {
  const { reader, library } = context;
  visit(
    context,
    manual ? await library.named(manual, reader.book, progressOn(context)) : reader.book,
    node,
    id,
  );
}

/** The commands that go to a node or a manual by its name. */
export function manualCommands(context: Context): Handlers {
  const { reader, library, minibuffer } = context;
  return {
    directory: () => goTo(context, { manual: "dir", node: "" }),
    async "goto-node"({ signal }) {
      const { book, notation } = reader;
      const names = book.names().sort();
      const typed = await readName(context, "Go to node", names, { history: "node", signal });
      const address = parseAddress(typed);
      if (address.manual && !names.includes(typed)) return goTo(context, address);
      const begun = names.filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()));
      const only = begun.length === 1 && !findPlace(book, typed, notation) ? begun[0] : undefined;
      if (typed) visit(context, book, only ?? typed);
    },
    async "open-manual"({ signal }) {
      const files = createFiles(nodeFileSystem());
      const options = { directory: resolve(dirname(reader.book.path)), requireMatch: true, signal };
      const path = await readFileName(minibuffer, "Open manual: ", files, options);
      visit(context, await library.open(path, progressOn(context)), "");
    },
  };
}
