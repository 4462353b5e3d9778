import { type Keys, splitKey } from "@keybook/core";
import type { Piece } from "@keybook/markup/internal";
import { diagnosticAt } from "@keybook/markup/internal";
import type { ScopedClaim } from "./claims.js";
import { editOf, isHtml, plainText } from "./edit.js";
import type { RealKey, Wrong } from "./judge.js";
import { type KeyMention, textOf } from "./prose.js";
import { type Stroke, spellLike } from "./spell.js";
import { readingsOf, textOfWord } from "./typed.js";
import type { Finding } from "./types.js";

const isChord = (piece: Piece): boolean => piece.type === "key" && splitKey(piece.key).modifiers.length > 0;

/** The first keystroke with modifiers in a mention, as written. */
function chordIn(mention: KeyMention): string | undefined {
  const word = readingsOf(mention)[0].words.find((pieces) => pieces.some(isChord));
  return word && textOfWord(word);
}

/** How far to look for a key that shows the author's manner. */
const NEIGHBOURS = 40;

function neighbours(claims: readonly ScopedClaim[], index: number): KeyMention[] {
  const before = claims.slice(Math.max(0, index - NEIGHBOURS), index + 1).reverse();
  return [...before, ...claims.slice(index + 1, index + NEIGHBOURS)].map(({ key }) => key);
}

/** Whether keys' names get `@key`, going by the nearest that has one. */
function marksNames(mentions: readonly KeyMention[]): boolean {
  const hasName = (mention: KeyMention): boolean =>
    readingsOf(mention)[0]
      .words.flat()
      .some((piece) => piece.type === "key" && /^(<..+>|[A-Z]{3})$/.test(splitKey(piece.key).base));
  const [node] = mentions.find(hasName)?.nodes ?? [];
  if (!node) return !/\+/.test(mentions.map(({ nodes }) => textOf(nodes[0])).join(""));
  return node.type === "key" || (node.type === "kbd" && node.children.some(({ type }) => type === "key"));
}

function whatItDoes(
  { outcome: { binding, length }, map, typed }: Wrong,
  command: string,
  show: (keys: Keys) => string,
): string {
  const place = map === undefined ? "" : ` in ${map}`;
  if (binding.type === "command" && length < typed.keys.length) {
    const start = show(typed.keys.slice(0, length));
    return `starts with ${start}, which runs ${binding.command}${place}, and does not run ${command}`;
  }
  if (binding.type === "command") return `runs ${binding.command}${place}, not ${command}`;
  const state =
    binding.type === "macro"
      ? `types ${show(binding.macro)}`
      : binding.type === "prefix"
        ? "is a prefix key"
        : "is unbound";
  return `${state}${place}, and does not run ${command}`;
}

function whereItIs({ real, map }: Wrong, show: (keys: Keys) => string): string {
  if (real.length === 0) return `, which has no key${map === undefined ? "" : " there"}`;
  const named = real
    .slice(0, 3)
    .map((each) => show(each.keys) + (each.map && each.map !== map ? ` in ${each.map}` : ""));
  const more = real.length > 3 ? ` and ${real.length - 3} more` : "";
  return `, whose ${real.length === 1 ? "key is" : "keys are"} ${named.join(", ")}${more}`;
}

const isMouse = (keys: Keys): boolean => keys.some((key) => /mouse-|wheel-/.test(key));

/** The command's key, if it has only one, for the same device, and nothing else in the claim is in doubt. */
function remedy({ commands, beside, rivals }: ScopedClaim, { real, typed }: Wrong): RealKey | undefined {
  const [only, another] = real;
  const isSure = !another && commands.length === 1 && beside.length === 1 && !rivals;
  return only && isSure && isMouse(only.keys) === isMouse(typed.keys) ? only : undefined;
}

/**
 * Whether the last keys may be typed at the command's prompt, as the `%` of `C-q %` is, so that it is not clear
 * where the stale key ends: they follow a key that is complete, or there are more than the command needs.
 */
function mayHoldInput({ typed: { keys }, outcome, real }: Wrong): boolean {
  const isPlain = !keys.slice(-1).some((key) => splitKey(key).modifiers.length > 0);
  const isLonger = real.every((each) => each.keys.length < keys.length);
  return isPlain && isLonger && (outcome.length < keys.length || keys.length > 2);
}

/** The report on a claim that does not hold, in the spelling that the author uses there. */
export function wrongKey(claims: readonly ScopedClaim[], index: number, wrong: Wrong, file: string): Finding {
  const claim = claims[index] as ScopedClaim;
  const { typed, command } = wrong;
  const { nodes } = claim.key;
  const nearby = neighbours(claims, index);
  const like = nearby.find(chordIn) ?? claim.key;
  const sample = chordIn(like) ?? (isHtml(nodes[0]) ? "Ctrl+X" : "C-x");
  const platform = typed.platform ?? readingsOf(like)[0].platform;
  const spell = (keys: Keys): Stroke[] => spellLike(keys, sample, platform, isHtml(nodes[0]));
  const show = (keys: Keys): string => plainText(spell(keys));

  const span = { start: typed.argument, end: (typed.wordOf.at(-1) ?? 0) + 1, count: typed.words.length };
  const written = typed.words.slice(span.start, span.end);
  const message = `${written.map(textOfWord).join(" ")} ${whatItDoes(wrong, command, show)}${whereItIs(wrong, show)}`;

  const right = written.every((word) => word.length === 1) && !mayHoldInput(wrong) && remedy(claim, wrong);
  const manner = { like: like.nodes[0], marksNames: marksNames(nearby), inCell: claim.inCell };
  return {
    diagnostic: diagnosticAt(nodes[0], file, "error", "wrong-key", message),
    edit: right ? editOf(nodes, spell(right.keys), span, manner) : undefined,
  };
}
