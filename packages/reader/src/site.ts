/**
 * Gives the text that stands for a keystroke. `key` is in Emacs notation, or is modifiers alone (`C-M-`);
 * `written` is the source's spelling.
 */
export type KeySpeller = (key: string, written: string) => string;

/** A line of the table of contents. */
export interface ReaderContentsEntry {
  readonly title: string;
  /** Empty for a line that is no link. */
  readonly href: string;
  readonly children: readonly ReaderContentsEntry[];
}

export interface ReaderPage {
  readonly path: string;
  readonly title: string;
  /** The names of the nodes on it. */
  readonly nodes: readonly string[];
  /** The id of each of those nodes. Without them, a node is at the top of its page. */
  readonly ids?: readonly string[] | undefined;
  /** Its words without markup, divided at its headings. */
  sections(): readonly { readonly title: string; readonly href: string; readonly text: string }[];
}

/**
 * A manual as plain data, such as the `Site` of `@keybook/doc-render`. All of its pages are in one folder.
 * Keys that were put in a title or a text by `spell` follow the notation switch, and are found in any notation.
 */
export interface ReaderSite {
  contents(spell: KeySpeller): readonly ReaderContentsEntry[];
  pages(spell: KeySpeller): readonly ReaderPage[];
  indexEntries(spell: KeySpeller): readonly { readonly text: string; readonly href: string }[];
}
