import { KeymapError } from "../error.js";
import { parseJson } from "../json/parse.js";
import { isKeymap } from "../layer.js";
import type { Keymap } from "../types.js";
import { entriesOf, type KeymapFileOptions, keymapFile } from "./from-memory.js";
import { readKeymapFile } from "./parse.js";
import type { KeymapFile } from "./types.js";

type Exports = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Exports => typeof value === "object" && value !== null;

function keymapsIn(table: unknown): [string, Keymap][] {
  if (!isObject(table)) return [];
  return entriesOf(table).flatMap(([key, map]): [string, Keymap][] => {
    if (!isKeymap(map)) return [];
    if (Array.isArray(table)) return [[map.name ?? (key === "0" ? "global" : `keymap-${key}`), map]];
    return [key === "default" ? [map.name ?? "global", map] : [map.name ?? key, map]];
  });
}

/**
 * Makes a `KeymapFile` of what a JavaScript module exports: keymaps, each by itself or in a table or list
 * that is the default export or `keymaps`, with `notation`, `active`, `partial` and `commands` beside them if it likes.
 * The default export may also be a `KeymapFile`, or the data of one. A map goes by its `name`, else its export's.
 * @throws {KeymapError} if it exports no keymap.
 */
export function keymapFileFromModule(exports: object): KeymapFile {
  const named = exports as Exports;
  const inner = isObject(named.default) && !isKeymap(named.default) ? named.default : {};
  if (inner.keymaps instanceof Map && inner.commands instanceof Map) return inner as unknown as KeymapFile;
  const found = [{ default: named.default }, inner, inner.keymaps, named.keymaps, named].flatMap(keymapsIn);
  if (found.length === 0) {
    if (inner.version && inner.keymaps) return readKeymapFile(parseJson(JSON.stringify(inner, null, 2)));
    throw new KeymapError("The module exports no keymap");
  }
  const maps = new Map<string, Keymap>();
  for (const [wanted, map] of found) {
    let name = wanted;
    for (let count = 2; (maps.get(name) ?? map) !== map; count++) name = `${wanted}-${count}`;
    maps.set(name, map);
  }
  const { notation, active, commands, partial } = { ...inner, ...named };
  const options = {
    notation,
    partial: partial === true,
    active: active && [active].flat(),
    commands: isObject(commands) ? commands : {},
  };
  return keymapFile(maps, options as KeymapFileOptions);
}
