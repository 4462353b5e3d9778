import { SCRIPTS, STYLES } from "./assets.js";
import {
  type Line,
  type Lookup,
  markKey,
  type Outline,
  REGISTRY,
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
const dataScript = (name: string, expression: string): string =>
  `(self.${REGISTRY}??={})["${name}"]={"version":${VERSION},"value":${expression}};\n`;

/** Besides a template's own signs: a carriage return, which it would change, and surrogates, which UTF-8 might. */
const SPECIAL_IN_TEMPLATE = /[\\`$\r\ud800-\udfff]/g;

const escaped = (unit: string): string =>
  /[\\`$]/.test(unit) ? `\\${unit}` : `\\u{${unit.charCodeAt(0).toString(16)}}`;

/** Prose has many newlines and quotation marks, which a template takes as they are. It is also quicker to write. */
const literal = (text: string): string => `\`${text.replace(SPECIAL_IN_TEMPLATE, escaped)}\``;

const lineOf = ({ title, href, children }: ReaderContentsEntry): Line =>
  children.length > 0 ? [title, href, children.map(lineOf)] : [title, href];

function lookupOf(site: ReaderSite, pages: readonly ReaderPage[]): Lookup {
  const numbers = new Map(pages.map(({ path }, index) => [path, index]));
  const entries: [string, number, string][] = [];
  for (const { text, href } of site.indexEntries(markKey)) {
    const hash = href.indexOf("#");
    const path = hash < 0 ? href : href.slice(0, hash);
    const page = numbers.get(path);
    if (page === undefined) throw new RangeError(`The index entry "${text}" leads to no page: "${href}"`);
    entries.push([text, page, href.slice(path.length)]);
  }
  const ids = pages.flatMap(
    (page) => page.ids?.map((id, index) => [page.nodes[index] ?? "", id] as const).slice(1) ?? [],
  );
  return {
    pages: pages.map(({ path, title, nodes }) => [path, title, ...nodes]),
    ...(ids.length > 0 && { ids }),
    entries,
  };
}

/** An expression for the `Section`s of some pages. */
function sectionsOf(pages: readonly ReaderPage[]): string {
  let sections = "";
  for (const page of pages) {
    for (const { title, href, text } of page.sections()) {
      sections += `[${JSON.stringify(title)},${JSON.stringify(href)},${literal(text)}],`;
    }
  }
  return `[${sections}]`;
}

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
    files.set(scriptPath(name), () => dataScript(name, JSON.stringify(make())));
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
    const name = `text-${shard}`;
    files.set(scriptPath(name), () =>
      dataScript(name, sectionsOf(pages.slice(start, start + PAGES_PER_SHARD))),
    );
  }
  if (keymap !== undefined) {
    files.set(scriptPath("bindings"), () => SCRIPTS.bindings);
    addData("keymap", () => keymap);
  }
  return files;
}
