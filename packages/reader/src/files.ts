import { SCRIPTS, STYLES } from "./assets.js";
import {
  type Line,
  type Lookup,
  markKey,
  type Outline,
  REGISTRY,
  type Section,
  STYLESHEET,
  scriptPath,
  VERSION,
} from "./format.js";
import type { ReaderContentsEntry, ReaderPage, ReaderSite } from "./site.js";

const PAGES_PER_SHARD = 128;

export interface ReaderOptions {
  /** The text of a keymap file. With it, readers can press a key to reach its documentation. */
  readonly keymap?: string | undefined;
}

/** Pages opened from `file://` cannot fetch, so data comes as a script. */
const dataScript = (name: string, value: unknown): string =>
  `(self.${REGISTRY}??={})["${name}"]=${JSON.stringify({ version: VERSION, value })};\n`;

const lineOf = ({ title, href, children }: ReaderContentsEntry): Line =>
  children.length > 0 ? [title, href, children.map(lineOf)] : [title, href];

function lookupOf(site: ReaderSite, pages: readonly ReaderPage[]): Lookup {
  const numbers = new Map(pages.map(({ path }, index) => [path, index]));
  const entries: [string, number, string][] = [];
  for (const { text, href } of site.indexEntries(markKey)) {
    const [path = ""] = href.split("#", 1);
    const page = numbers.get(path);
    if (page === undefined) throw new RangeError(`The index entry "${text}" leads to no page: "${href}"`);
    entries.push([text, page, href.slice(path.length)]);
  }
  return { pages: pages.map(({ path, title, nodes }) => [path, title, ...nodes]), entries };
}

const sectionsOf = (page: ReaderPage): Section[] =>
  page.sections().map(({ title, href, text }) => [title, href, text]);

/**
 * The files that go beside the pages, by path. Each is made when its function is called, and not kept.
 * The text is stored as it is and scanned in the browser, so the files grow in step with the manual.
 */
export function readerFiles(site: ReaderSite, options: ReaderOptions = {}): Map<string, () => string> {
  const { keymap } = options;
  const pages = site.pages(markKey);
  const shards = Math.ceil(pages.length / PAGES_PER_SHARD);
  const files = new Map([[STYLESHEET, () => STYLES.reader]]);
  const addData = (name: string, make: () => unknown): void => {
    files.set(scriptPath(name), () => dataScript(name, make()));
  };
  for (const name of ["reader", "prompts", "highlight", "languages"] as const) {
    files.set(scriptPath(name), () => SCRIPTS[name]);
  }
  addData("outline", (): Outline => {
    return { contents: site.contents(markKey).map(lineOf), shards, hasKeymap: keymap !== undefined };
  });
  addData("lookup", () => lookupOf(site, pages));
  for (let shard = 0; shard < shards; shard++) {
    const start = shard * PAGES_PER_SHARD;
    addData(`text-${shard}`, () => pages.slice(start, start + PAGES_PER_SHARD).flatMap(sectionsOf));
  }
  if (keymap !== undefined) {
    files.set(scriptPath("bindings"), () => SCRIPTS.bindings);
    addData("keymap", () => keymap);
  }
  return files;
}
