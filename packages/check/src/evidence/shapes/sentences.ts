import { matchesIn } from "../../matches.js";
import type { Claim } from "../claim.js";
import { between, hasUnused, type Prose, pattern, take } from "../prose.js";
import { listOf, NAMES, state } from "./common.js";

/** A way in which a sentence names a key and its command. The pattern has the groups `keys` and `names`. */
interface SentenceShape {
  name: string;
  pattern: string;
  /** Whether it is a statement, and so says nothing after "if" or "not". */
  isClause?: boolean;
  /** Whether only a name that the keymaps know counts, since other code may well stand there. */
  needsKnown?: boolean;
}

const KEYS = `(?<keys>${listOf("<K>")})`;
const NOUN = "(?: (?:command|key|keystroke|shortcut|binding|key sequence|key binding)s?)?";
const ADVERB = "(?:(?:by default|default|normally|also|usually|globally) )?";
const THE_COMMAND = "(?:the (?:\\w+ )?)?(?:command |function )?";
const RUN = "(?:run|invoke|call|execute|trigger)";
const PRESS = "(?:[Tt]yp(?:e|ing)|[Pp]ress(?:ing)?|[Uu]s(?:e|ing)|[Hh]it(?:ting)?)";
const CHOOSE =
  "(?:[Rr]un(?:ning)?|[Ss]elect(?:ing)?|[Cc]hoos(?:e|ing)|[Ee]xecut(?:e|ing)|[Uu]s(?:e|ing)|input|search for)";
const GAP = "[^.;:<K><N>]{1,50}";

/** The key and the command stand side by side. */
const TIGHT: readonly SentenceShape[] = [
  {
    name: "key-then-command",
    pattern: `(?<keys>${listOf("<K>")}(?: \\(or <K>\\))?)${NOUN},? ?\\((?:(?:the )?command |runs |or )?(?<names>${NAMES})`,
  },
  {
    name: "key-runs-command",
    pattern: `${KEYS}${NOUN} ${ADVERB}(?:(?:to )?${RUN}s?|(?:is|are) ${ADVERB}(?:both |all )?bound to) ${THE_COMMAND}(?<names>${NAMES})`,
    isClause: true,
  },
  {
    name: "command-bound-to-key",
    pattern: `(?<names><N>)(?: command)?,? \\(?(?:which )?(?:is )?${ADVERB}(?:bound|mapped) ${ADVERB}to (?:the keys? )?${KEYS}`,
    isClause: true,
  },
  {
    name: "command-then-key",
    pattern: `(?<names>${NAMES})(?: command)? \\((?:default(?: \\w+)?:? |or )?${KEYS}(?: by default)?\\)`,
  },
  { name: "binding-of-key", pattern: `\\bbinding of ${KEYS} to (?<names>${NAMES})`, isClause: true },
  {
    name: "to-run-press",
    pattern: `\\b[Tt]o ${RUN} ${THE_COMMAND}(?<names><N>)(?: command)?,? (?:\\w+ ){0,2}${PRESS} ${KEYS}`,
    isClause: true,
  },
];

/** Words or a mere comma stand between them. */
const LOOSE: readonly SentenceShape[] = [
  {
    name: "instruction",
    pattern: `(?:^ ?|[.:;] |(?<!<K>), (?:and )?|\\b(?:${PRESS}|command|[Tt]he) )${KEYS},? [^.;:()<K><N>]{1,160} \\((?<names><N>)\\)`,
  },
  {
    name: "command-beside-key",
    pattern: `(?<!<K>[,:]? |<K> (?:and|or) )(?<names><N>)(?: command)?(?:[,:]| [-–—]| with| via| using| by pressing) \\(?${KEYS}(?=[,.;:)]| ?$| \\(| by default)`,
    needsKnown: true,
  },
  {
    name: "key-will-run-command",
    pattern: `${KEYS}${NOUN} will ${RUN} ${THE_COMMAND}(?<names><N>)(?!(?: command)? instead)`,
    isClause: true,
    needsKnown: true,
  },
  {
    name: "key-of-command",
    pattern: `\\b(?:key ?binding|binding|shortcut|hotkey|key) (?:of|for) (?:the |its )?(?<names><N>)(?: command)? (?:is|to|defaults to):? ${KEYS}`,
    isClause: true,
    needsKnown: true,
  },
  {
    name: "command-then-binding",
    pattern: `(?<names><N>)(?: command)?\\. (?:It|Th(?:is|e) command) is ${ADVERB}(?:bound|mapped) ${ADVERB}to ${KEYS}`,
    needsKnown: true,
  },
  {
    name: "key-or-command",
    pattern: `\\b${PRESS} ${KEYS},? or (?:${GAP} )?${CHOOSE} (?:the )?(?:command )?(?<names><N>)`,
    isClause: true,
    needsKnown: true,
  },
  {
    name: "command-or-key",
    pattern: `\\b${CHOOSE} (?:the )?(?:command )?(?<names><N>)(?:${GAP})?,? \\(?or (?:by |just |simply )?${PRESS} ${KEYS}`,
    isClause: true,
    needsKnown: true,
  },
];

/** A clause that supposes or denies something says nothing about the keymap as it is. */
const SUPPOSED =
  /\b(?:(?:if|suppose|unless|whether|could|would|not|formerly|rebind\w*|example)\b[^.;:]*|when\b[^.;:,]*)$/i;

/** "A and B (c)" speaks of B alone, and so does "with A, B (c)"; "A or B (c)" speaks of both. */
const spokenOf = (keys: Claim[], count: number, written: string): Claim[] =>
  count === keys.length || /or |\//.test(written) ? keys : keys.slice(-count);

const spanOf = (match: RegExpMatchArray, group: string): [number, number] =>
  match.indices?.groups?.[group] ?? [0, 0];

function finder(shapes: readonly SentenceShape[], isTight: boolean): (prose: Prose) => void {
  const compiled = shapes.map((shape) => ({ ...shape, expression: pattern(shape.pattern, "dg") }));
  return (prose) => {
    for (const { name: shape, expression, isClause, needsKnown } of compiled) {
      if (prose.keys.size === 0 || !hasUnused(prose, prose.names)) return;
      for (const match of matchesIn(prose.text, expression)) {
        const [keySpan, nameSpan] = [spanOf(match, "keys"), spanOf(match, "names")];
        const [first] = between(prose.names, ...nameSpan);
        if (!first || prose.used.has(first) || (needsKnown && first.commands.length === 0)) continue;
        if (isClause && SUPPOSED.test(prose.text.slice(Math.max(0, match.index - 80), match.index))) continue;
        const names = take(prose, prose.names, ...nameSpan);
        const keys = take(prose, prose.keys, ...keySpan);
        // Of "a and b (K)", only b is meant.
        if (shape !== "key-then-command")
          state(keys, names.length === keys.length ? names : names.slice(-1), { shape, isTight });
        else {
          const endsSentence =
            match.index > 1 && /^\) ?(\.|$)/.test(prose.text.slice(nameSpan[1], nameSpan[1] + 3));
          state(spokenOf(keys, names.length, match.groups?.keys ?? ""), names, {
            shape,
            isTight,
            endsSentence,
          });
        }
      }
    }
  };
}

/** The tight shapes are looked for before those of rows and items, and the loose ones after. */
export const findTightSentences: (prose: Prose) => void = finder(TIGHT, true);
export const findLooseSentences: (prose: Prose) => void = finder(LOOSE, false);
