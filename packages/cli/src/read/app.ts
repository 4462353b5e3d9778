import { type Command, commandLoop, emacs } from "@keybook/commands";
import { basicStyle, substringStyle } from "@keybook/completion";
import type { NotationName } from "@keybook/core";
import type { TextPlace } from "@keybook/doc-render";
import { substituteCommandKeys } from "@keybook/keymap";
import { createMinibuffer, executeExtendedCommand } from "@keybook/minibuffer";
import { openScreen } from "@keybook/terminal";
import type { Call } from "../args/parse.js";
import type { Book } from "./book.js";
import type { Context, Handlers } from "./context.js";
import { drawBody, drawStatus, pointerOf } from "./draw.js";
import { helpCommands } from "./help.js";
import { indexCommands, type Lookup } from "./indices.js";
import { Library } from "./library.js";
import { listCommands } from "./lists.js";
import { errorNotice, navigationCommands } from "./navigation.js";
import type { Preferences } from "./preferences.js";
import { Reader } from "./reader.js";
import { scrollingCommands } from "./scrolling.js";
import { type LastSearch, searchCommands } from "./search.js";

const WELCOME = "\\[reader-help] lists the keys, \\[menu-bar-open] opens the menus, \\[quit-reader] quits";

export interface Opening {
  readonly call: Call;
  readonly book: Book;
  readonly place: TextPlace;
  readonly notation: NotationName;
  readonly preferences: Preferences;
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
  return name === "pattern" ? Boolean(last.pattern) : name === reader.notation;
}

/** Runs the reader on the whole terminal, until the user quits. */
export async function runReader({ call, book, place, notation, preferences }: Opening): Promise<void> {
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
  const context: Context = {
    reader,
    library: new Library(book, call),
    preferences,
    loop,
    minibuffer,
    screen,
  };
  const handlers: Handlers = {
    ...scrollingCommands(context),
    ...navigationCommands(context),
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
  const [fault] = preferences.diagnostics;
  const complaint = fault && `${fault.file}:${fault.line}:${fault.column}: ${fault.message}`;
  loop.message(
    complaint ?? errorNotice(book) ?? substituteCommandKeys(WELCOME, loop.activeMaps(), loop.options),
  );
  await screen.closed;
}
