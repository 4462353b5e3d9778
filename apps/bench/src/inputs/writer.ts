import { NOUNS, pick, VERBS } from "./command-names.js";

export interface Binding {
  readonly keys: string;
  readonly command: string;
}

const SMALL_WORDS =
  `the a of to is and in that it for if this with as you or by not when which are be can an on
  each only then its from any but more than does also use has one value returns instead before after`.split(
    /\s+/,
  );
const PREFIXES = ["", "re", "un", "sub", "pre", "over", "inter", "multi", "non", "auto"];
const SUFFIXES = ["", "s", "ing", "ed", "er", "able", "less"];

/** Writes Texinfo with about the mix of prose and markup that a programmer's reference has. */
export class Writer {
  private readonly random: () => number;
  private readonly nodes: readonly string[];
  private readonly bindings: readonly Binding[];

  constructor(random: () => number, nodes: readonly string[], bindings: readonly Binding[]) {
    this.random = random;
    this.nodes = nodes;
    this.bindings = bindings;
  }

  words(count: number): string {
    return this.some(count, count, () => this.word()).join(" ");
  }

  paragraph(): string {
    const text = this.some(2, 5, () => this.sentence()).join("  ");
    return `${text.replace(/(.{60,}?) +/g, "$1\n")}\n\n`;
  }

  /** The body of a node: about 4 KB. */
  section(): string {
    const entries = this.some(1, 4, () => `@cindex ${this.word()} ${this.noun()}, ${this.word()}\n`);
    return `${entries.join("")}\n${this.paragraph()}${this.some(3, 12, () => this.block()).join("")}`;
  }

  private some(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + Math.floor(this.random() * (most - least + 1)) }, make);
  }

  private noun(): string {
    return pick(NOUNS, this.random);
  }

  private symbol(): string {
    return [pick(VERBS, this.random), ...this.some(1, 2, () => this.noun())].join("-");
  }

  private binding(): Binding {
    return this.bindings[Math.floor(this.random() * this.bindings.length)] as Binding;
  }

  private word(): string {
    const chance = this.random();
    if (chance < 0.5) return pick(SMALL_WORDS, this.random);
    if (chance < 0.75) return this.noun();
    return (
      pick(PREFIXES, this.random) + pick([...VERBS, ...NOUNS], this.random) + pick(SUFFIXES, this.random)
    );
  }

  private phrase(): string {
    const chance = this.random() * 1000;
    if (chance < 36) return `@code{${this.symbol()}}`;
    if (chance < 62) return `@var{${this.noun()}}`;
    if (chance < 66) return `@samp{${this.noun()}}`;
    if (chance < 69) return `@dfn{${this.words(2)}}`;
    if (chance < 76) return `(@pxref{${pick(this.nodes, this.random)}})`;
    if (chance < 79) return `\`\`${this.noun()}'s ${this.word()}''---${this.word()}`;
    if (chance < 79.2) return `${this.word()}@footnote{${this.words(18)}.}`;
    if (chance >= 81) return this.word();
    const { keys, command } = this.binding();
    return `@kbd{${keys}} (@code{${command}})`;
  }

  private sentence(): string {
    return `The ${this.some(7, 24, () => this.phrase()).join(" ")}.`;
  }

  private example(): string {
    const call = (): string => `(${this.symbol()} "${this.noun()}" '(${this.words(3)}))\n`;
    return `@example\n@group\n${this.some(1, 4, call).join("")}     @result{} ${this.noun()}\n@end group\n@end example\n\n`;
  }

  private keyItem(): string {
    const { keys, command } = this.binding();
    return `@kindex ${keys}\n@item ${keys}\n${this.words(9)} (@code{${command}}).\n\n`;
  }

  private block(): string {
    const chance = this.random() * 100;
    const items = (make: () => string): string => this.some(2, 7, make).join("");
    if (chance < 26) {
      return `@defun ${this.symbol()} ${this.noun()} &optional ${this.noun()}\n${this.paragraph()}@end defun\n\n`;
    }
    if (chance < 36) return `@defvar ${this.symbol()}\n${this.paragraph()}@end defvar\n\n`;
    if (chance < 54) return this.example();
    if (chance < 59)
      return `@table @code\n${items(() => `@item ${this.symbol()}\n${this.sentence()}\n\n`)}@end table\n\n`;
    if (chance < 62) return `@table @kbd\n${items(() => this.keyItem())}@end table\n\n`;
    if (chance < 65)
      return `@itemize @bullet\n${items(() => `@item\n${this.sentence()}\n\n`)}@end itemize\n\n`;
    return this.paragraph();
  }
}
