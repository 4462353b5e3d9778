import type { Point, Position } from "unist";

/** A text being read: a file, or the expansion of a macro or value. */
export class Source {
  readonly text: string;
  offset = 0;
  /** The file's name, which `#line` can change. */
  file: string;
  /** What is being expanded or included, to notice recursion. */
  readonly identity: string;
  readonly caller: Source | undefined;
  readonly depth: number;
  /** For an expansion: the outermost call, which is the position of everything in it. */
  readonly call: Position | undefined;
  /** Whether `#line` has made positions differ from the real file's. */
  relocated = false;

  /** For each line, how many characters before it were dropped in normalizing. */
  private readonly dropped: number[] | undefined;
  private lineShift = 0;
  private line = 0;
  private lineStart = 0;
  private lineEnd: number;

  constructor(text: string, file: string, identity: string, caller?: Source, call?: Position) {
    const irregular = !call && (text.startsWith("\uFEFF") || text.includes("\r"));
    const regular = irregular ? text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") : text;
    this.text = call || regular.endsWith("\n") ? regular : `${regular}\n`;
    this.dropped = irregular ? droppedBeforeLines(text) : undefined;
    this.lineEnd = call ? 0 : this.text.indexOf("\n");
    this.file = file;
    this.identity = identity;
    this.caller = caller;
    this.depth = caller ? caller.depth + 1 : 0;
    this.call = call;
  }

  /** The place of `offset`. Lines are counted from the place last asked for, so nearby ones are cheap. */
  point(offset: number): Point {
    if (this.call) return this.call.start;
    while (offset > this.lineEnd && this.lineEnd + 1 < this.text.length) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.text.indexOf("\n", this.lineStart);
    }
    while (offset < this.lineStart) {
      this.line--;
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd === 0 ? 0 : this.text.lastIndexOf("\n", this.lineEnd - 1) + 1;
    }
    return {
      line: Math.max(1, this.line + this.lineShift + 1),
      column: offset - this.lineStart + 1,
      offset: offset + (this.dropped?.[this.line] ?? 0),
    };
  }

  /** Declares that the line at the current offset is `line` of `file`. */
  relocate(line: number, file: string | undefined): void {
    this.point(this.offset);
    this.lineShift = line - this.line - 1;
    this.file = file ?? this.file;
    this.relocated = true;
  }

  /** Whether this text is, or comes from, the macro, value or file `identity`. */
  isWithin(identity: string): boolean {
    for (let source: Source | undefined = this; source; source = source.caller) {
      if (source.identity === identity) return true;
    }
    return false;
  }
}

function droppedBeforeLines(text: string): number[] {
  let count = text.startsWith("\uFEFF") ? 1 : 0;
  const dropped = [count];
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g)) {
    count += lineEnd.length - 1;
    dropped.push(count);
  }
  return dropped;
}
