import type { PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { keepLeadingBlankLines } from "./blank-lines.js";
import { NEWLINE } from "./characters.js";
import { Collector } from "./collector.js";
import { type Command, type Finish, Frame, type FrameKind } from "./frame.js";
import { Input } from "./input.js";
import { EXPANSION_ALLOWANCE, MAX_NESTING } from "./limits.js";
import type { OutputFormat, TexinfoOptions } from "./manual.js";
import { Names } from "./names.js";
import { finishParagraph } from "./paragraph.js";
import { trim } from "./phrasing.js";
import { Reporter } from "./reporter.js";
import { Source } from "./source.js";

/**
 * The state of one parse. Open constructs are frames on a stack and their children wait on a second
 * stack, so nothing recurses, and a macro can open what another one closes.
 */
export class Parser {
  readonly options: TexinfoOptions;
  readonly format: OutputFormat;
  /** Whether the format is one that follows the source's blank lines and spacing, which the tree then records. */
  readonly keepsLayout: boolean;
  readonly input: Input;
  readonly report: Reporter = new Reporter();
  readonly collector: Collector = new Collector(this.report);
  readonly files: Map<string, string>;

  readonly builtins: ReadonlyMap<string, Command>;
  /** Macros, index commands and enclosures that the source has defined. */
  readonly defined: Map<string, Command> = new Map();
  readonly names: Names = new Names();
  readonly aliases: Map<string, string> = new Map();
  readonly values: Map<string, string>;
  /** Open conditionals and groups, which leave no trace in the tree. `depth` counts the frames around each. */
  readonly regions: { name: string; position: Position; depth: number }[] = [];
  /** The text of the conditionals that did not hold. */
  readonly skipped: string[] = [];
  expansions = 0;
  expansionAllowance: number;
  /** How many calls of `expandAhead` are under way, as in `@value{@value{name}}`. */
  lookaheads = 0;
  /** How many of the root's children were complete at the last call that stands in a file. */
  settled = 0;
  /** Whether that call has used up the allowance, so that what it made is not worth keeping. */
  ranAway = false;
  insertions = 0;

  readonly nodes: RootContent[] = [];
  readonly frames: Frame[];
  frame: Frame;
  /** Whether the line has had only white space so far, and that white space. */
  lineIsBlank = true;
  indentation = "";
  /** What `@indent` or `@noindent` asked of the next paragraph. */
  indentNext: boolean | undefined = undefined;
  /** Whether a limit has ended the parse. */
  halted = false;

  /** Where the command or text being handled starts. */
  tokenSource: Source;
  tokenStart = 0;
  /** Where the last thing that is not white space or a comment ends. */
  contentSource: Source;
  contentEnd = 0;

  constructor(text: string, options: TexinfoOptions, builtins: ReadonlyMap<string, Command>, file: string) {
    const source = new Source(text, options.file ?? file, file);
    this.options = options;
    this.format = options.format ?? "html";
    this.keepsLayout = this.format === "info" || this.format === "plaintext";
    if (this.keepsLayout) this.collector.metadata.hasLayout = true;
    this.input = new Input(source);
    this.files = new Map([[source.file, text]]);
    this.builtins = builtins;
    this.values = new Map([["txicommandconditionals", "1"], ...Object.entries(options.values ?? {})]);
    this.expansionAllowance = EXPANSION_ALLOWANCE + 2 * text.length;
    this.frame = new Frame(undefined, "block", "", () => {}, source, source.point(0));
    this.frames = [this.frame];
    this.tokenSource = source;
    this.contentSource = source;
  }

  command(name: string): Command | undefined {
    return this.defined.get(name) ?? this.builtins.get(name);
  }

  /** The position of the command being handled, as far as it has been read. */
  here(): Position {
    const source = this.tokenSource;
    return (
      source.call ?? {
        start: source.point(this.tokenStart),
        end: source.point(source.offset),
        file: source.file,
      }
    );
  }

  /** The position from a frame's opening to the last content read. */
  span(frame: Frame): Position {
    const { source, start } = frame;
    if (source.call) return source.call;
    const last = this.contentSource;
    const end = last.file === source.file ? (last.call?.end ?? last.point(this.contentEnd)) : start;
    return { start, end: (end.offset ?? 0) < (start.offset ?? 0) ? start : end, file: source.file };
  }

  /** `span`, for the many nodes that no diagnostic is about, unless their positions are not wanted. */
  optionalSpan(frame: Frame): Position | undefined {
    return this.options.positions === false ? undefined : this.span(frame);
  }

  /** Notes that everything read so far is content. */
  markContent(): void {
    this.contentSource = this.input.source;
    this.contentEnd = this.contentSource.offset;
  }

  error(rule: string, message: string): void {
    this.report.error(this.here(), rule, message);
  }

  warn(rule: string, message: string): void {
    this.report.warn(this.here(), rule, message);
  }

  /** Warns of a mistake that we can read past but makeinfo refuses, so that the author's other builds do not break. */
  warnUnportable(message: string, position: Position | undefined = this.here()): void {
    this.report.warn(position, "unportable", `${message}; makeinfo refuses this`);
  }

  /** Opens a frame at the command being handled, or where `from` was opened. */
  open(kind: FrameKind, name: string, finish: Finish, from?: Frame): Frame {
    const source = from?.source ?? this.tokenSource;
    const frame = new Frame(this, kind, name, finish, source, from?.start ?? source.point(this.tokenStart));
    frame.contentStart = this.input.source.offset;
    frame.expansions = this.expansions;
    this.frames.push(frame);
    this.frame = frame;
    if (this.frames.length > MAX_NESTING) this.haltTooDeep();
    return frame;
  }

  /** Opens a frame for the rest of the line. */
  openLine(name: string, finish: Finish, commas = 0): Frame {
    this.markContent();
    this.input.readSpaces();
    this.indentation = "";
    this.lineIsBlank = false;
    const frame = this.open("line", name, finish);
    frame.commas = commas;
    return frame;
  }

  haltTooDeep(): void {
    if (!this.halted) this.error("limit", `Blocks and braces are nested more than ${MAX_NESTING} deep`);
    this.halted = true;
    this.input.stop();
  }

  close(): void {
    const frame = this.frame;
    this.frames.pop();
    this.frame = this.frames[this.frames.length - 1] ?? frame;
    frame.children = this.takeNodes(frame.base);
    keepLeadingBlankLines(frame);
    frame.finish(this, frame);
  }

  /**
   * Closes the innermost frame before its time, which is an error for one that needs `}` or `@end`.
   * A misplaced `{` has been reported already.
   */
  abandon(): void {
    const { frame } = this;
    const { kind, name } = frame;
    if (!this.halted && kind === "block") {
      this.report.error(frame.opening, "unclosed-block", `@${name} has no matching @end ${name}`);
    } else if (!this.halted && name !== "{" && (kind === "brace" || kind === "note")) {
      this.report.error(frame.opening, "unclosed-brace", `${name ? `@${name}` : "{"} has no closing brace`);
    }
    this.close();
  }

  /** Closes everything, as at a node, a section or the end. */
  closeAll(): void {
    while (this.frames.length > 1) this.abandon();
  }

  /** Makes ready for a block: ends the paragraph and whatever is open in it. */
  beginFlow(): void {
    while (!this.frame.holdsFlow) this.abandon();
    // For makeinfo, `@noindent` does not reach past a blank line or a block.
    if (this.keepsLayout) this.indentNext = undefined;
    this.indentation = "";
  }

  /** Makes ready for text: starts a paragraph if there is none. */
  beginPhrasing(): void {
    if (this.frame.holdsFlow) {
      const paragraph = this.open("paragraph", "", finishParagraph);
      paragraph.indent = this.indentNext;
      paragraph.leadingSpaces = this.keepsLayout ? this.indentation.length : 0;
      this.indentNext = undefined;
    }
    this.lineIsBlank = false;
    if (!this.indentation) return;
    if (this.frame.mode !== "filled") this.addText(this.indentation);
    this.indentation = "";
  }

  add(node: RootContent): void {
    this.nodes.push(node);
  }

  addAll(nodes: readonly RootContent[]): void {
    for (const node of nodes) {
      if (node.type === "text") this.addText(node.value);
      else this.nodes.push(node);
    }
  }

  addText(value: string): void {
    const last = this.nodes.length > this.frame.base ? this.nodes[this.nodes.length - 1] : undefined;
    if (last?.type === "text") last.value += value;
    else if (value) this.nodes.push({ type: "text", value });
  }

  /** Removes the nodes from `base` on. Most frames have one, and for that `splice` is slow. */
  private takeNodes(base: number): RootContent[] {
    const only = this.nodes.length === base + 1 ? this.nodes.pop() : undefined;
    return only ? [only] : this.nodes.splice(base);
  }

  /** Ends an argument of the innermost frame. */
  nextArgument(): void {
    this.frame.commas--;
    this.frame.earlier ??= [];
    this.frame.earlier.push(trim(this.takeNodes(this.frame.base) as PhrasingContent[]));
  }

  /** Passes the end of the line if nothing else is left on it, so that it does not count as a blank one. */
  skipLineEnd(): void {
    const spaces = this.input.readSpaces();
    this.indentation = "";
    const inSentence = !this.lineIsBlank && !this.frame.holdsFlow && this.frame.mode === "filled";
    if (inSentence && this.input.peek() !== NEWLINE) this.addText(spaces);
    // The newline after a macro call in a line command belongs to that command.
    if (this.frame.inLine && this.input.source === this.frame.source) return;
    if (this.input.accept(NEWLINE)) this.lineIsBlank = true;
  }

  /** Warns if anything but a comment follows `what` on its line. */
  expectLineEnd(what: string): void {
    const { text, offset } = this.input.source;
    if (!/^[ \t]*(\n|$|\x7f|\}|@)/.test(text.slice(offset, offset + 80)))
      this.warnUnportable(`There is text after ${what}`);
  }

  /** Takes the rest of the line as it stands, without a final comment. */
  readRawLine(): string {
    const line = this.input.readLine();
    this.skipLineEnd();
    return trimSource(withoutComment(line));
  }
}

/** The trimmed arguments of a closed frame. */
export function argumentsOf(frame: Frame): PhrasingContent[][] {
  const last = trim(frame.phrasing);
  return frame.earlier ? [...frame.earlier, last] : [last];
}

export function withoutComment(line: string): string {
  if (!/[@\x7f]/.test(line)) return line;
  const [code = ""] = line.split("\x7f", 1);
  for (const match of code.matchAll(/@(?:@|c(?:omment)?(?![\w-]))/g)) {
    if (match[0] !== "@@") return code.slice(0, match.index);
  }
  return code;
}

/** Removes the white space around source text, except the space of a final `@ `. */
export function trimSource(source: string): string {
  const trimmed = source.trim();
  if (!trimmed.endsWith("@")) return trimmed;
  const isCommand = trimmed.replaceAll("@@", "").endsWith("@");
  return isCommand ? source.trimStart().slice(0, trimmed.length + 1) : trimmed;
}
