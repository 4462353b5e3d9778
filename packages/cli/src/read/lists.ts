import type { TextLink, TextSpan } from "@keybook/doc-render";
import { fitLine, lineWidth, wrapLine } from "@keybook/terminal";
import { nameOf } from "@keybook/texinfo";
import { printable } from "../terminal/print.js";
import type { Book } from "./book.js";
import type { Context, Handlers } from "./context.js";
import type { Content } from "./page.js";
import type { Reader } from "./reader.js";

/** A line of a list that the reader makes. */
export interface Item {
  readonly label: string;
  readonly link: TextLink;
  readonly depth?: number;
  /** For a second column. */
  readonly note?: string;
}

const plain = (spans: readonly { text: string }[]): string => spans.map(({ text }) => text).join("");

export function heading(title: string, rule = "*"): TextSpan[][] {
  const text = printable(title);
  return [[{ text, style: "heading" }], [{ text: rule.repeat(lineWidth(text)), style: "heading" }], []];
}

/** Spans, with wrapped text that starts at a column beside or beneath them. */
export function columns(left: TextSpan[], right: string, column: number, width: number): TextSpan[][] {
  const gap = column - lineWidth(plain(left));
  const lines = right ? wrapLine(printable(right), Math.max(width - column, 10)).map(plain) : [];
  const beside = gap > 1 ? [{ text: " ".repeat(gap) + (lines.shift() ?? "") }] : [];
  return [[...left, ...beside], ...lines.map((line) => [{ text: " ".repeat(column) + line }])];
}

/** Shows links as a menu, with the cursor on the one that leads to `current`. */
export function showList(reader: Reader, title: string, items: readonly Item[], current?: string): void {
  function list(width: number): Content {
    const lines = heading(title);
    for (const { label, link, depth = 0, note = "" } of items) {
      const lead = `${"  ".repeat(depth)}* `;
      const text = plain(fitLine(printable(label), Math.max(width - lead.length, 10))).trimEnd();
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
    const { up, title, section } = book.node(name) ?? {};
    const depth = up && !up.manual && up.node !== book.top ? (depths.get(up.node) ?? -1) + 1 : 0;
    depths.set(name, depth);
    const label = [section?.heading.number, (title && nameOf(title)) || name].filter(Boolean).join(" ");
    return { label, depth, link: { type: "node", node: name, id: "" } };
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
