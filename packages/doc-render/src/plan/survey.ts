import type {
  Address,
  DisplayMath,
  IndexEntry,
  InlineMath,
  Kbd,
  Key,
  Manual,
  ManualNode,
} from "@keybook/texinfo";
import type {
  Definition,
  FootnoteDefinition,
  Heading,
  Image,
  ImageReference,
  Nodes,
  RootContent,
} from "mdast";
import type { Position } from "unist";

export type Formula = InlineMath | DisplayMath;

/** A node with its content, or the whole of a manual that has no nodes. */
export interface Unit {
  node: ManualNode | undefined;
  children: RootContent[];
  /** The name of its file, without extension. */
  baseName: string;
  /** The settings in force at its start. */
  settings: ReadonlyMap<string, string>;
  headings: Heading[];
  /** Markdown's link and footnote definitions, by identifier. Each file has its own. */
  definitions?: Map<string, Definition>;
  notes?: Map<string, FootnoteDefinition>;
}

/** Where an element is in the output. */
export interface Place {
  unit: Unit;
  /** Empty for the start of a unit that has no node. */
  id: string;
  /** Other ids that it had in texi2any 6 or in an earlier Keybook, which published links may still use. */
  formerIds?: string[];
  /** The settings in force there. */
  settings?: ReadonlyMap<string, string>;
  /** Its address from other pages, once that has been asked for. */
  href?: string;
  /** The heading that it stands under. */
  heading: Heading | undefined;
}

/** What one walk over a manual finds. The ids of the places are still to be given. */
export interface Survey {
  units: [Unit, ...Unit[]];
  /** The language at the start of the manual. */
  language: string | undefined;
  places: Map<Nodes, Place>;
  indexEntries: IndexEntry[];
  /** The unit that prints each index. */
  printedIndices: Map<string, Unit>;
  footnotes: Nodes[];
  keys: { element: Kbd | Key; unit: Unit; heading: Heading | undefined }[];
  /** The units' own children that have any of those keys in them. */
  blocksWithKeys: Set<RootContent>;
  images: { element: Image | ImageReference; unit: Unit }[];
  formulas: Formula[];
  externalReferences: (Address & { position?: Position | undefined })[];
  /** `@keyfor` and `@keytable` that no keymap has replaced. */
  unresolved: Nodes[];
}

export function firstHeading({ headings }: Unit): Heading | undefined {
  return headings.find(({ command }) => command !== "part");
}

/** The unit that prints the most general index. */
export function indexUnit({ indices }: Manual, { printedIndices }: Survey): Unit | undefined {
  return printedIndices.get(indices.get("cp")?.mergedInto ?? "cp") ?? [...printedIndices.values()][0];
}

function createUnit(node: ManualNode | undefined, children: RootContent[]): Unit {
  return { node, children, baseName: "index", settings: new Map(), headings: [] };
}

/** What precedes the first node belongs to it, and a `@part` belongs to the node that follows. */
function splitIntoUnits({ tree, nodes }: Manual): Survey["units"] {
  let unit = createUnit(undefined, []);
  const units: Survey["units"] = [unit];
  let part = -1;
  for (const child of tree.children) {
    if (child.type === "heading" && child.command)
      part = child.command === "part" ? unit.children.length : -1;
    if (child.type === "nodeStart") {
      if (unit.node) {
        unit = createUnit(undefined, part < 0 ? [] : unit.children.splice(part));
        units.push(unit);
      }
      unit.node = nodes.get(child.name);
      part = -1;
    }
    unit.children.push(child);
  }
  return units;
}

/** The content that a placeholder brings in from the manual's metadata. */
export function insertedContent({ metadata }: Manual, command: string): RootContent[] {
  if (command === "insertcopying") return metadata.copying ?? [];
  if (command !== "maketitle") return [];
  return [...(metadata.documentinfo ?? []), ...(metadata.publication ?? []), ...(metadata.copying ?? [])];
}

