import { matchesIn } from "../matches.js";
import { PLATFORM_LIST, platformsIn } from "../mentions/platforms.js";
import type { Bindings } from "../typing/bindings.js";
import { type Prose, pattern, wordsOf } from "./prose.js";

const PLATFORM_WORD = /\b(?:mac(?!ro)|os ?x|win(?:dows)?\b|linux|unix|pc\b)/i;
const PLATFORM_AFTER = pattern(
  `^ ?(?:\\((?:on |for |in )?(${PLATFORM_LIST})(?: only)?\\)|(?:on|for) (${PLATFORM_LIST})(?!:| ?\\(?<K>| use| it))`,
  "i",
);
const PLATFORM_BEFORE = pattern(`(${PLATFORM_LIST})\\)?(?:: ?|, (?:use|press) )$`, "i");
const LABEL = pattern("([\\w-]+)(?: mode)?: ?<K>(?:[ ,/]|or |<K>)*$");
const SENTENCE_END = /(?<!\be\.g|\bi\.e)[.!?](?= [^a-z]|$)|; /g;
/** Words after which a key need not be one of the application's, as it is now. */
const SUPPOSING =
  /\b(suppose|could|would|might|formerly|previously|used to|no longer|instead of|rather than|unlike|example|e\.g|such as|(re|un)?bind(ing)? (it|this|that|them|the|a|your)|rebind\w*|unbind\w*|remap\w*|customiz\w+|your own|this (key ?binding|setting|config\w*)|conflict\w*|reserved|n[o']t)\b/i;
/** These words say where a key works or to type it, though they may also fit a command's name. */
const ASIDE = /\b(?:in|from|within) (?:the )?\w+ mode\b|\btyp(?:e|ing) (?:an? |the )?$/gi;
/** How far before or after a key its remarks and its sentence are looked for. */
const REACH = 240;

/** Tells each key of some prose where the words beside it say that it holds: on which platform, and in which map. */
export function readPlaces({ text, keys }: Prose, { catalogue }: Bindings): void {
  const mayNamePlatform = keys.size > 0 && PLATFORM_WORD.test(text);
  for (const [offset, key] of keys) {
    const before = text.slice(Math.max(0, offset - 60), offset);
    const after = text.slice(offset + 1, offset + 60);
    const remark =
      mayNamePlatform &&
      ((PLATFORM_WORD.test(before) && PLATFORM_BEFORE.exec(before)) ||
        (PLATFORM_WORD.test(after.slice(0, 20)) && PLATFORM_AFTER.exec(after)));
    if (remark) key.platforms = platformsIn(remark[1] ?? remark[2] ?? "");
    if (/^ key\b/.test(after)) key.isGuess = false;
    const label = key.isHead && before.includes(":") && LABEL.exec(before + text.charAt(offset))?.[1];
    if (label && catalogue.file.keymaps.has(label)) key.map ??= label;
  }
}

/** Tells each key of some prose what its sentence says it does. Without `describesAll`, only those beside a name. */
export function readSentences(prose: Prose, describesAll: boolean): void {
  if (prose.keys.size === 0) return;
  const { text } = prose;
  const offsets = [...prose.keys.keys()];
  const ends = matchesIn(text, SENTENCE_END).map(({ index }) => index + 1);
  let sentence = 0;
  for (const [order, [offset, key]] of [...prose.keys].entries()) {
    if (key.isHead || (!describesAll && key.stated.length === 0)) continue;
    while ((ends[sentence] ?? text.length + 1) <= offset) sentence++;
    const start = Math.max(ends[sentence - 1] ?? 0, offset - REACH);
    const end = Math.min(ends[sentence] ?? text.length, offset + REACH);
    // Keys in a list share the words around the list.
    const gapAfter = (index: number): string =>
      index in offsets && index + 1 in offsets
        ? text.slice((offsets[index] ?? 0) + 1, offsets[index + 1])
        : "no gap at all";
    const isListed = (index: number): boolean =>
      gapAfter(index).length < 6 || (gapAfter(index) === ", and " && gapAfter(index - 1) === ", ");
    let [first, last] = [order, order];
    while (isListed(first - 1) && order - first < 12) first--;
    while (isListed(last) && last - order < 12) last++;
    const left = wordsOf(prose, Math.max(start, offsets[first - 1] ?? 0), offset);
    const right = wordsOf(prose, offset, Math.min(end, offsets[last + 1] ?? end));
    if (!key.isLabelled) key.texts = [left.replace(ASIDE, ""), right.replace(ASIDE, "")];
    const whole = wordsOf(prose, start, end);
    key.context = `${whole} ${key.context}`;
    key.isSupposed ||= SUPPOSING.test(whole);
  }
}
