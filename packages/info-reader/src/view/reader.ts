import { UserError } from "@keybook/commands";
import type { Size } from "@keybook/terminal";
import type { Book, Content, Spelling } from "../book/book.js";
import { carryOver, type Extent, layOutPage, type Page, rowAt, rowOf } from "./page.js";

/** Lines much longer than this are hard to read. */
const MAX_WIDTH = 100;

/** A node, or a list that the reader makes, such as the contents. */
export interface Location {
  readonly book: Book;
  readonly name: string;
  readonly list?: (width: number) => Content;
}

/** What is on the screen. `top` and `point` are offsets in `page`. */
export interface View {
  readonly location: Location;
  readonly page: Page;
  readonly top: number;
  readonly point: number;
}

/** The matches of a search on a page. */
export type Highlight = (page: Page) => readonly Extent[];

export const isSameLocation = (first: Location, second: Location): boolean =>
  first.book === second.book && first.name === second.name && first.list === second.list;

/** The place in a manual, and the ways back and forward from it. It knows no keys and draws nothing. */
export class Reader {
  view: View;
  notation: Spelling;
  size: Size;
  /** The matches to show. */
  highlight: Highlight | undefined;
  /** What a search is doing, for the status line. */
  note = "";
  readonly past: View[] = [];
  readonly future: View[] = [];
  /** The nodes that were shown, the latest last. */
  seen: Location[] = [];
  private readonly pages = new Map<Book, Map<string, Page>>();

  constructor(location: Location, notation: Spelling, size: Size) {
    this.notation = notation;
    this.size = size;
    this.view = { location, page: this.pageOf(location), top: 0, point: 0 };
    this.seen.push(location);
  }

  get book(): Book {
    return this.view.location.book;
  }

  /** The rows of text, beneath the line of pointers. */
  get height(): number {
    return Math.max(this.size.rows - 1, 1);
  }

  get topRow(): number {
    return rowAt(this.view.page, this.view.top);
  }

  get pointRow(): number {
    return rowAt(this.view.page, this.view.point);
  }

  /** The top row at which the last row is at the foot of the screen. */
  get lastTopRow(): number {
    return Math.max(this.view.page.rows.length - this.height, 0);
  }

  pageOf({ book, name, list }: Location): Page {
    const { columns } = this.size;
    const width = Math.max(Math.min(columns - 1, MAX_WIDTH), 1);
    if (list) return layOutPage(list(width), columns);
    const pages = this.pages.get(book) ?? new Map<string, Page>();
    const page = pages.get(name) ?? layOutPage(book.content(name, this.notation, width), columns);
    this.pages.set(book, pages.set(name, page));
    return page;
  }

  /** Shows a view that may be of another size or notation. */
  restore({ location, page: old, top, point }: View): void {
    const page = this.pageOf(location);
    this.view = { location, page, top: carryOver(old, top, page), point: carryOver(old, point, page) };
    this.moveTo(this.view.point);
  }

  resize(size: Size): void {
    const { columns, rows } = this.size;
    if (size.columns === columns && size.rows === rows) return;
    this.size = size;
    if (size.columns !== columns) this.pages.clear();
    this.restore(this.view);
  }

  setNotation(notation: Spelling): void {
    this.notation = notation;
    this.pages.clear();
    this.restore(this.view);
  }

  /** Scrolls, taking the cursor along if it would be out of sight. */
  scrollTo(row: number): void {
    const { page } = this.view;
    const first = Math.max(0, Math.min(row, Math.max(this.lastTopRow, this.topRow)));
    const kept = Math.max(first, Math.min(this.pointRow, first + this.height - 1));
    const point = kept === this.pointRow ? this.view.point : rowOf(page, kept).start;
    this.view = { ...this.view, top: rowOf(page, first).start, point };
  }

  /** Moves the cursor. If it leaves the screen, its row is put beneath `margin` others. */
  moveTo(offset: number, margin: number = this.height >> 2): void {
    this.view = { ...this.view, point: Math.max(0, Math.min(offset, this.view.page.text.length - 1)) };
    const row = this.pointRow;
    if (row < this.topRow || row >= this.topRow + this.height) this.scrollTo(row - margin);
  }

  /** Shows a location from its start, with no trace in the history. */
  show(location: Location): void {
    this.view = { location, page: this.pageOf(location), top: 0, point: 0 };
  }

  /** Records that the present view was reached from another. */
  cameFrom(view: View): void {
    const { location } = this.view;
    this.past.push(view);
    this.future.length = 0;
    if (!location.list)
      this.seen = [...this.seen.filter((each) => !isSameLocation(each, location)), location];
  }

  /** Goes to a location, or to an id in it. */
  visit(location: Location, id = ""): void {
    const from = this.view;
    const isSame = isSameLocation(from.location, location);
    if (!isSame) this.show(location);
    const margin = Math.min(2, this.height - 1);
    this.moveTo(this.view.page.marks.get(id) ?? 0, margin);
    if (!isSame) this.scrollTo(this.pointRow - margin);
    this.highlight = undefined;
    if (!isSame || from.point !== this.view.point) this.cameFrom(from);
  }

  travel(direction: "back" | "forward"): void {
    const [from, to] = direction === "back" ? [this.past, this.future] : [this.future, this.past];
    const view = from.pop();
    if (!view) throw new UserError(`There is nothing to go ${direction} to`);
    to.push(this.view);
    this.restore(view);
  }
}
