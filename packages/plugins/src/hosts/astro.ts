import { fileURLToPath } from "node:url";
import { scriptFor } from "../browser/script.js";
import { stylesFor } from "../browser/styles.js";
import { remarkPlugin } from "../page/remark.js";
import type { KeybookOptions } from "../site/options.js";
import { type Logger, openSite, pageAt, pagesIn, type Site } from "../site/site.js";

export type { KeybookOptions };

/** What the integration uses of Astro's `astro:config:setup`. */
export interface AstroSetup {
  command: string;
  config: { root: URL; srcDir: URL };
  logger: Logger;
  updateConfig(config: object): unknown;
  addWatchFile(path: string): void;
  injectScript(stage: "head-inline" | "page-ssr", content: string): void;
}

export interface AstroIntegration {
  name: string;
  hooks: { "astro:config:setup"(setup: AstroSetup): Promise<void> };
}

const STYLESHEET = "virtual:keybook.css";

const stylesheetPlugin = ({ views }: Site): object => ({
  name: "keybook",
  resolveId: (id: string) => (id === STYLESHEET ? `\0${id}` : undefined),
  load: (id: string) => (id === `\0${STYLESHEET}` ? stylesFor(views) : undefined),
});

/** The integration for Astro, with or without Starlight. The keymap's path counts from the project's root. */
export function keybook(options: KeybookOptions = {}): AstroIntegration {
  async function setUp({
    command,
    config,
    logger,
    updateConfig,
    addWatchFile,
    injectScript,
  }: AstroSetup): Promise<void> {
    const site = await openSite(options, fileURLToPath(config.root), logger);
    // Astro keeps rendered pages between builds, so the check reads the files, and not what remark is given.
    if (command === "build" || command === "dev") site.check(pagesIn(fileURLToPath(config.srcDir)));
    if (command === "build") site.failIfWrong();
    const recheck = (path: string): void => site.check([pageAt(path) ?? []].flat());
    updateConfig({
      // It renders them anew when its configuration changes, of which the fingerprint is a part.
      markdown: {
        remarkPlugins: [
          [
            remarkPlugin(site.views, command === "dev" ? recheck : undefined),
            { fingerprint: site.fingerprint },
          ],
        ],
      },
      vite: { plugins: [stylesheetPlugin(site)] },
    });
    for (const file of site.files) addWatchFile(file);
    injectScript("page-ssr", `import "${STYLESHEET}";`);
    if (site.views.all.length > 1) injectScript("head-inline", scriptFor(site.views));
  }
  return { name: "keybook", hooks: { "astro:config:setup": setUp } };
}

export default keybook;
