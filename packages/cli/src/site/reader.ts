import type { Site, SiteOptions } from "@keybook/doc-render";
import { type HeadOptions, readerFiles, readerHead } from "@keybook/reader";
import type { LoadedManual } from "../input/manual.js";

/** The manual's options, with the reader in the head. The author's markup comes last, so that its styles win. */
export function withReader({ renderOptions }: LoadedManual, options?: HeadOptions): SiteOptions {
  const { head } = renderOptions;
  return { ...renderOptions, head: readerHead(options) + (head ? `\n${head}` : "") };
}

/** The reader's scripts, styles and data for a site. */
export const readerAssets = (site: Site, { keymap }: LoadedManual): Map<string, () => string> =>
  readerFiles(site, { keymap: keymap?.text });
