import { assetsHtml } from "../browser/assets.js";
import { type MarkdownItPlugin, markdownItPlugin } from "../page/markdown-it.js";
import type { KeybookOptions } from "../site/options.js";
import { openSite, pageAt } from "../site/site.js";

export type { KeybookOptions, MarkdownItPlugin };

export interface KeybookPlugin extends MarkdownItPlugin {
  /** The `<style>` and `<script>` for each page's `<head>`. */
  readonly head: string;
}

/**
 * Loads the keymap, and gives a plugin for `md.use`. Findings go to the console under `env.path`, and rendering a
 * page that has an error throws.
 */
export async function keybook(options: KeybookOptions = {}): Promise<KeybookPlugin> {
  const site = await openSite(options);
  const plugin = markdownItPlugin(site.views, (text, env) => {
    const { path: given } = (env ?? {}) as { path?: unknown };
    const path = typeof given === "string" ? given : "page.md";
    // The file still has the front matter that hosts take off, and so has the right line numbers.
    const stored = path === given ? pageAt(path) : undefined;
    site.check([stored?.text.includes(text) ? stored : { path, text }]);
    site.failIfWrong(path);
  });
  return Object.assign(plugin, { head: assetsHtml(site.views) });
}
