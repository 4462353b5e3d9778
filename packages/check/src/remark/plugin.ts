import type { KeymapSource, ManualNotation } from "@keybook/markup";
import { addKeyMarkup, showAs, showMarkup, shownCatalogue, walk, writtenOf } from "@keybook/markup/internal";
import type { Diagnostic } from "@keybook/texinfo";
import type { Root } from "mdast";
import type { Plugin } from "unified";
import type { Point } from "unist";
import type { VFile } from "vfile";
import { checkKeys } from "../check.js";

export interface RemarkKeysOptions {
  /** How keys are spelled. Default: the keymap file's notation, or else `emacs`. */
  notation?: ManualNotation | undefined;
  /** Gives `@keyfor` and `@keytable` their keys, and checks what the text says that keys do. */
  keymap?: KeymapSource | undefined;
}

function diagnose(tree: Root, keymap: KeymapSource | undefined): Diagnostic[] {
  const diagnostics = keymap ? checkKeys(tree, { keymap }).diagnostics : [];
  const report = (
    severity: Diagnostic["severity"],
    place: Point | undefined,
    rule: string,
    message: string,
  ): void =>
    void diagnostics.push({
      file: "",
      line: place?.line ?? 1,
      column: place?.column ?? 1,
      severity,
      rule,
      message,
    });
  walk(tree, (node) => {
    for (const { severity, place, rule, message } of writtenOf(node).faults ?? [])
      report(severity, place, rule, message);
    if (keymap || (node.type !== "keyFor" && node.type !== "keyTable")) return;
    report(
      "warning",
      node.position?.start,
      "no-keymap",
      `@${node.type.toLowerCase()} needs a keymap, and none was given`,
    );
  });
  return diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
}

/**
 * Key markup for any unified pipeline. remark-rehype then gives nested `<kbd>` in the notation, and
 * remark-stringify gives the markup back as it was written. Faults become messages of the file, and never throw.
 */
export const remarkKeys: Plugin<[(RemarkKeysOptions | undefined)?], Root> = function (options = {}) {
  const { keymap } = options;
  const notation =
    options.notation ?? (keymap && "active" in keymap ? keymap.notation : undefined) ?? "emacs";
  const platform = notation === "mac" ? "mac" : undefined;
  addKeyMarkup(this);
  return (tree: Root, file: VFile): undefined => {
    for (const { line, column, severity, rule, message } of diagnose(tree, keymap)) {
      file.message(message, { place: { line, column }, ruleId: rule, source: "keybook" }).fatal =
        severity === "error";
    }
    const catalogue = keymap && shownCatalogue(keymap, platform);
    for (const [node, shown] of showMarkup(tree, { notation, platform, catalogue })) showAs(node, shown);
  };
};
