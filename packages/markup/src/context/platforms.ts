// Docs often give a shortcut once for each platform. Respelling such a key for another platform would make it wrong.
import { addContext, contextOf } from "../keys/context.js";
import { PAIRED_MODIFIER } from "../keys/names.js";
import type { Keyboard } from "../keys/pieces.js";
import { textOf } from "../tree.js";
import { type Line, type Mention, wordsAfter } from "./line.js";

const MAC = "mac ?os(?: x)?|os ?x|macs?|macintosh|apple|darwin";
const PC = "(?:ms-|microsoft )?windows|win|(?:gnu/)?linux|pcs?|unix|chrome ?os";
const NAME = `(?:${MAC}|${PC})`;
const NAMES = `(${NAME}(?:(?: ?[/,&] ?| (?:and|or) ){1,2}${NAME}){0,4})`;

const [IS_MAC, IS_PC] = [new RegExp(`\\b(?:${MAC})\\b`, "i"), new RegExp(`\\b(?:${PC})\\b`, "i")];

/** A quick test, which spares most paragraphs the slow patterns below. */
const MAY_NAME_PLATFORM =
  /\b(?:[Mm]ac(?:OS|os|s|intosh)?|MAC(?:OS)?|OS ?X|osx|Win(?:dows)?|WIN(?:DOWS)?|[Ll]inux|LINUX|PCs?|Unix|Apple|Darwin|Chrome ?OS)\b/;

/** After a key: "on macOS", "(Linux)", "for Mac users". */
const REMARK_AFTER = new RegExp(
  `^ ?(?:[([]${NAMES}(?: only)?[)\\]]|\\(?(?:on|for|under|in) (?:an? |the )?${NAMES}\\b)`,
  "i",
);

/** Before a key: "macOS:", "(Mac)", "On Linux, press". */
const REMARK_BEFORE = new RegExp(
  `(?:\\b${NAMES}\\)? ?:|\\(${NAMES}\\)?|\\b(?:on|for|under) (?:an? |the )?${NAMES}\\b,?(?: [\\w’']+){0,5},?) ?$`,
  "i",
);

const remarkIn = (words: string, pattern: RegExp): string =>
  (MAY_NAME_PLATFORM.test(words) && pattern.exec(words)?.[0]) || "";

/** What stands between the parts of one shortcut. */
const WITHIN_SHORTCUT = /^ ?([+-]|,? ?then)? ?$/;

/** What stands between two shortcuts that do the same. */
const BETWEEN_ALTERNATIVES = /^[ ()[\],;/|]*(or|and)?[ (]*$/;

/** The platform that some words name, if it is just one. */
export function keyboardIn(words: string): Keyboard | undefined {
  // In small letters, these are what an editor shows its text in.
  const named = words.replace(/\bwin(dows)?\b/g, "");
  const [isMac, isPc] = [IS_MAC.test(named), IS_PC.test(named)];
  return isMac === isPc ? undefined : isMac ? "mac" : "pc";
}

/** The platform of a heading or a row's label that says little else: "macOS", "Shortcuts for Linux". */
export function keyboardOfLabel(words: string): Keyboard | undefined {
  if (!MAY_NAME_PLATFORM.test(words)) return undefined;
  const others = words.replace(new RegExp(`\\b${NAME}\\b`, "gi"), "");
  const isLabel =
    /^([ -@]|\b(and|or|on|for|keys?|keyboard|shortcuts?|(key ?)?bindings?|defaults?|only)\b)*$/i.test(others);
  return isLabel ? keyboardIn(words) : undefined;
}

/** The keys of one shortcut, such as `<kbd>⌘K</kbd> <kbd>V</kbd>`. */
interface Shortcut {
  mentions: Mention[];
  before: string;
  after: string;
  keyboard?: Keyboard | undefined;
}

/** Remarks are short, and this bounds the work on a long paragraph. */
const REACH = 120;

const spaced = (words: string): string => words.replace(/\s+/g, " ");

function shortcutsOf(line: Line): Shortcut[] {
  const shortcuts: Shortcut[] = [];
  for (const [index, mention] of line.mentions.entries()) {
    const [last, before] = [shortcuts.at(-1), spaced(mention.before.slice(-REACH))];
    const after = spaced(wordsAfter(line, index).slice(0, REACH));
    if (last && WITHIN_SHORTCUT.test(before)) {
      last.mentions.push(mention);
      last.after = after;
    } else shortcuts.push({ mentions: [mention], before, after });
  }
  return shortcuts;
}

const PAIRS = new RegExp(PAIRED_MODIFIER, "gi");

/** `Ctrl/Cmd` is for every platform. */
const textIn = ({ mentions }: Shortcut): string =>
  mentions.map(({ node }) => textOf(node).replace(PAIRS, "")).join(" ");
const hasCmd = (shortcut: Shortcut): boolean => /⌘|\b(cmd|command) ?[+-]/i.test(textIn(shortcut));
const hasCtrl = (shortcut: Shortcut): boolean =>
  /\b(ctrl|control|alt) ?[+-]/i.test(textIn(shortcut)) && !hasCmd(shortcut);

/** Two shortcuts side by side: if one is for a Mac, by a remark or by its Cmd, the other is for the rest. */
function pairUp(first: Shortcut, second: Shortcut): void {
  for (const [one, other] of [
    [first, second],
    [second, first],
  ] as const) {
    if (!one.keyboard && !other.keyboard && hasCmd(one) && hasCtrl(other)) one.keyboard = "mac";
    if (one.keyboard) other.keyboard ??= hasCmd(other) ? "mac" : "pc";
  }
}

/** Notes the platform of each key of a line that a remark gives one, or else has `usual`, that of its place. */
export function notePlatforms(line: Line, usual: Keyboard | undefined, isCmdForMac: boolean): void {
  const hasRemark =
    MAY_NAME_PLATFORM.test(line.rest) || line.mentions.some(({ before }) => MAY_NAME_PLATFORM.test(before));
  const mayPair =
    (isCmdForMac || line.mentions.length > 1) &&
    line.mentions.some(({ node }) => /⌘|(cmd|command) ?[+-]/i.test(textOf(node)));
  if (!usual && !hasRemark && !mayPair) return;
  const shortcuts = shortcutsOf(line);
  for (const [index, shortcut] of shortcuts.entries()) {
    const previous = shortcuts[index - 1];
    // A remark that follows one shortcut is not also the next one's.
    const before = previous
      ? shortcut.before.replace(remarkIn(shortcut.before, REMARK_AFTER), "")
      : shortcut.before;
    const remark = remarkIn(before, REMARK_BEFORE);
    shortcut.keyboard = keyboardIn(remark) ?? keyboardIn(remarkIn(shortcut.after, REMARK_AFTER));
    shortcut.before = before.slice(0, before.length - remark.length);
  }
  for (const [index, shortcut] of shortcuts.entries()) {
    const previous = shortcuts[index - 1];
    if (
      previous &&
      BETWEEN_ALTERNATIVES.test(shortcut.before) &&
      (!usual || previous.keyboard || shortcut.keyboard)
    )
      pairUp(previous, shortcut);
  }
  for (const shortcut of shortcuts) {
    const keyboard = shortcut.keyboard ?? usual ?? (isCmdForMac && hasCmd(shortcut) ? "mac" : undefined);
    for (const { node } of shortcut.mentions)
      if (keyboard && contextOf(node)?.keyboard !== keyboard) addContext(node, { keyboard });
  }
}
