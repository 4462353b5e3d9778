import { formatMacro, macroCommand, macroOf, parseMacro } from "./macro-text.js";
import { storedRecord, type TextStorage } from "./storage.js";
import type { CommandLoop } from "./types.js";

interface Saved {
  readonly macros: Record<string, string>;
  readonly disabled: Record<string, boolean | string>;
}

function table<Value>(value: unknown, name: string, types: readonly string[]): Record<string, Value> {
  const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
  if (isTable && Object.values(value).every((item) => types.includes(typeof item))) {
    return value as Record<string, Value>;
  }
  throw new Error(`"${name}" is damaged`);
}

function read(stored: Record<string, unknown>): Saved {
  const macros = table<string>(stored.macros, "macros", ["string"]);
  for (const text of Object.values(macros)) parseMacro(text);
  return { macros, disabled: table(stored.disabled, "disabled", ["boolean", "string"]) };
}

const put = <Value>(
  record: Record<string, Value>,
  name: string,
  value: Value | undefined,
): Record<string, Value> =>
  Object.fromEntries(
    Object.entries({ ...record, [name]: value }).filter(
      (entry): entry is [string, Value] => entry[1] !== undefined,
    ),
  );

/**
 * Restores named macros and the results of `setDisabled`, and saves later ones until the function that it
 * returns is called. Data that cannot be read is reported through the loop, and kept.
 */
export function persistCommands(
  loop: CommandLoop,
  storage: TextStorage,
  { key = "keybook.commands" }: { readonly key?: string } = {},
): () => void {
  const record = storedRecord(storage, key, { read, onError: loop.reportError });
  const load = (): Saved => record.load() ?? { macros: {}, disabled: {} };
  const { macros, disabled } = load();
  for (const [name, text] of Object.entries(macros))
    loop.defineCommands({ [name]: macroCommand(parseMacro(text)) });
  for (const [name, value] of Object.entries(disabled)) loop.setDisabled(name, value);

  const stops = [
    loop.on("commandChange", (name) => {
      const command = loop.getCommand(name);
      const macro = macroOf(command);
      // A command that the application defines over a user's macro hides it, and must not erase it.
      if (command && !macro) return;
      const saved = load();
      if (!macro && !Object.hasOwn(saved.macros, name)) return;
      record.save({ ...saved, macros: put(saved.macros, name, macro && formatMacro(macro)) });
    }),
    loop.on("disabledChange", ({ command, disabled: value }) => {
      const saved = load();
      record.save({ ...saved, disabled: put(saved.disabled, command, value) });
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
