import { type KeyMention, type Prose, pattern, take } from "./prose.js";

/** That a key runs a command. */
export interface Claim {
  key: KeyMention;
  /** It holds if the key runs any of these. The first is the one that the text most likely means. */
  commands: readonly string[];
  /** The keys that are given for the command in the same breath, this one among them. */
  beside: readonly KeyMention[];
  /** Other keys that the command may be meant for. The claim also holds if one of them runs it. */
  rivals?: readonly KeyMention[];
  /** Whether the command is in parentheses that end a sentence, and so may be about the whole of it. */
  endsSentence?: boolean;
}

/** As many keys as commands go together in order; otherwise each key is said to run one of them. */
export function pair(keys: readonly KeyMention[], commands: readonly string[]): Claim[] {
  if (commands.length === 0) return [];
  return keys.length === commands.length
    ? keys.map((key, index) => ({ key, commands: commands.slice(index, index + 1), beside: [key] }))
    : keys.map((key) => ({ key, commands, beside: keys }));
}

const listOf = (item: string): string => `${item}(?:(?:,? (?:and|or) |, | ?/ ?)${item}){0,8}`;
const KEYS = listOf("<K>");
export const NAMES: string = listOf("<N>");
const NOUN = "(?: (?:command|key|keystroke|shortcut|binding|key sequence|key binding)s?)?";
const ADVERB = "(?:(?:by default|normally|also|usually|globally) )?";
const THE_COMMAND = "(?:the (?:\\w+ )?)?(?:command |function )?";

/** Each has a group of keys and a group of names. */
const FORMS = [
  `(?<keys>${KEYS}(?: \\(or <K>\\))?)${NOUN},? ?\\((?:(?:the )?command |runs |or )?(?<names>${NAMES})`,
  `(?<keys>${KEYS})${NOUN} ${ADVERB}(?:(?:to )?(?:runs?|invokes?|calls?|executes?)|(?:is|are) ${ADVERB}(?:both |all )?bound to) ${THE_COMMAND}(?<names>${NAMES})`,
  `(?<names><N>)(?: command)?,? \\(?(?:which )?(?:is )?${ADVERB}bound ${ADVERB}to (?:the keys? )?(?<keys>${KEYS})`,
  `(?<names><N>)(?: command)? \\((?<keys>${KEYS})\\)`,
].map((source) => pattern(source, "dg"));

/** A sentence that supposes or denies something says nothing about the keymap as it is. */
const SUPPOSED = /\b(?:if|suppose|unless|whether|when|could|would|not|formerly|rebind\w*|example)\b[^.;:]*$/i;

/** "A and B (c)" speaks of B alone, and so does "with A, B (c)"; "A or B (c)" speaks of both. */
function spokenOf(keys: KeyMention[], names: string[], written: string): KeyMention[] {
  return names.length === keys.length || /or |\//.test(written) ? keys : keys.slice(-names.length);
}

const spanOf = (match: RegExpMatchArray, group: string): [number, number] =>
  match.indices?.groups?.[group] ?? [0, 0];

/** The claims in which the key and the command stand side by side. */
export function statedClaims(prose: Prose): Claim[] {
  const claims: Claim[] = [];
  for (const [index, form] of FORMS.entries()) {
    if (prose.keys.size === 0 || prose.names.size === 0) break;
    for (const match of prose.text.matchAll(form)) {
      const [keySpan, nameSpan] = [spanOf(match, "keys"), spanOf(match, "names")];
      if (!prose.names.has(nameSpan[0])) continue;
      const isVerbal = index === 1 || index === 2;
      if (isVerbal && SUPPOSED.test(prose.text.slice(Math.max(0, match.index - 80), match.index))) continue;
      const names = take(prose.names, ...nameSpan);
      const keys = take(prose.keys, ...keySpan);
      const endsSentence =
        index === 0 && match.index > 1 && /^\) ?(\.|$)/.test(prose.text.slice(nameSpan[1], nameSpan[1] + 3));
      const stated = pair(index === 0 ? spokenOf(keys, names, match.groups?.keys ?? "") : keys, names);
      for (const claim of stated) claims.push(Object.assign(claim, { endsSentence }));
    }
  }
  return claims;
}

const INSTRUCTION = pattern(
  `(?:^ ?|[.:;] |(?<!<K>), (?:and )?|\\b(?:[Tt]yp(?:e|ing)|[Pp]ress(?:ing)?|[Uu]se|[Hh]it|command|[Tt]he) )(?<keys>${KEYS}),? [^.;:()<K><N>]{1,160} \\((?<names><N>)\\)`,
  "dg",
);

/** The claims of sentences such as "Type K to save the file (save)", with one key and one command. */
export function inferredClaims(prose: Prose): Claim[] {
  if (prose.keys.size === 0 || prose.names.size === 0) return [];
  return [...prose.text.matchAll(INSTRUCTION)].flatMap((match) => {
    return pair(take(prose.keys, ...spanOf(match, "keys")), take(prose.names, ...spanOf(match, "names")));
  });
}
