import { assetsFor } from "../browser/assets.js";
import { markdownItPlugin } from "../page/markdown-it.js";
import type { KeybookOptions } from "../site/options.js";
import { openSite, pageAt } from "../site/site.js";

export type { KeybookOptions };

/** The parts of a VitePress configuration that `withKeybook` adds to. */
interface Parts {
  head?: unknown[];
  markdown?: { config?: (md: object) => unknown };
  vite?: { plugins?: unknown[] };
}

/** Adds Keybook to a VitePress configuration. The keymap's path counts from the folder that VitePress is run in. */
export async function withKeybook<Config extends object>(
  config: Config,
  options: KeybookOptions = {},
): Promise<Config> {
  const { head = [], markdown, vite } = config as Parts;
  const site = await openSite(options);
  const plugin = markdownItPlugin(site.views, (_, env) => {
    // What markdown-it is given lacks the front matter and has the included files, so the file itself is checked.
    const { path, realPath = path } = (env ?? {}) as { path?: string; realPath?: string };
    if (realPath) site.check([pageAt(realPath) ?? []].flat());
  });
  const failing = {
    name: "keybook",
    apply: "build",
    // Every page has been read by now, so one build reports them all.
    buildEnd: () => site.failIfWrong(),
  };
  return {
    ...config,
    head: [...head, ...assetsFor(site.views).map(({ tagName, content }) => [tagName, {}, content])],
    markdown: {
      ...markdown,
      config(md: object) {
        plugin(md);
        return markdown?.config?.(md);
      },
    },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), failing] },
  };
}
