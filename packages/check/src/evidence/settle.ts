import { matchesIn } from "../matches.js";
import type { Block, Line, Mention, Passage, Phrase, Token } from "../mentions/types.js";
import type { Reader } from "../typing/readings.js";
import { Claim } from "./claim.js";
import type { Name, Names } from "./names.js";
import { KEY, NAME, type Prose } from "./prose.js";
import { continues, type Habits, inherited, isEllipsis, keymapSays } from "./sequences.js";

/** What is known of a line before it is read. */
export interface Setting {
  habits: Habits;
  reader: Reader;
  names: Names;
  block: Block;
  passage: Passage;
  /** Whether the page writes keys as code, so that `x` in code may well be one. */
  hasKeysInCode: boolean;
}

const CUE =
  /\b(?:press(?:ing|es|ed)?|hit(?:ting)?|tap(?:ping)?|typ(?:e|ing)|keys?|shortcuts?|(?:key ?)?bindings?|bound to):? (?:the |is )?$/i;
const BEFORE_INSTRUCTION = /\b(press|hit|typ|us)(e|t?ing)? $|(^|[.:] )$/i;
const BEFORE_EXAMPLE = /\b(keys?|modifiers?|notation|syntax|written)\b[^.]{0,30}\b(e\.g\.|such as|like),? $/i;
const AFTER_TITLE = /^(?: command)?(?:[,:.]| [-–—]| with)? \(?$/;
/** The punctuation of Chinese and Japanese, as the patterns know it. */
const WIDE: Readonly<Record<string, string>> = {
  "：": ": ",
  "（": " (",
  "）": ")",
  "，": ", ",
  "、": ", ",
  "。": ". ",
};
/** An id in parentheses, with a dot in it or in camel or snake case before "is" or "command", or a title in quotation marks, in plain text. */
const PLAIN_NAME =
  /(?<=\()[\w.:-]{4,}(?=\))|(?<![\w./-])[A-Za-z][\w-]{0,60}(?:\.[A-Za-z]\w+){1,4}(?![\w/-])|(?<![\w./-])[A-Za-z][a-z]+(?:[A-Z_][a-z]+)+(?= (?:is|command|action)\b)|["“]([^"“”]{4,80})["”]/g;

/** In Texinfo's markup `G` is always Shift and g. */
const isExact = ({ nodes: [node] }: Mention): boolean =>
  (node.type === "kbd" || node.type === "key") && node.syntax !== "html";

/** Turns a line into prose, deciding by the keymaps which phrases are keys and which keys make a sequence. */
class Settler {
  readonly prose: Prose = { text: "", keys: new Map(), names: new Map(), used: new Set() };
  private readonly setting: Setting;
  private last: Claim | undefined;
  /** The words since the last key or name, not yet in the prose. */
  private gap = "";
  /** The last bold text among those words. */
  private title: { text: string; end: number } | undefined;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  flush(): void {
    this.prose.text += this.gap.replaceAll("\v", this.last ? " / " : " ").replace(/ {2,}/g, " ");
    this.gap = "";
    this.title = undefined;
  }

  add(token: Token, isKeyPlace: boolean): void {
    if (token.type === "mention") this.addMention(token, false);
    else if (token.type === "phrase") this.addPhrase(token, isKeyPlace);
    else this.addWords(this.afterBareKeys(token.text));
  }

  /** A prefix with no markup, as in "C-c s I", takes the characters that the keymaps have under it. Gives the rest. */
  private afterBareKeys(words: string): string {
    const { last, setting } = this;
    const before = last?.mentions.at(-1);
    if (!last || this.gap || before?.offset === undefined || before.nodes[0].type !== "text") return words;
    const [, text] = /^\s(\S)(?![^\s.,;:)])/.exec(words) ?? [];
    if (!text || keymapSays(last.text, text, last.capitals, setting.reader) !== "then") return words;
    last.extend({ ...before, text, offset: before.offset + before.text.length + 1 }, last.capitals);
    return this.afterBareKeys(words.slice(2));
  }

  private addWords(words: string): void {
    const text = words
      .replace(/[：（），、。]/g, (mark) => WIDE[mark] ?? mark)
      .replace(/[^\S\v]{2,}|[^\S \v]|[\ue000\ue001]/g, " ");
    let done = 0;
    for (const { 0: whole, 1: title, index } of /[("“_]|\.[A-Za-z]|[a-z][A-Z]/.test(text)
      ? matchesIn(text, PLAIN_NAME)
      : []) {
      const name = this.setting.names.of({ text: title ?? whole, style: "title" });
      if (!name) continue;
      this.gap += text.slice(done, index);
      this.addName(name);
      done = index + whole.length;
    }
    this.gap += text.slice(done);
  }

  private addName(name: Name): void {
    this.flush();
    this.prose.names.set(this.prose.text.length, name);
    this.prose.text += NAME;
    this.last = undefined;
  }

  /** Whether code that could be keys is meant so: it reads as keys of the application, where keys are expected. */
  private looksLikeKeys({ asKeys = [], style, text }: Phrase): boolean {
    const { reader, habits, hasKeysInCode } = this.setting;
    const isCued = CUE.test(this.gap.slice(-24)) || (this.last !== undefined && this.gap.length < 6);
    if (style !== "code" ? !isCued || text.length > 1 : !isCued && !hasKeysInCode) return false;
    const isKnown = (mention: Token): boolean =>
      mention.type !== "mention" ||
      reader.read(mention.text, habits.capitals).some(({ keys }) => {
        const start = keys.length === 2 || mention.text.includes(" ") ? keys.slice(0, 1) : keys;
        return reader.bindings.at(keys).length > 0 || reader.bindings.under(start).length > 0;
      });
    return asKeys.length > 0 && ([...text].length === 1 || asKeys.every(isKnown));
  }

  private addPhrase(phrase: Phrase, isKeyPlace: boolean): void {
    const name = this.setting.names.of(phrase);
    const isNamed = name !== undefined && name.commands.length > 0;
    if (phrase.asKeys && (isKeyPlace || (!isNamed && this.looksLikeKeys(phrase)))) {
      const isGuess = !isKeyPlace && !CUE.test(this.gap.slice(-24));
      for (const token of phrase.asKeys) {
        if (token.type === "mention") this.addMention(token, isGuess);
        else this.addWords(token.text);
      }
    } else if (name) this.addName(name);
    else {
      this.addWords(phrase.text);
      if (phrase.style === "title") this.title = { text: phrase.text, end: this.gap.length };
    }
  }

  private addMention(mention: Mention, isGuess: boolean): void {
    const { reader, habits } = this.setting;
    const { last, gap, title } = this;
    const capitals = isExact(mention) ? "shifted" : habits.capitals;
    if (last && continues(last.text, gap, mention, { ...habits, capitals }, reader)) {
      last.extend(mention, capitals);
      last.isGuess &&= isGuess;
      this.gap = "";
      return;
    }
    const claim = new Claim(mention, capitals, this.setting);
    if (last && isEllipsis(gap))
      claim.addReadings(inherited(last.readings.at(-1)?.text ?? last.text, mention.text, capitals, reader));
    if (title && AFTER_TITLE.test(gap.slice(title.end))) {
      claim.isLabelled = true;
      claim.texts = [title.text];
    }
    claim.isGuess = isGuess;
    claim.isInstruction = BEFORE_INSTRUCTION.test(gap.slice(-12));
    claim.isExample = BEFORE_EXAMPLE.test(gap.slice(-60));
    this.flush();
    this.last = claim;
    this.prose.keys.set(this.prose.text.length, claim);
    this.prose.text += KEY;
  }
}

/** With `isKeyPlace`, as under the heading "Key", whatever can be read as keys is taken for keys. */
export function settle(line: Line, setting: Setting, isKeyPlace: boolean): Prose {
  const settler = new Settler(setting);
  for (const token of line) settler.add(token, isKeyPlace);
  settler.flush();
  return settler.prose;
}
