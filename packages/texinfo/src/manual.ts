import type { Heading, PhrasingContent, Root } from "mdast";
import type { FlowContent } from "./content.js";
import type { Address, Anchor, Float, IndexEntry, NodeStart } from "./tree.js";

/** The formats that conditionals can test for. */
export type OutputFormat = "html" | "plaintext" | "info" | "tex" | "latex" | "docbook" | "xml" | "epub";

export interface TexinfoOptions {
  /** The source's path, for positions and for finding includes. Default: `input.texi`. */
  file?: string | undefined;
  /** Which conditionals and raw blocks are kept. Default: `html`. */
  format?: OutputFormat | undefined;
  /** Overrides `format` for single conditionals: with `{ tex: true }`, `@iftex` holds and `@ifnottex` does not. */
  conditionals?: Readonly<Partial<Record<OutputFormat, boolean>>> | undefined;
  /** Warns where menus, sections and node pointers disagree. Default: `false`. */
  checkMenus?: boolean | undefined;
  /**
   * Gives a file's text, or `undefined` when there is no such file. What it throws becomes an error
   * at the `@include`. Default: no file can be included.
   */
  readFile?: ((path: string) => string | undefined) | undefined;
  /** Searched after the folders of the main file and of the including file. */
  includeDirectories?: readonly string[] | undefined;
  /** Searched before all others. */
  prependedDirectories?: readonly string[] | undefined;
  /** Flags that are set before the first line, as by `@set`. */
  values?: Readonly<Record<string, string>> | undefined;
  /**
   * With `false`, paragraphs, examples, definitions, styles, code and index entries have no `position`, which
   * makes the tree a quarter smaller. Diagnostics are the same, but keys cannot be checked. Default: `true`.
   */
  positions?: boolean | undefined;
  /** The date of `@today`. Default: now. */
  today?: Date | undefined;
}

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  severity: "error" | "warning";
  rule: string;
  message: string;
}

/** A sectioning command and those beneath it. `@heading` and its like are not sections. */
export interface Section {
  heading: Heading;
  /** 0 for `@top` and `@part`, 1 for a chapter, down to 4. */
  level: number;
  /** The name of the node that it stands in. */
  node: string | undefined;
  children: Section[];
}

/** A node, with its pointers as written or else as the sections and menus imply. */
export interface ManualNode {
  name: string;
  start: NodeStart;
  /** The first section in it. */
  section?: Section;
  /** The text of that section's heading, or else of its first `@heading` or `@xrefname`. */
  title?: PhrasingContent[];
  /** From `@nodedescription` or `@nodedescriptionblock`. */
  description?: FlowContent[];
  next?: Address;
  previous?: Address;
  up?: Address;
  /** The entries of its menus, or else the nodes of its subsections. */
  menu: Address[];
  /** Whether the source has a `@menu` for it. */
  explicitMenu: boolean;
  /** Whether HTML leaves out the menu that would be made for it. Info and text need theirs to get around. */
  hidesMenu?: boolean;
}

/** Something that a reference can name. */
export interface Target {
  /** A heading only in a manual that was read from Markdown. */
  element: NodeStart | Anchor | Float | Heading;
  /** The name of the node that it is, or stands in. */
  node: string | undefined;
  /** Its name until Texinfo 7.1, with the text of `@sc` in capitals, where that differs. */
  formerName?: string;
}

export interface IndexedEntry {
  element: IndexEntry;
  /** The name of the node that it stands in. */
  node: string | undefined;
}

export interface Index {
  /** Whether the entries made in this index are code. */
  code: boolean;
  /** The index that `@synindex` or `@syncodeindex` finally sends its entries to. */
  mergedInto?: string;
  /** Its own entries and those merged into it, in source order. */
  entries: IndexedEntry[];
}

/** A part of what the manual adds to the directory of Info manuals. */
export type DirectoryPart =
  { type: "category"; children: PhrasingContent[] } | { type: "entries"; children: FlowContent[] };

/** What the source says about the document. None of it is in the tree. */
export interface Metadata {
  /** From `@settitle`, or else `@top`, `@title` or `@shorttitlepage`. */
  title?: PhrasingContent[];
  /** Set when the source is not Texinfo, so that `--` and quotation marks stand for themselves. */
  syntax?: "markdown";
  language?: string;
  encoding?: string;
  /** The content of the blocks of these names. */
  copying?: FlowContent[];
  titlepage?: FlowContent[];
  documentinfo?: FlowContent[];
  documentdescription?: FlowContent[];
  publication?: FlowContent[];
  direntry?: FlowContent[];
  /** Each `@dircategory` and `@direntry`, in source order. */
  directory?: DirectoryPart[];
  /** Set for the formats `info` and `plaintext`, whose trees record the source's blank lines and spacing. */
  hasLayout?: boolean;
  /** The last argument of each setting command, such as `setfilename` or `footnotestyle`. */
  settings: Map<string, string>;
}

/** A parsed manual. Every element named here is the very object that is in `tree` or `metadata`. */
export interface Manual {
  tree: Root;
  metadata: Metadata;
  /** By name, in source order. */
  nodes: Map<string, ManualNode>;
  /** The outermost sections: `@top` alone, when the manual starts with one. */
  sections: Section[];
  /** Nodes, anchors and labelled floats, by name. */
  targets: Map<string, Target>;
  floats: Float[];
  indices: Map<string, Index>;
  /** The main file and every file included. */
  files: string[];
  diagnostics: Diagnostic[];
}

/** A parsed piece of running text. */
export interface Phrase {
  children: PhrasingContent[];
  diagnostics: Diagnostic[];
}
