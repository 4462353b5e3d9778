import { fitLine, lineWidth, wrapLine } from "@keybook/terminal";
import type { Book, Content, Link, TextSpan } from "../book/book.js";
import { printable, textOf } from "../book/text.js";
import type { Reader } from "../view/reader.js";
import type { Context, Handlers } from "./context.js";

/** A line of a list that the reader makes. */
export interface Item {
  readonly label: string;
  readonly link: Link;
  readonly depth?: number;
  /** For a second column. */
  readonly note?: string;
}

export function heading(title: string, rule = "*"): TextSpan[][] {
  const text = printable(title);
  return [[{ text, style: "heading" }], [{ text: rule.repeat(lineWidth(text)), style: "heading" }], []];
}

/** Spans, with wrapped text that starts at a column beside or beneath them. */
export function columns(left: TextSpan[], right: string, column: number, width: number): TextSpan[][] {
  const gap = column - lineWidth(textOf(left));
  const lines = right ? wrapLine(printable(right), Math.max(width - column, 10)).map(textOf) : [];
  const beside = gap > 1 ? [{ text: " ".repeat(gap) + (lines.shift() ?? "") }] : [];
  return [[...left, ...beside], ...lines.map((line) => [{ text: " ".repeat(column) + line }])];
}

/** Shows links as a menu, with the cursor on the one that leads to `current`. */
export function showList(reader: Reader, title: string, items: readonly Item[], current?: string): void {
  function list(width: number): Content {
    const lines = heading(title);
    for (const { label, link, depth = 0, note = "" } of items) {
      const lead = `${"  ".repeat(depth)}* `;
      const text = textOf(fitLine(printable(label), Math.max(width - lead.length, 10))).trimEnd();
      lines.push(...columns([{ text: lead }, { text, link }], note, width >> 1, width));
    }
    return { lines, marks: new Map() };
  }
  reader.visit({ book: reader.book, name: title, list });
  const { links } = reader.view.page;
  const start = links.find(({ link }) => link.type === "node" && link.node === current) ?? links[0];
  reader.moveTo(start?.start ?? 0);
}

function contents(book: Book): Item[] {
  const depths = new Map<string, number>();
  return book.order.map((name) => {
    const { up } = book.pointers(name);
    const depth = up && !up.manual && up.node !== book.top ? (depths.get(up.node) ?? -1) + 1 : 0;
    depths.set(name, depth);
    return { label: book.title(name), depth, link: { type: "node", node: name, id: "" } };
  });
}

export function listCommands({ reader }: Context): Handlers {
  return {
    "list-contents": () => showList(reader, "Contents", contents(reader.book), reader.view.location.name),
    "list-history"() {
      const items = reader.seen.toReversed().map(
        ({ book, name }): Item =>
          book === reader.book
            ? { label: book.label(name), link: { type: "node", node: name, id: "" } }
            : {
                label: `(${book.name}) ${book.label(name)}`,
                link: { type: "manual", manual: book.name, node: name },
              },
      );
      showList(reader, "History", items);
    },
  };
}
