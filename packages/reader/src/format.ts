// What the build writes and the browser reads.

/** Of the data files. A page refuses those of another version, as a cache may hold. */
export const VERSION = 1;

/** The property of `window` under which each script leaves what it has, by its name. */
export const REGISTRY = "keybookReader";

/** No page's name has a dot before its extension, so these names are always free. */
export const scriptPath = (name: string): string => `site.${name}.js`;
export const STYLESHEET = "site.reader.css";

export type Line = readonly [title: string, href: string, children?: readonly Line[]];
export type Section = readonly [title: string, href: string, text: string];

/** What every page loads. */
export interface Outline {
  readonly contents: readonly Line[];
  /** The number of files of text. */
  readonly shards: number;
  readonly hasKeymap: boolean;
}

export interface Lookup {
  readonly pages: readonly (readonly [path: string, title: string, ...nodes: string[]])[];
  /** The id of each node that is not the first on its page. */
  readonly ids?: readonly (readonly [node: string, id: string])[];
  /** `page` is an index in `pages`. */
  readonly entries: readonly (readonly [text: string, page: number, fragment: string])[];
}

// Unicode keeps these noncharacters for a program's own use.
export const MARKED_KEY: RegExp = /\uFDD0([^\uFDD0-\uFDD2]+)\uFDD1([^\uFDD0-\uFDD2]*)\uFDD2/g;

/** Puts a keystroke in plain text so that `MARKED_KEY` finds it again. */
export const markKey = (key: string, written: string): string =>
  `\uFDD0${key}\uFDD1${written === key ? "" : written}\uFDD2`;
