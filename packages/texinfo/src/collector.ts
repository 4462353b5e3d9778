import type { Heading, PhrasingContent } from "mdast";
import type { Position } from "unist";
import type { Index, IndexedEntry, ManualNode, Metadata, Target } from "./manual.js";
import { Outline } from "./outline.js";
import { formerNameOf } from "./phrasing.js";
import type { Reporter } from "./reporter.js";
import type { Address, Argument, Float, IndexEntry, Menu, NodeStart } from "./tree.js";

export const STANDARD_INDICES: readonly string[] = ["cp", "fn", "vr", "ky", "pg", "tp"];

/** Gathers the manual's structure as the parser meets its parts. */
export class Collector {
  readonly metadata: Metadata = { settings: new Map() };
  readonly nodes: Map<string, ManualNode> = new Map();
  readonly targets: Map<string, Target> = new Map();
  readonly floats: Float[] = [];
  readonly indices: Map<string, Index> = new Map();
  readonly entries: IndexedEntry[] = [];
  /** Everything that names a target: cross-references, menu entries and node pointers. */
  references: (Address & { position?: Position | undefined; children?: Argument[] })[] = [];
  readonly menus: Menu[] = [];
  /** The nodes whose pointers are written out. */
  readonly explicitPointers: Set<ManualNode> = new Set();
  readonly outline: Outline;
  node: ManualNode | undefined = undefined;
  /** The title to use when there is no `@settitle`. */
  fallbackTitle: PhrasingContent[] | undefined = undefined;
  private readonly report: Reporter;

  constructor(report: Reporter) {
    this.report = report;
    this.outline = new Outline(report);
    for (const name of STANDARD_INDICES) {
      this.indices.set(name, { code: name !== "cp", entries: [] });
    }
  }

  /** Registers a name, unless it is empty or taken. `written` is the text that gives the name. */
  addTarget(name: string, element: Target["element"], written: readonly PhrasingContent[]): boolean {
    const earlier = this.targets.get(name)?.element.position;
    if (!name) {
      this.report.error(element.position, "missing-argument", "A node or anchor needs a name");
    } else if (earlier) {
      const place = `${earlier.file}:${earlier.start.line}`;
      this.report.error(element.position, "duplicate-name", `"${name}" is already defined at ${place}`);
    } else {
      const target: Target = { element, node: element.type === "nodeStart" ? name : this.node?.name };
      const formerName = formerNameOf(written);
      if (formerName !== name && name !== "Top") target.formerName = formerName;
      this.targets.set(name, target);
    }
    return Boolean(name) && !earlier;
  }

  addNode(start: NodeStart): ManualNode | undefined {
    if (!this.addTarget(start.name, start, start.children)) return undefined;
    this.node = { name: start.name, start, menu: [], explicitMenu: false };
    this.nodes.set(start.name, this.node);
    return this.node;
  }

  addSection(heading: Heading, level: number): void {
    const section = this.outline.add(heading, level, this.node?.name);
    if (heading.command === "top" && heading.children.length > 0) this.fallbackTitle = heading.children;
    if (!this.node || this.node.section || heading.command === "part") return;
    this.node.section = section;
    this.node.title = heading.children;
  }

  addIndexEntry(element: IndexEntry): IndexEntry {
    this.entries.push({ element, node: this.node?.name });
    return element;
  }

  /** The index in which the entries of `name` end up. */
  finalIndex(name: string): string {
    return this.indices.get(name)?.mergedInto ?? name;
  }
}
