import { formatKeys, type Keys, type Notation, type NotationName, parseKeys } from "@keybook/core";
import type { KeymapSource } from "@keybook/markup";
import { shownCatalogue, tableOf, text, textOf } from "@keybook/markup/internal";
import type { Nodes, PhrasingContent, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown } from "mdast-util-to-markdown";
import { type CheatSheetOptions, sheetsOf } from "./cheat-sheet.js";

export interface KeymapTextOptions extends CheatSheetOptions {
  /** How keys are spelled. Default: the keymap file's notation, or else `emacs`. */
  notation?: NotationName | Notation | undefined;
}

/** Puts HTML's `<kbd>` in place of key markup, since any reader of Markdown shows that. */
function withHtmlKeys(node: Nodes, show: (keys: Keys) => string): void {
  if (node.type !== "tableCell") {
    if ("children" in node) for (const child of node.children) withHtmlKeys(child, show);
    return;
  }
  node.children = node.children.flatMap((child): PhrasingContent[] => {
    if (child.type !== "kbd") return [child];
    const shown = show(parseKeys(textOf(child)));
    // Alone in `<kbd>`, a capital letter is the label on the key.
    const label = shown.replace(/(?<=^| )\p{Lu}(?= |$)/gu, (letter) =>
      textOf(child).split(" ").includes(letter) ? `S-${letter.toLowerCase()}` : letter,
    );
    return [{ type: "html", value: "<kbd>" }, text(label), { type: "html", value: "</kbd>" }];
  });
}

/**
 * Writes keymaps as a reference in GitHub's Markdown, with a table for each map. The default title is "Keys".
 * @throws {RangeError} if `maps` names a map that is not there.
 */
export function keymapToMarkdown(keymap: KeymapSource, options: KeymapTextOptions = {}): string {
  const catalogue = shownCatalogue(keymap, options.platform);
  const { title = "Keys", notation = catalogue.file.notation, platform } = options;
  const children = sheetsOf(catalogue, options).flatMap((sheet): RootContent[] => [
    { type: "heading", depth: 2, children: [text(sheet.title)] },
    tableOf(sheet.rows, options.words),
  ]);
  const root: Nodes = {
    type: "root",
    children: [{ type: "heading", depth: 1, children: [text(title)] }, ...children],
  };
  withHtmlKeys(root, (keys) => formatKeys(keys, notation, { platform }));
  return toMarkdown(root, { extensions: [gfmToMarkdown({ tablePipeAlign: false })] });
}
