import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "@keybook/commands";
import type { Call } from "../args/parse.js";
import { loadSettings } from "../config/settings.js";
import { describeError, InputError } from "../errors.js";
import { shortPath, statOf } from "../paths.js";
import { type Book, loadBook } from "./book.js";

/** The flags that are not about the first manual alone. */
const SHARED_FLAGS = ["safe", "no-config", "include", "define", "undefine"];
const EXTENSIONS = [".texi", ".texinfo", ".txi", ".md"];

/** The manuals that have been opened. */
export class Library {
  readonly books: Book[];
  private readonly flags: Call["flags"];

  constructor(first: Book, call: Call) {
    this.books = [first];
    this.flags = call.flags.filter(([name]) => SHARED_FLAGS.includes(name));
    // What is safe by its configuration file must not lead to a manual that is not.
    if (first.loaded.settings.safe) this.flags.push(["safe", true]);
  }

  /** Reads a manual afresh. @throws {UserError} if it cannot be read. */
  async open(path: string): Promise<Book> {
    try {
      const book = await loadBook(await loadSettings({ operands: [path], flags: this.flags }));
      this.books.unshift(book);
      return book;
    } catch (error) {
      const [fault] = error instanceof InputError ? error.diagnostics : [];
      throw new UserError(fault ? `${shortPath(fault.file)}: ${fault.message}` : describeError(error));
    }
  }

  /** The manual that a reference names: one that is open, or one whose source is near that of `from`. */
  async named(written: string, from: Book): Promise<Book | undefined> {
    const name = basename(written).replace(/\.info$/, "");
    const known = this.books.find((book) => book.name === name);
    if (known) return known;
    const { safe, include, trustedFolders } = from.loaded.settings;
    const here = dirname(from.path);
    const folders = safe ? [here, ...trustedFolders] : [here, join(here, "..", name), ...include];
    const path = folders
      .flatMap((folder) => EXTENSIONS.map((extension) => resolve(folder, name + extension)))
      .find((each) => statOf(each)?.isFile());
    return path === undefined ? undefined : this.open(path);
  }
}
