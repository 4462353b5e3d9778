import { basename, dirname, join } from "node:path";
import { tidyName } from "../book/names.js";
import { findCompressed, InfoError, readInfoFile } from "./file.js";
import { type Decode, decoderOf, nodeNameOf, type Section, sectionsOf, unquoted } from "./sections.js";

/** One of the files of a split manual, and the offset of its first node. */
interface Part {
  readonly file: string;
  readonly offset: number;
}

/** An anchor, so many bytes after the start of its node. */
export interface Anchor {
  readonly node: string;
  readonly distance: number;
}

/**
 * The nodes and anchors of an Info manual.
 *
 * The offsets in real files are often a little wrong, so no node is found by its offset: each file that is read is
 * scanned for separators, which takes a millisecond or two. The tag table says only which part to read first, and
 * how far an anchor is from the start of its node.
 */
export class Structure {
  readonly order: readonly string[];
  readonly anchors: Map<string, Anchor> = new Map();
  readonly decode: Decode;
  private readonly path: string;
  private readonly nodes = new Map<string, Section>();
  private readonly offsets = new Map<string, number>();
  private readonly unread: Set<Part>;
  private readonly parts: readonly Part[];

  /** @throws {InfoError} if the main file has no nodes, or is cut short. */
  constructor(path: string, main: Buffer) {
    this.path = path;
    this.decode = decoderOf(main);
    const sections = sectionsOf(main, this.decode);
    const table = (header: RegExp): string | undefined => {
      const section = sections.find((each) => header.test(each.header));
      return section && this.decode(section.bytes);
    };
    this.add(sections);
    this.readTags(table(/^tag table:/i) ?? "");
    this.parts = Array.from(
      table(/^indirect:/i)?.matchAll(/^(.+): *(\d+)\s*$/gm) ?? [],
      ([, file = "", at]) => ({
        file: basename(file),
        offset: Number(at),
      }),
    );
    this.unread = new Set(this.parts);
    // Without whole tags, only the parts can tell what nodes there are.
    const hasTags = this.offsets.size > 0 && table(/^end tag table/i) !== undefined;
    if (!hasTags) for (const part of this.parts) this.read(part);
    this.order = [...(hasTags && this.parts.length > 0 ? this.offsets : this.nodes).keys()];
    if (this.order.length === 0) throw new InfoError(path, "this is not an Info file: it has no nodes");
  }

  /** @throws {InfoError} if the node is listed, but is in none of the files. */
  node(name: string): Section {
    const known = this.nodes.get(name);
    if (known) return known;
    const offset = this.offsets.get(name) ?? 0;
    const likely = this.parts.findLast((part) => part.offset <= offset);
    let failure: unknown;
    for (const part of new Set([...(likely ? [likely] : []), ...this.parts])) {
      try {
        this.read(part);
      } catch (error) {
        failure ??= error;
      }
      const found = this.nodes.get(name);
      if (found) return found;
    }
    const where = likely?.file ?? "the file";
    throw (
      failure ?? new InfoError(this.path, `this manual is damaged: the node "${name}" is not in ${where}`)
    );
  }

  /** Whether the tag table lists a node, even one that has been lost. */
  has(name: string): boolean {
    return this.nodes.has(name) || this.offsets.has(name);
  }

  private add(sections: readonly Section[]): void {
    for (const section of sections) {
      const name = nodeNameOf(section);
      if (name !== undefined && !this.nodes.has(name)) this.nodes.set(name, section);
    }
  }

  private read(part: Part): void {
    if (!this.unread.has(part)) return;
    const path = findCompressed(join(dirname(this.path), part.file));
    if (!path) throw new InfoError(this.path, `this manual is incomplete: its part ${part.file} is missing`);
    this.add(sectionsOf(readInfoFile(path), this.decode));
    this.unread.delete(part);
  }

  private readTags(table: string): void {
    const tags = Array.from(
      table.matchAll(/^(Node|Ref): *(.*)\x7f(\d+)/gim),
      ([, type = "", name = "", at]) => ({
        isNode: type.toLowerCase() === "node",
        name: tidyName(unquoted(name)),
        offset: Number(at),
      }),
    );
    let owner: (typeof tags)[number] | undefined;
    for (const tag of tags) {
      if (tag.isNode) {
        owner = tag;
        this.offsets.set(tag.name, tag.offset);
      } else if (owner) {
        this.anchors.set(tag.name, { node: owner.name, distance: Math.max(tag.offset - owner.offset, 0) });
      }
    }
  }
}
