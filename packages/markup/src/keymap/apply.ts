import type { Diagnostic, Kbd, KeyFor, Manual } from "@keybook/texinfo";
import type { InlineCode, Nodes, Root, Text } from "mdast";
import { noteKeyContexts } from "../context/note.js";
import { contextOf } from "../keys/context.js";
import type { Catalogue } from "./catalogue.js";
import { shownCatalogue } from "./catalogues.js";
import { faultOfMarkup, isKeymapMarkup } from "./markup.js";
import { type KeyTableOptions, kbdOf, rowsOf, tableOf, text } from "./table.js";
import type { KeymapSource } from "./types.js";
import { walkInScope } from "./walk.js";

/** Turns a node into another in place, since titles and index entries refer to the very object. */
function become(node: Nodes, other: Nodes, command?: string): void {
  Reflect.deleteProperty(node, node.type === "keyFor" ? "command" : "map");
  Object.assign(node, other, { data: { ...other.data, fromKeymap: true, ...(command && { command }) } });
}

function keyFor(
  { command }: KeyFor,
  map: string | undefined,
  catalogue: Catalogue,
  { platform }: KeyTableOptions,
): Kbd | InlineCode | Text {
  if (!catalogue.knows(command)) return { type: "inlineCode", value: command };
  const keys = catalogue.bestKey(
    command,
    map !== undefined && catalogue.file.keymaps.has(map) ? map : undefined,
    platform,
  );
  if (keys) return kbdOf(keys, catalogue.file.notation);
  if (!catalogue.isEmacs()) {
    const title = catalogue.titleOf(command);
    return title ? text(title) : { type: "inlineCode", value: command };
  }
  // A command may be called `x` or `Home`, and its name is no key to respell.
  const name = /^[a-z]{2}[a-z\d.-]*$/.test(command)
    ? text(command)
    : { type: "inlineCode" as const, value: command };
  return { type: "kbd", children: [text("M-x "), name] };
}

/** The markup that a keymap fills in, each with the map in scope, and whether there are keys whose case it decides. */
function usesIn(subject: Manual | Root): { found: [Nodes, string | undefined][]; hasHtmlKeys: boolean } {
  const found: [Nodes, string | undefined][] = [];
  let hasHtmlKeys = false;
  walkInScope(subject, (node, map) => {
    if (isKeymapMarkup(node)) found.push([node, map]);
    else if (node.type === "kbd") hasHtmlKeys ||= contextOf(node)?.source !== undefined;
    return true;
  });
  return { found, hasHtmlKeys };
}

/** Whether `applyKeymap` could change anything. */
export function needsKeymap(subject: Manual | Root): boolean {
  const { found, hasHtmlKeys } = usesIn(subject);
  return found.length > 0 || hasHtmlKeys;
}

/** `applyKeymap`, for those who apply one keymap to many trees. `catalogueOf` is only called if it is needed. */
export function applyCatalogue(
  subject: Manual | Root,
  catalogueOf: () => Catalogue,
  options: KeyTableOptions,
): Diagnostic[] {
  const file = ("files" in subject && subject.files[0]) || "";
  const diagnostics = new Map<string, Diagnostic>();
  const { found, hasHtmlKeys } = usesIn(subject);
  if (found.length === 0 && !hasHtmlKeys) return [];
  const catalogue = catalogueOf();
  for (const [node, map] of found) {
    const fault = faultOfMarkup(node, catalogue, file);
    // A Markdown title is a copy of its heading, and so has the same faults.
    if (fault) diagnostics.set(JSON.stringify(fault), fault);
    if (node.type === "keyFor")
      become(node, keyFor(node, map && catalogue.counterpart(map), catalogue, options), node.command);
    else if (node.type === "keymapScope" && fault) node.map = "";
    else if (node.type === "keyTable") {
      const rows = rowsOf(catalogue, catalogue.counterpart(node.map), options.platform);
      become(node, rows.length > 0 ? tableOf(rows, options.words) : { type: "paragraph", children: [] });
    }
  }
  if (hasHtmlKeys && catalogue.bindsBothCases()) noteKeyContexts(subject, { keymapHasBothCases: true });
  return [...diagnostics.values()];
}

/**
 * Replaces, in place, each `@keyfor` by its command's best key and each `@keytable` by a table. A command with no
 * key is shown by its title, or for an Emacs keymap as `M-x command`. Returns an error for each command or map that
 * the keymaps lack, with an empty `file` if a bare tree names none. `checkKeys` does not report these again afterwards.
 */
export function applyKeymap(
  subject: Manual | Root,
  keymap: KeymapSource,
  options: KeyTableOptions = {},
): Diagnostic[] {
  return applyCatalogue(subject, () => shownCatalogue(keymap, options.platform), options);
}
