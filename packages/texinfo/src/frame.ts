import type { PhrasingContent, RootContent } from "mdast";
import type { Point, Position } from "unist";
import type { FlowContent } from "./content.js";
import type { Parser } from "./parser.js";
import type { Source } from "./source.js";

/**
 * What closes a frame: `@end` a block, the next `@item` an item, `}` a note or brace, a blank line or
 * block a paragraph, and a newline a line. Blocks, items and notes hold paragraphs; the others hold text.
 */
export type FrameKind = "block" | "item" | "note" | "paragraph" | "brace" | "line";

/** How text is taken: into paragraphs, with its lines kept, as menu entries, or as TeX or raw output. */
export type TextMode = "filled" | "preformatted" | "menu" | "literal";

/** Builds the node of a frame that has closed, and adds it to the frame around. */
export type Finish = (parser: Parser, frame: Frame) => void;

/** What a command does once its name has been read. */
export interface Command {
  run(parser: Parser, name: string): void;
  /** Whether it only stands for other text, as a macro does. */
  expands?: boolean;
  /** Makes the node for braces that hold plain text alone. Most do, and that way they need no frame. */
  leaf?: (name: string, value: string, position: Position | undefined) => PhrasingContent;
  /** On commands that can format the items of a table: marks `children` as the command would. */
  mark?: (parser: Parser, frame: Frame) => PhrasingContent;
}

export type CommandTable = [name: string, command: Command][];

/** Gives one command to each of the space-separated `names`. */
export function commands(names: string, command: Command | Command["run"]): CommandTable {
  const entry = typeof command === "function" ? { run: command } : command;
  return names.split(" ").map((name) => [name, entry]);
}

/** A construct that is open. */
export class Frame {
  readonly kind: FrameKind;
  readonly name: string;
  readonly finish: Finish;
  /** Where its children start on the parser's stack of nodes. */
  readonly base: number;
  source: Source;
  start: Point;
  mode: TextMode;
  /** Whether a newline closes it. */
  readonly inLine: boolean;
  readonly holdsFlow: boolean;
  /** How many more commas separate arguments. */
  commas = 0;
  /** The arguments before the last comma. */
  earlier: PhrasingContent[][] | undefined = undefined;
  /** The special kind of line that it is, which decides what braces and some commands mean in it. */
  syntax: "definition" | "prototypes" | "formatter" | "index" | undefined = undefined;
  /** For a table and its first line: the command that formats the items. */
  formatter: string | undefined = undefined;
  /** Where its content starts in `source`, and how many expansions there had been by then. */
  contentStart = 0;
  expansions = 0;
  /** For a paragraph: what `@indent` or `@noindent` asked of it, and how far the source indents it. */
  indent: boolean | undefined = undefined;
  leadingSpaces = 0;
  /** The blank lines before its first child. */
  leadingBlankLines = 0;
  /** Set on closing. */
  children: RootContent[] | undefined = undefined;

  constructor(
    parser: Parser | undefined,
    kind: FrameKind,
    name: string,
    finish: Finish,
    source: Source,
    start: Point,
  ) {
    this.kind = kind;
    this.name = name;
    this.finish = finish;
    this.base = parser ? parser.nodes.length : 0;
    this.source = source;
    this.start = start;
    this.mode = parser ? parser.frame.mode : "filled";
    this.inLine = kind === "line" || (kind === "brace" && parser?.frame.inLine === true);
    this.holdsFlow = kind === "block" || kind === "item" || kind === "note";
  }

  get phrasing(): PhrasingContent[] {
    return (this.children ?? []) as PhrasingContent[];
  }

  get flow(): FlowContent[] {
    return (this.children ?? []) as FlowContent[];
  }

  /** The position of its opening, for diagnostics. */
  get opening(): Position {
    return this.source.call ?? { start: this.start, end: this.start, file: this.source.file };
  }
}
