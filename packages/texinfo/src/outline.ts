import type { Heading } from "mdast";
import type { Section } from "./manual.js";
import type { Reporter } from "./reporter.js";

/** Nests and numbers sections, and numbers floats within their chapters. */
export class Outline {
  readonly sections: Section[] = [];
  /** What `@lowersections` and `@raisesections` add to levels. */
  shift = 0;
  /** The sections that are open, outermost first, with how many numbered ones each has had. */
  private readonly path: { section: Section; count: number }[] = [];
  private chapters = 0;
  private appendices = 0;
  private readonly floatsInManual = new Map<string, number>();
  private readonly floatsInChapter = new Map<string, number>();
  private readonly report: Reporter;

  constructor(report: Reporter) {
    this.report = report;
  }

  /** Places a heading, and sets its depth and number. */
  add(heading: Heading, wanted: number, node: string | undefined): Section {
    while (this.closes(heading, wanted)) this.path.pop();
    const parent = this.path.at(-1)?.section;
    const level = parent ? Math.min(wanted, parent.level + 1) : wanted;
    if (level < wanted) {
      const message = `@${heading.command} skips a level after @${parent?.heading.command}, and is raised`;
      this.report.warn(heading.position, "section-level", message);
    }
    const section: Section = { heading, level, node, children: [] };
    const number = this.nextNumber(heading.command ?? "", level);
    if (number) heading.number = number;
    heading.depth = (level + 1) as Heading["depth"];
    if (level <= 1) this.floatsInChapter.clear();
    (parent?.children ?? this.sections).push(section);
    this.path.push({ section, count: 0 });
    return section;
  }

  nextFloatNumber(kind: string): string {
    const inManual = increment(this.floatsInManual, kind);
    const chapter = this.path.find(({ section }) => section.level > 0)?.section.heading.number;
    return chapter ? `${chapter}.${increment(this.floatsInChapter, kind)}` : String(inManual);
  }

  /** Whether `heading` ends the innermost open section. The first appendix ends a part that has chapters. */
  private closes(heading: Heading, level: number): boolean {
    const open = this.path.at(-1)?.section;
    if (!open) return false;
    if (open.heading.command === "top") return heading.command === "top";
    if (open.level >= level) return true;
    const firstAppendix = heading.command === "appendix" && this.appendices === 0;
    return firstAppendix && open.heading.command === "part" && open.children.length > 0;
  }

  private nextNumber(command: string, level: number): string | undefined {
    if (level === 0 || command.startsWith("unnumbered") || command === "centerchap") return undefined;
    const parent = this.path.at(-1);
    if (parent && parent.section.level > 0) {
      const { number } = parent.section.heading;
      return number && `${number}.${++parent.count}`;
    }
    // As in texi2any, a chapter that comes after an appendix goes on with the letters.
    const isLettered = command.startsWith("appendix") || this.appendices > 0;
    return isLettered ? letters(++this.appendices) : String(++this.chapters);
  }
}

function increment(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

/** A, B, …, Z, AA. */
function letters(count: number): string {
  return count === 0
    ? ""
    : letters(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26));
}
