import { join, resolve } from "node:path";
import { checkOptions, type KeybookOptions } from "@keybook/plugins/internal";
import { fileError, reasonOf } from "../errors.js";
import { shortPath } from "../paths.js";

export interface Chapter {
  content: string;
  /** From the folder of sources. A draft has none. */
  source_path?: string | null;
  sub_items?: Item[];
}

/** A chapter, a separator or the title of a part. */
type Item = { Chapter?: Chapter } | string;

/** mdBook 0.4 has `sections`, and 0.5 has `items`. */
interface Book {
  sections?: Item[];
  items?: Item[];
}

interface Context {
  root: string;
  renderer: string;
  config: { book?: { src?: string }; preprocessor?: Record<string, Record<string, unknown> | undefined> };
}

/** What mdBook gives a preprocessor. Changes to `chapters` are changes to `book`, which is to be given back. */
export interface Request {
  book: Book;
  chapters: Chapter[];
  root: string;
  /** The folder of the chapters' files. */
  folder: string;
  isHtml: boolean;
  options: KeybookOptions;
}

const chaptersOf = (items: readonly Item[] = []): Chapter[] =>
  items.flatMap((item) =>
    typeof item === "object" && item.Chapter ? [item.Chapter, ...chaptersOf(item.Chapter.sub_items)] : [],
  );

function parse(json: string): [Context, Book] {
  try {
    const [context, book] = JSON.parse(json);
    if (typeof context.root === "string" && context.config && Array.isArray(book.items ?? book.sections))
      return [context, book];
  } catch {
    // Whatever it is, the same advice holds.
  }
  throw new Error("Standard input is not a book from mdBook: name this command in book.toml, and run mdbook");
}

export function readRequest(json: string): Request {
  const [{ root, renderer, config }, book] = parse(json);
  // These are mdBook's own settings for any preprocessor.
  const { command, before, after, renderers, optional, ...options } = config.preprocessor?.keybook ?? {};
  try {
    checkOptions(options);
  } catch (error) {
    throw fileError(shortPath(join(root, "book.toml")), "config", reasonOf(error));
  }
  const folder = resolve(root, config.book?.src ?? "src");
  return {
    book,
    chapters: chaptersOf(book.items ?? book.sections),
    root,
    folder,
    isHtml: renderer === "html",
    options,
  };
}
