import { didYouMean } from "@keybook/keymap/internal";
import type { Diagnostic } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import type { Catalogue } from "./catalogue.js";
import { diagnosticAt } from "./report.js";

export const isKeymapMarkup = ({ type }: Nodes): boolean =>
  type === "keyFor" || type === "keyTable" || type === "keymapScope";

/** The error in a `@keyfor`, `@keytable` or `@keymap` that names what the keymaps lack. An empty name is the parser's to report. */
export function faultOfMarkup(node: Nodes, catalogue: Catalogue, file: string): Diagnostic | undefined {
  if (node.type === "keyFor" && node.command && !catalogue.knows(node.command)) {
    const message = `There is no command "${node.command}"${didYouMean(node.command, catalogue.commands())}`;
    return diagnosticAt(node, file, "error", "unknown-command", message);
  }
  const { keymaps } = catalogue.file;
  if (
    (node.type === "keyTable" || node.type === "keymapScope") &&
    node.map &&
    !keymaps.has(catalogue.counterpart(node.map))
  ) {
    const message = `There is no keymap "${node.map}"${didYouMean(node.map, keymaps.keys())}`;
    return diagnosticAt(node, file, "error", "unknown-keymap", message);
  }
  return undefined;
}
