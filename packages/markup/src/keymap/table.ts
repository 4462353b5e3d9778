import type { Key, Keys, NotationName, Platform } from "@keybook/core";
import type { Binding, DescribedBinding, Keymap } from "@keybook/keymap";
import type { Kbd } from "@keybook/texinfo";
import type { PhrasingContent, Table, TableRow, Text } from "mdast";
import { setOrigin } from "../keys/context.js";
import { remembered } from "../remember.js";
import type { Catalogue } from "./catalogue.js";
import { lineage } from "./overlay.js";

/** A command or a macro, with its keys. */
export interface Row {
  keys: { keys: Keys; through: Key | undefined }[];
  command: string | undefined;
  macro: Keys | undefined;
  description: string;
  /** How the application shows keys. */
  notation: NotationName | undefined;
}

/** The headings of a table of keys. */
export interface KeyTableWords {
  key: string;
  command: string;
  description: string;
}

export interface KeyTableOptions {
  /** Whose keys to show where a keymap differs by platform. Default: those of Windows and Linux. */
  platform?: Platform | undefined;
  /** Replaces the headings of the tables. Default: "Key", "Command" and "Description". */
  words?: Partial<KeyTableWords> | undefined;
}

/** The keys of the active maps that run another command in this map. */
function remappedBy(catalogue: Catalogue, map: Keymap, platform?: Platform): DescribedBinding[] {
  const remaps = lineage(map).some((each) => catalogue.remapping.has(each));
  if (!remaps || catalogue.active.includes(map)) return [];
  const overlays = catalogue.overlaysOn(platform);
  return overlays.remappedBy(map).filter((row) => row.type === "command" && !overlays.isUsual(row));
}

function descriptionOf(catalogue: Catalogue, command: string | undefined, { label, help }: Binding): string {
  if (command === undefined) return label ?? help ?? "";
  const { commands } = catalogue.file;
  const doc = commands.get(command)?.doc ?? commands.get(catalogue.canonical(command))?.doc;
  return catalogue.titleOf(command) ?? label ?? doc?.trim().split("\n", 1)[0] ?? help ?? "";
}

/** A map's bindings in its own order, inherited ones last, with one row for each command. */
export function rowsOf(catalogue: Catalogue, name: string, platform?: Platform): Row[] {
  const map = catalogue.file.keymaps.get(name);
  if (!map) return [];
  const rows = new Map<string, Row>();
  const isSamePress = catalogue.samePressOn(platform);
  const { notation } = catalogue.file;
  for (const bound of catalogue.bindingsOf(name, platform).concat(remappedBy(catalogue, map, platform))) {
    if (bound.type === "prefix") continue;
    const command = bound.type === "command" ? bound.command : undefined;
    const macro = bound.type === "macro" ? bound.macro : undefined;
    const { label, args } = bound.binding;
    const usual = descriptionOf(catalogue, command, bound.binding);
    const id = [command, macro, usual, args !== undefined && label].join("\n");
    const written = { keys: bound.keys, through: bound.through };
    const row = rows.get(id);
    if (!row) {
      const description = args === undefined ? usual : (label ?? usual);
      rows.set(id, { command, macro, keys: [written], notation, description });
    } else if (!row.keys.some(({ keys }) => isSamePress(keys, bound.keys))) row.keys.push(written);
  }
  return [...rows.values()];
}

export const text = (value: string): Text => ({ type: "text", value });

/** Markup for keys. `Mod` stays in it, for the renderer's notation to decide. */
export function kbdOf(keys: Keys, notation: NotationName | undefined): Kbd {
  const node: Kbd = { type: "kbd", children: [text(keys.join(" "))] };
  setOrigin(node, { bound: { keys, notation } });
  return node;
}

/** A `kbdOf` for one keymap that gives equal keys the very same node, in a tree that is only rendered. */
export function sharedKbd(): typeof kbdOf {
  const known = new Map<string, Kbd>();
  return (keys, notation) => remembered(known, keys.join(" "), () => kbdOf(keys, notation));
}

function cellsOf(
  { keys, command, macro = [], description, notation }: Row,
  kbd: typeof kbdOf,
): PhrasingContent[][] {
  const shown: PhrasingContent[] = [];
  for (const { keys: first, through } of keys) {
    if (shown.length > 0) shown.push(text(", "));
    shown.push(kbd(first, notation));
    if (through) shown.push(text(" … "), kbd([...first.slice(0, -1), through], notation));
  }
  return [
    shown,
    [command ? { type: "inlineCode", value: command } : kbd(macro, notation)],
    description ? [text(description)] : [],
  ];
}

/** The table of some rows. It has a third column only if a row has a description. */
export function tableOf(
  rows: readonly Row[],
  words: Partial<KeyTableWords> = {},
  kbd: typeof kbdOf = kbdOf,
): Table {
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
    children: [head, ...rows.map((row) => rowOf(cellsOf(row, kbd), false))],
    data: { fromKeymap: true },
  };
}

/** The maps to list for a whole application, the active ones first. Prefix maps show under their prefixes. */
export function listedMaps(catalogue: Catalogue): string[] {
  const { file, prefixes } = catalogue;
  const others = [...file.keymaps.keys()].filter((name) => !prefixes.has(name) && catalogue.holds(name));
  return [...new Set([...file.active, ...others])];
}

export const titleOf = ({ file }: Catalogue, name: string): string => file.keymaps.get(name)?.prompt ?? name;
