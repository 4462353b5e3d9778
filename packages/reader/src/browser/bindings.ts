import type { KeyEvent, Keys } from "@keybook/core";
import { keyReader, type ReadResult } from "@keybook/keymap";
import { parseKeymapFile } from "@keybook/keymap/file";
import { jsonValue, parseJson } from "@keybook/keymap/json";

export interface Bound {
  readonly keys: Keys;
  /** `undefined` for a macro. */
  readonly command: string | undefined;
  readonly title: string | undefined;
  readonly doc: string | undefined;
  /** The maps that bind it so. None, if it is always in force. */
  readonly maps: string[];
}

/** Takes a press. `bound` is `undefined` while the keys so far are only a prefix. */
export type BindingReader = (press: KeyEvent) => { keys: Keys; bound: Bound[] | undefined };

interface Saved {
  keymaps: Record<string, { bindings?: Record<string, { keymap?: string } | null> }>;
}

/** The maps that are reached through a prefix key, and so are never in force themselves. */
function prefixMaps(text: string): Set<string | undefined> {
  const maps = Object.values((jsonValue(parseJson(text)) as Saved).keymaps);
  return new Set(maps.flatMap(({ bindings = {} }) => Object.values(bindings).map((each) => each?.keymap)));
}

/** Reads a key sequence in all the maps of a keymap file at once. */
export function bindingReader(text: string): BindingReader {
  const { active, keymaps, commands, notation = "emacs" } = parseKeymapFile(text);
  const prefixes = prefixMaps(text);
  // A manual speaks of a key whatever the state of the application.
  const options = { holds: () => true, escapeAsMeta: notation !== "pc" && notation !== "mac" };
  const general = active.flatMap((name) => keymaps.get(name) ?? []);
  const all = [
    { name: undefined, reader: keyReader(general, options) },
    ...[...keymaps]
      .filter(([name]) => !active.includes(name) && !prefixes.has(name))
      .map(([name, map]) => ({ name: map.prompt ?? name, reader: keyReader(map, options) })),
  ];
  let reading = all;

  function boundOf(results: readonly (readonly [string | undefined, ReadResult])[]): Bound[] {
    const byCommand = new Map<string | undefined, Bound>();
    for (const [name, result] of results) {
      if (result.type !== "command" && result.type !== "macro") continue;
      const command = result.type === "command" ? result.command : undefined;
      const known = byCommand.get(command);
      const { title, doc } = commands.get(command ?? "") ?? {};
      if (!known)
        byCommand.set(command, { keys: result.keys, command, title, doc, maps: name ? [name] : [] });
      else if (name && known.maps.length > 0) known.maps.push(name);
    }
    return [...byCommand.values()];
  }

  return (press) => {
    const results = reading.map(({ name, reader }) => [name, reader.feed(press)] as const);
    // The first map that knows the keys says whether more are to come.
    const [, first] = results.find(([, { type }]) => type !== "unbound") ?? results[0] ?? [];
    const keys = first?.keys ?? [];
    if (first?.type === "pending") {
      reading = reading.filter((_, index) => results[index]?.[1].type === "pending");
      return { keys, bound: undefined };
    }
    for (const { reader } of all) reader.reset();
    reading = all;
    return { keys, bound: boundOf(results) };
  };
}
