import { type Command, commandLoop, emacs } from "@keybook/commands";
import { basicStyle, substringStyle } from "@keybook/completion";
import { substituteCommandKeys } from "@keybook/keymap";
import { createMinibuffer, executeExtendedCommand } from "@keybook/minibuffer";
import { openScreen } from "@keybook/terminal";
import type { Book, Place, Spelling } from "./book/book.js";
import type { Context, Handlers } from "./commands/context.js";
import { helpCommands } from "./commands/help.js";
import { indexCommands, type Lookup, listEverywhere } from "./commands/indices.js";
import { listCommands } from "./commands/lists.js";
import { manualCommands } from "./commands/manuals.js";
import { navigationCommands } from "./commands/navigation.js";
import { scrollingCommands } from "./commands/scrolling.js";
import { searchCommands } from "./commands/search.js";
import type { LastSearch } from "./commands/seek.js";
import type { Library } from "./library/library.js";
import type { Preferences } from "./preferences/preferences.js";
import { prepareSearch } from "./search/prepare.js";
import { drawBody, drawStatus, pointerOf } from "./view/draw.js";
import { Reader } from "./view/reader.js";

const WELCOME = "\\[reader-help] lists the keys, \\[menu-bar-open] opens the menus, \\[quit-reader] quits";

export interface Opening {
  readonly library: Library;
  readonly book: Book;
  readonly place: Place;
  readonly notation: Spelling;
  readonly preferences: Preferences;
  /** A topic to look up at once in all installed manuals. */
  readonly apropos?: string | undefined;
}

/** Decides the conditions that the keymap file names. A notation's name holds while it is in use. */
function holds(name: string, reader: Reader, lookup: Lookup, last: LastSearch): boolean {
  if (name === "next" || name === "previous" || name === "up") return Boolean(pointerOf(reader, name));
  if (name === "menu" || name === "references") {
    return reader.view.page.links.some(({ isItem }) => isItem === (name === "menu"));
  }
  if (name === "back" || name === "forward")
    return (name === "back" ? reader.past : reader.future).length > 0;
  if (name === "topic") return lookup.entries.length > 0;
  return name === "pattern" ? Boolean(last.pattern) : name === (reader.notation ?? "emacs");
}

/** Runs the reader on the whole terminal, until the user quits. */
export async function runReader(opening: Opening): Promise<void> {
  const { library, book, place, notation, preferences, apropos } = opening;
  const { columns = 80, rows = 24 } = process.stdout;
  const reader = new Reader({ book, name: place.node }, notation, { columns, rows });
  const lookup: Lookup = { entries: [], position: 0 };
  const last: LastSearch = {};
  const loop = commandLoop({
    preset: emacs,
    notation,
    maps: { local: preferences.keys.layer("reader") },
    holds: (name) => holds(name, reader, lookup, last),
  });
  const minibuffer = createMinibuffer({ loop, styles: [basicStyle, substringStyle] });
  const screen = openScreen(loop, {
    minibuffer,
    body(size) {
      reader.resize(size);
      return drawBody(reader);
    },
    status: () => drawStatus(reader),
  });
  const context: Context = { reader, library, preferences, loop, minibuffer, screen };
  const handlers: Handlers = {
    ...scrollingCommands(context),
    ...navigationCommands(context),
    ...manualCommands(context),
    ...listCommands(context),
    ...indexCommands(context, lookup),
    ...searchCommands(context, last),
    ...helpCommands(context),
    "quit-reader": screen.close,
  };
  const titled = Object.entries(handlers).map(([name, run]): [string, Command] => [
    name,
    { title: preferences.keys.commands.get(name)?.title, run },
  ]);
  loop.defineCommands({
    ...Object.fromEntries(titled),
    "execute-extended-command": executeExtendedCommand(minibuffer, { live: true, titles: false }),
  });
  loop.on("preCommand", ({ command }) => {
    if (command === "keyboard-quit") reader.highlight = undefined;
  });

  reader.resize(screen.bodySize);
  reader.moveTo(reader.view.page.marks.get(place.id) ?? 0);
  reader.scrollTo(reader.pointRow);
  const [warning] = preferences.warnings;
  const complaint = warning && `${preferences.path}:${warning.line}:${warning.column}: ${warning.message}`;
  loop.message(complaint ?? book.notice ?? substituteCommandKeys(WELCOME, loop.activeMaps(), loop.options));
  if (apropos) {
    loop.callInteractively(({ signal }) => listEverywhere(context, apropos, signal)).catch(loop.reportError);
  }
  const stopPreparing = prepareSearch(book, notation);
  await screen.closed;
  stopPreparing();
  // A search that is still running would keep the process alive.
  loop.quit();
}
