import type { Key, Keys, Platform } from "@keybook/core";
import { type DescribedBinding, describeBindings, type Keymap } from "@keybook/keymap";
import type { Kbd } from "@keybook/texinfo";
import type { PhrasingContent, Table, TableRow, Text } from "mdast";
import type { Catalogue } from "./catalogue.js";
import { isSamePress } from "./fallbacks.js";

/** A command or a macro, with its keys. */
export interface Row {
  keys: { keys: Keys; through: Key | undefined }[];
  command?: string;
  macro?: Keys;
  description: string;
}

/** The headings of a table of keys. */
export interface KeyTableWords {
  key: string;
  command: string;
  description: string;
}

export interface KeyTableOptions {
  /** Whose keys to show where a binding with `Mod` hides another. Default: those of Windows and Linux. */
  platform?: Platform | undefined;
  /** Replaces the headings of the tables. Default: "Key", "Command" and "Description". */
  words?: Partial<KeyTableWords> | undefined;
}

const lineage = (map: Keymap): Keymap[] => [map, ...map.parents.flatMap(lineage)];

/** The keys of the active maps that run another command in this map. */
function remappedBy(
  catalogue: Catalogue,
  name: string,
  map: Keymap,
  platform?: Platform,
): DescribedBinding[] {
  const family = lineage(map);
  const remaps = [...catalogue.remapping].some((other) =>
    family.includes(catalogue.file.keymaps.get(other) as Keymap),
  );
  if (!remaps || catalogue.active.includes(map)) return [];
  const usual = catalogue.keysIn(undefined, platform);
  return describeBindings(catalogue.stack(name), { platform }).filter(
    (row) =>
      row.type === "command" &&
      row.remappedFrom &&
      !usual.get(catalogue.canonical(row.command))?.some((keys) => keys.join() === row.keys.join()),
  );
}

/** A map's bindings in its own order, inherited ones last, with one row for each command. */
export function rowsOf(catalogue: Catalogue, name: string, platform?: Platform): Row[] {
  const map = catalogue.file.keymaps.get(name);
  if (!map) return [];
  const rows = new Map<string, Row>();
  for (const bound of [
    ...describeBindings(map, { platform }),
    ...remappedBy(catalogue, name, map, platform),
  ]) {
    if (bound.type === "prefix") continue;
    const target = bound.type === "command" ? { command: bound.command } : { macro: bound.macro };
    const { commands } = catalogue.file;
    const info = target.command
      ? { ...commands.get(catalogue.canonical(target.command)), ...commands.get(target.command) }
      : {};
    const { label, help, args } = bound.binding;
    const description = info.title ?? label ?? info.doc?.trim().split("\n")[0] ?? help ?? "";
    const id = JSON.stringify([target, description, args !== undefined && label]);
    const row = rows.get(id) ?? {
      ...target,
      keys: [],
      description: args === undefined ? description : (label ?? description),
    };
    rows.set(id, row);
    if (!row.keys.some(({ keys }) => isSamePress(keys, bound.keys, platform))) {
      row.keys.push({ keys: bound.keys, through: bound.through });
    }
  }
  return [...rows.values()];
}

export const text = (value: string): Text => ({ type: "text", value });

/** Markup for keys. `Mod` stays in it, for the renderer's notation to decide. */
export const kbdOf = (keys: Keys): Kbd => ({ type: "kbd", children: [text(keys.join(" "))] });

function cellsOf({ keys, command, macro = [], description }: Row): PhrasingContent[][] {
  const shown = keys.flatMap(({ keys, through }, index) => [
    ...(index > 0 ? [text(", ")] : []),
    kbdOf(keys),
    ...(through ? [text(" … "), kbdOf([...keys.slice(0, -1), through])] : []),
  ]);
  return [
    shown,
    [command ? { type: "inlineCode", value: command } : kbdOf(macro)],
    description ? [text(description)] : [],
  ];
}

/** The table of some rows. It has a third column only if a row has a description. */
export function tableOf(rows: readonly Row[], words: Partial<KeyTableWords> = {}): Table {
  const { key = "Key", command = "Command", description = "Description" } = words;
  const width = rows.some((row) => row.description) ? 3 : 2;
  const rowOf = (cells: PhrasingContent[][], header: boolean): TableRow => ({
    type: "tableRow",
    header,
    children: cells.slice(0, width).map((children) => ({ type: "tableCell", children })),
  });
  const head = rowOf([[text(key)], [text(command)], [text(description)]], true);
  return {
    type: "table",
    children: [head, ...rows.map((row) => rowOf(cellsOf(row), false))],
    data: { fromKeymap: true },
  };
}

/** The maps to list for a whole application, the active ones first. Prefix maps show under their prefixes. */
export function listedMaps({ file, prefixes }: Catalogue): string[] {
  return [...new Set([...file.active, ...[...file.keymaps.keys()].filter((name) => !prefixes.has(name))])];
}

export const titleOf = ({ file }: Catalogue, name: string): string => file.keymaps.get(name)?.prompt ?? name;
