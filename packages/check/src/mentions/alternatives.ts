import type { Nodes } from "mdast";
import { matchesIn } from "../matches.js";
import { isHeld, readStrokes } from "./strokes.js";
import type { Mention, Words } from "./types.js";

/** What may stand between two keys in one span of code or markup. Each can also be a key, so it is then examined. */
const BETWEEN =
  /,? (?:or|and|then|oder|ou|или) | ?(?:或者?|または) ?|(?<=\S)(?<!\w[-+]), |(?<=[-+]\w{1,9}|F\d),(?=\w)| [/|] | (?:⇒|→|->|=>) |\/| ?(?:\.{2,3}|[–—~]) ?|(?<=\d) ?[-…] ?(?=F?\d)| (?=\([^()]{2,}\))/g;
const REMARK = /^\([^()]{2,}\)/;
const ARROWS = /[←→↑↓]/;

/** Whether `between` really parts the keys before it from those after it. */
function parts(before: string, between: string, after: string): boolean {
  if (!before || !after || isHeld(before.replace(/^[([]/, "")) || /\w[-+] ?$| $|[⌃⌥⇧⌘]$/.test(before))
    return false;
  if (/\[\w?$/.test(before) && /^\w?\]/.test(after)) return false;
  if (REMARK.test(after) || /[\p{L},]/u.test(between)) return true;
  if (/[→]/.test(between)) return !ARROWS.test(before + after);
  if (/[.~–—…-]/.test(between) && !between.includes(">")) return /\w$/.test(before) && /^\w/.test(after);
  // In `C-c / w` the slash is a key.
  if (between !== "/") return !/^[CM]-/.test(before) || /^[CM]-/.test(after);
  const [next = ""] = after.split(/[/ ]/);
  const endsInKey =
    readStrokes(before).at(-1)?.type === "key" &&
    !/[ +]\w+$/.test(before.replace(/\w+$/, (word) => (isHeld(word) ? word : "")));
  return endsInKey && readStrokes(next).length === 1 && !before.endsWith("<");
}

/** Help screens may write `( j k )`. Whether those are alternatives, the keymap tells. */
function keysInParentheses(text: string, node: Nodes, isMarked: boolean): (Mention | Words)[] {
  const tokens = [...text.matchAll(/(?<= )\S+(?= )/g)].flatMap(({ 0: word, index }): (Mention | Words)[] => [
    { type: "words", text: " " },
    ...splitAlternatives(word, node, isMarked).map((token) =>
      token.type === "mention" ? { ...token, offset: index + (token.offset ?? 0) } : token,
    ),
  ]);
  return tokens.slice(1);
}

/** The key in a cell's `[q]` or `[ctrl+f]`. */
export function withoutBrackets(token: Mention | Words): Mention | Words {
  const [, text = ""] = /^\[(.+)\]$/.exec(token.text) ?? [];
  const [only, more] = readStrokes(text);
  return token.type === "mention" && only?.type === "key" && !more
    ? { ...token, text, offset: (token.offset ?? 0) + 1 }
    : token;
}

/** Splits text such as `j, <down> (in a list)` or `PageUp/PageDown` into its mentions and the words between. */
export function splitAlternatives(text: string, node: Nodes, isMarked: boolean): (Mention | Words)[] {
  if (/^\( .+ \)$/.test(text)) return keysInParentheses(text, node, isMarked);
  const tokens: (Mention | Words)[] = [];
  let start = 0;
  const addUpTo = (end: number): void => {
    const part = text.slice(start, end);
    if (!part) return;
    const isWhole = part.length === text.length;
    tokens.push({ type: "mention", text: part, nodes: [node], isMarked, ...(!isWhole && { offset: start }) });
  };
  for (const { 0: between, index } of text.length > 2 ? matchesIn(text, BETWEEN) : []) {
    const after = text.slice(index + between.length);
    const followsRemark = index === start && start > 0;
    if (index < start || !(followsRemark || parts(text.slice(start, index), between, after))) continue;
    addUpTo(index);
    const [remark = ""] = REMARK.exec(after) ?? [];
    tokens.push({ type: "words", text: between + remark });
    start = index + between.length + remark.length;
  }
  const rest = text.slice(start);
  if (start > 0) start += rest.length - rest.trimStart().length;
  addUpTo(text.length);
  return tokens;
}
