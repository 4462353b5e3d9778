import type { Phrase } from "../mentions/types.js";
import type { Bindings } from "../typing/bindings.js";

/** Text that names a command, or that is in code and so may have been meant to. */
export interface Name {
  text: string;
  /** The commands that it can mean. There are none if the keymaps do not know it. */
  commands: readonly string[];
  /** Whether it is the id itself, which cannot be a coincidence as a title can. */
  isId: boolean;
}

/** A title without what docs leave out or add: case, an ellipsis, a full stop. */
const plain = (title: string): string =>
  title
    .toLowerCase()
    .replace(/(\.{3}|…|[.:])$/, "")
    .replace(/\s+/g, " ")
    .trim();

/** Finds commands by their ids, with or without the prefix, and by their titles, with or without the category. */
export class Names {
  private readonly bindings: Bindings;
  private readonly titles = new Map<string, Set<string>>();
  private readonly shortIds = new Map<string, Set<string>>();

  constructor(bindings: Bindings) {
    this.bindings = bindings;
    const { catalogue } = bindings;
    const add = (table: Map<string, Set<string>>, name: string, command: string): void =>
      void table.set(name, (table.get(name) ?? new Set<string>()).add(catalogue.canonical(command)));
    for (const [command, { title }] of catalogue.file.commands) {
      for (const each of title ? [title, title.replace(/^[^:]+: /, "")] : [])
        add(this.titles, plain(each), command);
    }
    for (const command of catalogue.commands()) {
      for (const { index } of /[.:]/.test(command) ? command.matchAll(/[.:](?=\w)/g) : []) {
        add(this.shortIds, command.slice(index + 1), command);
      }
    }
  }

  /** "Table: Add Row" is "Add Row", in a category that the keymaps lack. One word alone may be a coincidence. */
  private inCategory(text: string): Set<string> | undefined {
    const [, title] = /^[^:]{1,30}: (\S+ .+)/.exec(text) ?? [];
    return title === undefined ? undefined : this.titles.get(plain(title));
  }

  /** What a phrase names. Outside code, a plain word is an id only if it is all of a cell. */
  of({ text, style }: Pick<Phrase, "text" | "style">): Name | undefined {
    const { catalogue } = this.bindings;
    const isIdLike = /\w[-_.:]\w|[a-z][A-Z]/.test(text) && !text.includes(" ");
    const mayBeId = style !== "title" || isIdLike;
    if (mayBeId && (catalogue.knows(text) || this.bindings.entriesOf(text).length > 0))
      return { text, commands: [catalogue.canonical(text)], isId: true };
    const short = isIdLike || style === "code" ? this.shortIds.get(text) : undefined;
    const commands = short ?? this.titles.get(plain(text)) ?? this.inCategory(text);
    if (commands) return { text, commands: [...commands], isId: isIdLike && short !== undefined };
    return style === "code" ? { text, commands: [], isId: true } : undefined;
  }
}
