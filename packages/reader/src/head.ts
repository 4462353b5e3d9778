import { SCRIPTS, STYLES } from "./assets.js";
import { STYLESHEET, scriptPath } from "./format.js";

export interface HeadOptions {
  /**
   * For a manual that is one page: the markup holds the two switches and the copy buttons itself, and needs no
   * other file. Default: `false`.
   */
  readonly inline?: boolean | undefined;
}

/** Markup for every page's `<head>`, after its stylesheet. It names the files of `readerFiles`. */
export function readerHead(options: HeadOptions = {}): string {
  if (options.inline) return `<style>${STYLES.single}</style>\n<script>${SCRIPTS.single}</script>`;
  // Neither is deferred: the theme, the keys and the sidebar must be right in the first paint.
  const scripts = ["outline", "reader"].map((name) => `<script src="${scriptPath(name)}"></script>`);
  return [`<link rel="stylesheet" href="${STYLESHEET}">`, ...scripts].join("\n");
}
