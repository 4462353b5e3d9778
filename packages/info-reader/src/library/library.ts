import { basename, dirname, resolve } from "node:path";
import { UserError } from "@keybook/commands";
import type { Address, Book, Place, Spelling } from "../book/book.js";
import { findPlace, matchingEntries, parseAddress, topicsOf } from "../book/names.js";
import { directoryBook, directoryItems } from "../info/directory.js";
import { findCompressed, isFile, isInfoName, manualNameOf, readInBackground } from "../info/file.js";
import { InfoBook } from "../info/info-book.js";
import { findIn, findManual, infoFolders, listManuals } from "../info/path.js";

/** What the command gives the reader, which itself knows neither Texinfo nor Markdown. */
export interface Host {
  /** Parses a source. It calls `onProgress` as it goes, and rejects with an error that can be shown. */
  openSource(path: string, onProgress?: (file: string) => void): Promise<Book>;
  /** The end of a message about a mistyped word, or nothing when no known one is near. */
  didYouMean(word: string, known: Iterable<string>): string;
}

/** The manuals that are open, and the ways to find others. */
export class Library {
  private readonly books: Book[] = [];
  private readonly host: Host;
  private readonly readAhead = new Map<string, Buffer | undefined>();
  private readonly folders = infoFolders();

  constructor(host: Host) {
    this.host = host;
  }

  /** Makes a book the one that its name means. */
  add<Added extends Book>(book: Added): Added {
    this.books.unshift(book);
    return book;
  }

  /**
   * Decompresses on another thread the Info file that a name may mean, so that the caller can work meanwhile. For a
   * large manual, that is about an eighth of the work before the first page. It never fails, and changes no result.
   */
  async prepare(name: string): Promise<void> {
    const path = isFile(name) ? resolve(name) : findIn(this.folders, name);
    if (path) this.readAhead.set(path, await readInBackground(path));
  }

  /** Reads an Info file afresh. A part of a split manual stands for the whole. */
  openInfo(path: string): Book {
    const main = /^(.*\.info)-\d+(\.\w+)?$/.exec(path)?.[1];
    const file = resolve((main && findCompressed(main)) || path);
    const bytes = this.readAhead.get(file);
    this.readAhead.clear();
    return this.add(new InfoBook(file, bytes));
  }

  /** Reads an Info file or a source afresh. */
  async open(path: string, onProgress?: (file: string) => void): Promise<Book> {
    if (isInfoName(path) && isFile(path)) return this.openInfo(path);
    return this.add(await this.host.openSource(path, onProgress));
  }

  /** The page that lists the installed manuals. */
  directory(): Book {
    return this.books.find(({ path }) => path === "dir") ?? this.add(directoryBook(this.folders));
  }

  /** The main file of each installed manual, by name. */
  installed(): Map<string, string> {
    return listManuals(this.folders);
  }

  /** What a name on the command line means: an installed manual, `(manual)node`, or an item of the `dir` page. */
  lookUp(name: string): { book: Book; node: string } | undefined {
    const open = ({ manual, node }: Address): ReturnType<Library["lookUp"]> => {
      const book = manual === undefined ? undefined : this.findInfo(manual, this.folders);
      return book && { book, node };
    };
    const direct = open(name.startsWith("(") ? parseAddress(name) : { manual: name, node: "" });
    if (direct) return direct;
    const items = directoryItems(this.folders);
    const label = [name, ...items.keys()].find(
      (each) => items.has(each) && each.toLowerCase() === name.toLowerCase(),
    );
    const item = label === undefined ? undefined : items.get(label);
    return item && open(item);
  }

  /** The end of a message about a name that `lookUp` does not know. */
  suggestManual(name: string): string {
    return this.host.didYouMean(name, [...this.installed().keys(), ...directoryItems(this.folders).keys()]);
  }

  /** The manual that a reference names: one that is open, one that is near `from`, or an installed one. */
  async named(written: string, from: Book, onProgress?: (file: string) => void): Promise<Book> {
    const name = manualNameOf(basename(written));
    if (name.toLowerCase() === "dir") return this.directory();
    const known = this.books.find((book) => book.name === name);
    if (known) return known;
    const source = from.findSource?.(name);
    if (source) return this.open(source, onProgress);
    const isBesideInfo = from instanceof InfoBook && from.path !== "dir";
    const book = this.findInfo(written, isBesideInfo ? [dirname(from.path), ...this.folders] : this.folders);
    if (book) return book;
    if (!from.findSource) throw new UserError(`The manual "${written}" is not installed`);
    throw new UserError(`The source of the manual "${written}" is not near this one's, nor is it installed`);
  }

  /** Where a name leads: to a node or anchor, or else to the index entry of that very text. */
  place(book: Book, name: string, notation: Spelling): Place {
    const place = findPlace(book, name, notation);
    if (place) return place;
    const [entry] = matchingEntries(topicsOf(book, notation), name);
    if (entry?.text.toLowerCase() === name.toLowerCase()) return entry;
    throw new UserError(`${book.name} has no node "${name}"${this.host.didYouMean(name, book.names())}`);
  }

  private findInfo(name: string, folders: readonly string[]): Book | undefined {
    if (name === "dir") return this.directory();
    const path = findManual(name, folders);
    return path === undefined ? undefined : this.openInfo(path);
  }
}
