import { resolve } from "node:path";
import { assetsHtml } from "../browser/assets.js";
import { remarkPlugin } from "../page/remark.js";
import type { KeybookOptions } from "../site/options.js";
import { openSite, pagesIn, type Site } from "../site/site.js";

export type { KeybookOptions };

/** The parts of a Docusaurus configuration that `withKeybook` adds to. */
export interface DocusaurusConfig {
  presets?: unknown[];
  plugins?: unknown[];
}

interface ContentOptions {
  path?: string;
  beforeDefaultRemarkPlugins?: unknown[];
}

interface BundlerConfig {
  cache?: { version?: string };
  experiments?: { cache?: { version?: string } };
}

/** The kinds of content, each with the folder that it is in by default. */
const CONTENT: Readonly<Record<string, string>> = { docs: "docs", blog: "blog", pages: "src/pages" };

/** Bundlers keep compiled pages until their cache's version changes, and know nothing of the keymap. */
function cacheSettings({ cache, experiments }: BundlerConfig, { fingerprint }: Site): BundlerConfig {
  if (experiments?.cache?.version)
    return { experiments: { cache: { version: experiments.cache.version + fingerprint } } };
  return cache?.version ? { cache: { version: cache.version + fingerprint } } : {};
}

const pluginFor = (site: Site, folders: readonly string[]) =>
  function keybook({ siteDir }: { siteDir: string }): object {
    const paths = [...folders, "i18n"].map((folder) => resolve(siteDir, folder));
    return {
      name: "keybook",
      getPathsToWatch: () => paths.map((path) => `${path}/**/*.{md,mdx}`),
      // Compiled pages are cached, so the check reads the files, and not what remark is given.
      async loadContent() {
        site.check(paths.flatMap(pagesIn));
        if (process.env.NODE_ENV === "production") site.failIfWrong();
      },
      configureWebpack: (config: BundlerConfig) => cacheSettings(config, site),
      injectHtmlTags: () => ({ headTags: [assetsHtml(site.views)] }),
    };
  };

/**
 * Adds Keybook to a Docusaurus configuration: its plugin, and its Markdown syntax in the docs, blog and pages of the
 * classic preset and of each content plugin. The keymap's path counts from the folder that Docusaurus is run in.
 */
export async function withKeybook<Config extends DocusaurusConfig>(
  config: Config,
  options: KeybookOptions = {},
): Promise<Config> {
  const site = await openSite(options);
  const folders: string[] = [];
  function withSyntax(kind: string, content: ContentOptions = {}): ContentOptions {
    folders.push(content.path ?? CONTENT[kind] ?? kind);
    // Before the plugins that give a heading its anchor and its entry in the table of contents.
    return {
      ...content,
      beforeDefaultRemarkPlugins: [remarkPlugin(site.views), ...(content.beforeDefaultRemarkPlugins ?? [])],
    };
  }
  const presets = (config.presets ?? []).map((entry) => {
    const [name, given = {}] = [entry].flat() as [unknown, Record<string, ContentOptions | false>?];
    if (typeof name !== "string" || !/(^|preset-)classic\b/.test(name)) return entry;
    const contents = Object.keys(CONTENT).map((kind) => [
      kind,
      given[kind] === false ? false : withSyntax(kind, given[kind]),
    ]);
    return [name, { ...given, ...Object.fromEntries(contents) }];
  });
  const plugins = (config.plugins ?? []).map((entry) => {
    const [name, given] = [entry].flat() as [unknown, ContentOptions?];
    const kind =
      typeof name === "string" ? /(?:^|plugin-)content-(docs|blog|pages)\b/.exec(name)?.[1] : undefined;
    return kind ? [name, withSyntax(kind, given)] : entry;
  });
  if (folders.length === 0)
    throw new Error(
      "Keybook: this configuration has neither the classic preset nor a docs, blog or pages plugin",
    );
  return { ...config, presets, plugins: [...plugins, pluginFor(site, folders)] };
}
