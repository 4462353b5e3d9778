import type { KeymapSource, KeyTableOptions } from "@keybook/markup";
import {
  type Catalogue,
  listedMaps,
  type Row,
  rowsOf,
  sharedKbd,
  shownCatalogue,
  tableOf,
  text,
  titleOf,
} from "@keybook/markup/internal";
import type { Manual, ManualNode, NodeStart, Section } from "@keybook/texinfo";
import type { Heading, RootContent } from "mdast";

export interface CheatSheetOptions extends KeyTableOptions {
  /** The page's heading, and the name of its node. Default: "Cheat sheet". */
  title?: string | undefined;
  /** The names of the maps to list, in order. Default: all but those that are prefixes in others. */
  maps?: readonly string[] | undefined;
}

/** The table of one map, as plain data. */
export interface Sheet {
  title: string;
  rows: Row[];
}

/** A table for each map that has keys. */
export function sheetsOf(
  catalogue: Catalogue,
  { maps = listedMaps(catalogue), platform }: CheatSheetOptions,
): Sheet[] {
  return maps.flatMap((name) => {
    if (!catalogue.file.keymaps.has(name)) throw new RangeError(`There is no keymap "${name}"`);
    const rows = rowsOf(catalogue, name, platform);
    return rows.length > 0 ? { title: titleOf(catalogue, name), rows } : [];
  });
}

function freeName({ targets }: Manual, title: string): string {
  const taken = new Set([...targets.keys()].map((name) => name.toLowerCase()));
  let name = title;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${title} ${count}`;
  return name;
}

/** Makes the node the last in the menu of Top. */
function link(manual: Manual, node: ManualNode): void {
  const top = manual.nodes.get("Top");
  if (!top) return;
  const last = manual.nodes.get(top.menu.findLast((entry) => entry.manual === undefined)?.node ?? "") ?? top;
  last.next ??= { node: node.name };
  Object.assign(node, { up: { node: top.name }, previous: { node: last.name } });
  top.menu.push({ node: node.name });
  const { children } = manual.tree;
  const start = children.indexOf(top.start);
  const end = children.findIndex(({ type }, index) => index > start && type === "nodeStart");
  const menu = children.slice(start, end).findLast((child) => child.type === "menu");
  if (menu?.type !== "menu") return;
  const entries = menu.children;
  const at = entries.findLastIndex(({ type }) => type === "menuEntry") + 1;
  entries.splice(at, 0, {
    type: "menuEntry",
    node: node.name,
    children: [{ type: "argument", name: "node", children: [text(node.name)] }],
  });
}

function addPage(
  manual: Manual,
  sheets: readonly Sheet[],
  options: CheatSheetOptions,
  kbd?: ReturnType<typeof sharedKbd>,
): string {
  const { title = "Cheat sheet" } = options;
  const name = freeName(manual, title);
  const start: NodeStart = { type: "nodeStart", name, children: [text(name)] };
  const heading: Heading = { type: "heading", depth: 2, command: "unnumbered", children: [text(title)] };
  const section: Section = { heading, level: 1, node: name, children: [] };
  const node: ManualNode = { name, start, section, title: heading.children, menu: [], explicitMenu: false };
  const tables = sheets.flatMap(({ title, rows }) => {
    const label: Heading = { type: "heading", depth: 3, command: "heading", children: [text(title)] };
    return [...(sheets.length > 1 ? [label] : []), tableOf(rows, options.words, kbd)];
  });
  const sheet: RootContent = {
    type: "environment",
    command: "cheatsheet",
    children: tables,
    data: { fromKeymap: true },
  };
  if (manual.nodes.size === 0) {
    // Text before the first node would become part of it.
    const top: NodeStart = { type: "nodeStart", name: "Top", children: [text("Top")] };
    manual.tree.children.unshift(top);
    manual.nodes.set("Top", { name: "Top", start: top, menu: [], explicitMenu: false });
    manual.targets.set("Top", { element: top, node: "Top" });
  }
  manual.tree.children.push(start, heading, sheet);
  const [first] = manual.sections;
  (first?.node === "Top" && first.level === 0 ? first.children : manual.sections).push(section);
  link(manual, node);
  manual.nodes.set(name, node);
  manual.targets.set(name, { element: start, node: name });
  return name;
}

/**
 * Adds, in place, a last node to the manual that lists every key, with one table for each map. It is a page of
 * a site, laid out for printing. Returns the node's name.
 * @throws {RangeError} if `maps` names a map that is not there.
 */
export function addCheatSheet(manual: Manual, keymap: KeymapSource, options: CheatSheetOptions = {}): string {
  return addPage(manual, sheetsOf(shownCatalogue(keymap, options.platform), options), options);
}

/**
 * `addCheatSheet`, for tables that are made already and a manual that is only rendered afterwards. Maps that inherit
 * have the same keys many times over, so those share their nodes, and each is spelled once.
 */
export const addSheets = (manual: Manual, sheets: readonly Sheet[]): string =>
  addPage(manual, sheets, {}, sharedKbd());
