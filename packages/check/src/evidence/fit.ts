import type { Action, Bindings } from "../typing/bindings.js";
import { Stemmer } from "./words.js";

/** How well some words describe an action. */
export interface Fit {
  action: Action;
  /** From 0, for no word in common, to 1, for the same words. Rare words count for more than common ones. */
  score: number;
  /** How much of one of the action's names is among the words, from 0 to 1. */
  covered: number;
  /** The words in common. */
  shared: string[];
}

/** The stems of a description, and their weight in all. */
export interface Description {
  stems: ReadonlySet<string>;
  weight: number;
}

/** One of the things that an action is called: its id, title or label, or the first sentence of its doc. */
interface Name {
  stems: string[];
  /** Those that docs usually leave out, as the `demo` of `demo.save`. They count only when they are there. */
  optional: string[];
}

/** A word that starts this many ids is the name of the package. */
const NAMESPACE = 10;
/** Only so much of a description is read. */
const LONGEST = 400;

const firstWord = (id: string): string => /^[^-_.: ]*/.exec(id)?.[0] ?? "";

/** The words that the keymaps have for their actions, and how telling each is. */
export class Lexicon {
  private readonly stemmer = new Stemmer();
  private readonly names = new Map<Action, Name[]>();
  private readonly actionsWith = new Map<string, Action[]>();
  private unread: Bindings | undefined;

  constructor(bindings: Bindings) {
    this.unread = bindings;
  }

  /** Where every key stands beside its command's name, no words are ever needed. */
  private read({ actions, catalogue }: Bindings): void {
    this.unread = undefined;
    const starts = new Map<string, number>();
    for (const { command } of actions.values())
      starts.set(firstWord(command), (starts.get(firstWord(command)) ?? 0) + 1);
    for (const action of actions.values()) {
      const { command, parts, args, labels } = action;
      const { title, doc } = catalogue.file.commands.get(command) ?? {};
      const shared = (starts.get(firstWord(command)) ?? 0) >= NAMESPACE && firstWord(command) !== command;
      const namespace = /^\S*[.:](?=\w)/.exec(command)?.[0] ?? (shared ? firstWord(command) : "");
      const [, category = "", short = ""] = /^([^:]+: )?(.*)/s.exec(title ?? "") ?? [];
      const given =
        args === undefined
          ? ""
          : JSON.stringify(args)
              .replace(/"\w+":(?!true)|true/g, " ")
              .slice(0, 80);
      const names = [
        this.name(`${command.slice(namespace.length)} ${given}`, namespace),
        this.name(short && `${short} ${given}`, category),
        this.name(doc?.split(/\.\s|\n/, 1)[0] ?? "", ""),
        ...[...labels, ...(parts.length > 1 ? parts : [])].map((label) => this.name(label, "")),
      ].filter(({ stems }) => stems.length > 0);
      this.names.set(action, names);
      for (const stem of new Set(names.flatMap(({ stems, optional }) => [...stems, ...optional]))) {
        if (!this.actionsWith.get(stem)?.push(action)) this.actionsWith.set(stem, [action]);
      }
    }
  }

  private name(text: string, optional: string): Name {
    const stems = text ? this.stemmer.stems(text) : [];
    return {
      stems,
      optional: optional ? this.stemmer.stems(optional).filter((stem) => !stems.includes(stem)) : [],
    };
  }

  /** A word that no action has weighs half of one that only one has, since docs have many words of their own. */
  weightOf(stem: string): number {
    const count = this.actionsWith.get(stem)?.length;
    return count ? Math.log(1 + this.names.size / count) : Math.log(1 + this.names.size) / 2;
  }

  private sum(stems: Iterable<string>): number {
    let total = 0;
    for (const stem of stems) total += this.weightOf(stem);
    return total;
  }

  describe(text: string): Description {
    if (this.unread) this.read(this.unread);
    const stems = new Set(this.stemmer.stems(text.slice(0, LONGEST)));
    return { stems, weight: this.sum(stems) };
  }

  /** The best fit of any of the descriptions. */
  fit(action: Action, descriptions: readonly Description[]): Fit {
    const best: Fit = { action, score: 0, covered: 0, shared: [] };
    for (const { stems, weight } of descriptions) {
      const shared = new Set<string>();
      let closest = 0;
      for (const name of this.names.get(action) ?? []) {
        const common = name.stems.filter((stem) => stems.has(stem));
        if (common.length === 0) continue;
        const extra = name.optional.filter((stem) => stems.has(stem));
        const [matched, added, whole] = [this.sum(common), this.sum(extra), this.sum(name.stems)];
        closest = Math.max(closest, (matched + added) / Math.sqrt((whole + added) * weight));
        best.covered = Math.max(best.covered, matched / whole);
        for (const stem of [...common, ...extra]) shared.add(stem);
      }
      // A description may take some words from the id and others from the doc.
      const score = closest && (2 * closest + this.sum(shared) / weight) / 3;
      if (score > best.score) Object.assign(best, { score, shared: [...shared] });
    }
    return best;
  }

  /** The fits of all the actions that pass a test and share a word with the descriptions, the best first. */
  search(descriptions: readonly Description[], passes: (action: Action) => boolean): Fit[] {
    const found = new Set<Action>();
    for (const { stems } of descriptions) {
      for (const stem of stems) for (const action of this.actionsWith.get(stem) ?? []) found.add(action);
    }
    return [...found]
      .filter(passes)
      .map((action) => this.fit(action, descriptions))
      .sort((first, second) => second.score - first.score);
  }
}
