import type { Book, Content, IndexEntry, Link, Place, Pointers, Spelling } from "../book/book.js";
import { textOf } from "../book/text.js";
import { type Body, bodyOf, isIndexNode } from "./body.js";
import { manualNameOf, readInfoFile } from "./file.js";
import { keyPieces } from "./keys.js";
import { linesOf } from "./pieces.js";
import { crossReferences, menuItems, type Reference } from "./references.js";
import { pointersOf, unquoted } from "./sections.js";
import { Structure } from "./structure.js";
import { footnotePieces, stylePieces, urlPieces } from "./styles.js";

/** The ids of places in a node. An index names lines, and counts the node's header as the first. */
const lineId = (line: number | undefined): string => (line === undefined ? "" : `line ${line}`);
const anchorId = (name: string): string => `anchor ${name}`;

/** An Info manual. Its text is already filled, so it is the same at any width. */
export class InfoBook implements Book {
  readonly name: string;
  readonly path: string;
  readonly order: readonly string[];
  readonly top: string;
  private readonly structure: Structure;
  private readonly bodies = new Map<string, Body>();

  /** @throws {InfoError} if the main file cannot be read. Parts are read, and may fail, when they are needed. */
  constructor(path: string, main: Buffer = readInfoFile(path)) {
    this.name = manualNameOf(path);
    this.path = path;
    this.structure = new Structure(path, main);
    this.order = this.structure.order;
    this.top = this.order.find((name) => name.toLowerCase() === "top") ?? this.order[0] ?? "Top";
  }

  names(): string[] {
    return [...this.order, ...this.structure.anchors.keys()];
  }

  locate(name: string): Place | undefined {
    if (this.structure.has(name)) return { node: name, id: "" };
    const anchor = this.structure.anchors.get(name);
    return anchor && { node: anchor.node, id: anchorId(name) };
  }

  pointers(node: string): Pointers {
    return pointersOf(this.structure.node(node));
  }

  label(node: string): string {
    return node;
  }

  title(node: string): string {
    return /^(\S.*)\n([*=.-])\2+(?:\n|$)/.exec(this.body(node).text)?.[1] ?? node;
  }

  content(node: string, notation: Spelling): Content {
    const { text, skipped, isIndex } = this.body(node);
    const links = [...menuItems(text, isIndex), ...crossReferences(text)].map((reference) => ({
      start: reference.start,
      end: reference.end,
      link: this.linkOf(reference),
    }));
    const notes = footnotePieces(text, (number) => {
      const place = this.locate(`${node}-Footnote-${number}`);
      return place && { type: "node", ...place };
    });
    const pieces = [
      ...links,
      ...notes,
      ...urlPieces(text),
      ...keyPieces(text, notation),
      ...stylePieces(text),
    ];
    const lines = linesOf(text, pieces).map((spans) =>
      spans.map((span) => ({ ...span, text: unquoted(span.text) })),
    );
    const marks = new Map(lines.map((_, index) => [lineId(index + skipped), index]));
    const { bytes } = this.structure.node(node);
    for (const [name, anchor] of this.structure.anchors) {
      if (anchor.node !== node) continue;
      const linesBefore = bytes.toString("latin1", 0, anchor.distance).split("\n").length - 1;
      marks.set(anchorId(name), Math.max(linesBefore - skipped, 0));
    }
    return { lines, marks };
  }

  searchText(node: string, notation: Spelling): string {
    const { text } = this.body(node);
    return unquoted(notation ? linesOf(text, keyPieces(text, notation)).map(textOf).join("\n") : text);
  }

  indexEntries(): IndexEntry[] {
    const indices = this.order.filter((node) => isIndexNode(node, this.structure.node(node).bytes));
    return indices.flatMap((index) => {
      const { text } = this.body(index);
      return menuItems(text, true).flatMap((reference) => {
        const link = this.linkOf(reference);
        // A number tells entries with the same text apart.
        const topic = unquoted(text.slice(reference.start, reference.end)).replace(/ <\d+>$/, "");
        return link.type === "node" ? { text: topic, node: link.node, id: link.id } : [];
      });
    });
  }

  private linkOf({ address: { manual = "", node }, line }: Reference): Link {
    const place = manual === "" ? this.locate(node) : undefined;
    return place
      ? { type: "node", node: place.node, id: place.id || lineId(line) }
      : { type: "manual", manual, node };
  }

  private body(node: string): Body {
    const known = this.bodies.get(node);
    if (known) return known;
    const { bytes } = this.structure.node(node);
    const body = bodyOf(this.structure.decode(bytes), isIndexNode(node, bytes));
    this.bodies.set(node, body);
    return body;
  }
}