class Surveyor {
  readonly found: Survey;
  private readonly manual: Manual;
  private readonly inserted = new Set<string>();
  private settings: ReadonlyMap<string, string> = new Map();
  private unit: Unit;
  private heading: Heading | undefined;

  constructor(manual: Manual) {
    const units = splitIntoUnits(manual);
    this.manual = manual;
    this.unit = units[0];
    this.found = {
      units,
      language: manual.metadata.language,
      places: new Map(),
      indexEntries: [],
      printedIndices: new Map(),
      footnotes: [],
      keys: [],
      blocksWithKeys: new Set(),
      images: [],
      formulas: [],
      externalReferences: [],
      unresolved: [],
    };
    for (const unit of units) {
      this.unit = unit;
      this.heading = undefined;
      unit.settings = this.settings;
      for (const child of unit.children) {
        const before = this.found.keys.length;
        this.visitAll([child]);
        if (this.found.keys.length > before) this.found.blocksWithKeys.add(child);
      }
    }
  }

  private visitAll(nodes: readonly RootContent[]): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent;
      const { type } = node;
      if (type === "text" || type === "inlineCode") continue;
      if (type !== "paragraph" && type !== "style" && type !== "argument") this.note(node);
      const { children } = node as { children?: RootContent[] };
      if (children && type !== "indexEntry" && type !== "kbd" && type !== "nodeStart")
        this.visitAll(children);
    }
  }

  private place(node: Nodes): boolean {
    if (this.found.places.has(node)) return false;
    this.found.places.set(node, {
      unit: this.unit,
      id: "",
      href: "",
      heading: this.heading,
      settings: this.settings,
    });
    return true;
  }

  private note(node: RootContent): void {
    const { found, unit } = this;
    switch (node.type) {
      case "indexEntry":
        if (this.place(node)) found.indexEntries.push(node);
        break;
      case "heading":
        this.heading = node;
        if (this.place(node)) unit.headings.push(node);
        break;
      case "nodeStart":
      case "anchor":
      case "float":
        this.place(node);
        break;
      case "footnoteDefinition":
        unit.notes ??= new Map();
        if (!unit.notes.has(node.identifier)) unit.notes.set(node.identifier, node);
        if (this.place(node)) found.footnotes.push(node);
        break;
      case "footnote":
        if (this.place(node)) found.footnotes.push(node);
        break;
      case "definition":
        unit.definitions ??= new Map();
        if (!unit.definitions.has(node.identifier)) unit.definitions.set(node.identifier, node);
        break;
      case "kbd":
      case "key":
        found.keys.push({ element: node, unit, heading: this.heading });
        if (node.type === "kbd") this.visitInsideKeys(node);
        break;
      case "image":
      case "imageReference":
        found.images.push({ element: node, unit });
        break;
      case "math":
      case "inlineMath":
        found.formulas.push(node);
        break;
      case "crossReference":
      case "menuEntry":
        if (node.manual) found.externalReferences.push(node);
        break;
      case "keyFor":
      case "keyTable":
        found.unresolved.push(node);
        break;
      case "setting":
        // The metadata has the first language named, but one that is named late holds only from there on.
        if (node.name === "documentlanguage" && !this.settings.has(node.name) && unit !== found.units[0]) {
          if (node.value === found.language) found.language = undefined;
        }
        this.settings = new Map(this.settings).set(node.name, node.value);
        break;
      case "placeholder":
        if (node.command === "printindex") found.printedIndices.set(node.value, unit);
        if (this.inserted.has(node.command)) break;
        this.inserted.add(node.command);
        this.visitAll(insertedContent(this.manual, node.command));
        break;
    }
  }

  /** A `@key` inside `@kbd` is not a key sequence of its own. */
  private visitInsideKeys({ children }: Kbd): void {
    const count = this.found.keys.length;
    this.visitAll(children);
    this.found.keys.length = count;
  }
}

/** Splits a manual into units, and lists in one walk everything that needs a name or a look-up. */
export function survey(manual: Manual): Survey {
  return new Surveyor(manual).found;
}
