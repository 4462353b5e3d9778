import { textOf } from "@keybook/markup/internal";
import type { Nodes } from "mdast";
import { splitAlternatives, withoutBrackets } from "./alternatives.js";
import { addWords, hasBareKey } from "./bare-keys.js";
import { joinChords } from "./chords.js";
import { keyTextOf } from "./key-text.js";
import { isHeld, readStrokes, type Stroke } from "./strokes.js";
import type { Line, Mention, Phrase, Words } from "./types.js";

/** No key is written at such length, and the bound keeps reading linear. */
const LONGEST = 120;
/** Most code is a name such as `save-file`, and is spared a reading as keys. */
const IDENTIFIER = /^[\w.:]*[a-z]{2}[-_.:][a-z]{3}/;
const CODE_STYLES = /^(code|samp|command)$/;
const UNREAD = /^(footnote|indexEntry|anchor|image|imageReference|footnoteReference|inlineMath|delete)$/;

const isCode = (node: Nodes): boolean =>
  node.type === "inlineCode" || (node.type === "style" && CODE_STYLES.test(node.command));

/** Raw HTML that only dresses up the text between. */
const isTag = (node: Nodes): boolean => node.type === "html" && !/^<br/i.test(node.value);

const hasMarkup = (node: Nodes): boolean =>
  node.type === "kbd" || node.type === "key" || ("children" in node && node.children.some(hasMarkup));

/** Whether a stroke can be nothing but a key: it has a modifier, or is a name in brackets, or a function key. */
const isUnmistakable = (stroke: Stroke): boolean =>
  stroke.type === "key" &&
  !stroke.isUnusual &&
  stroke.manner !== "caret" &&
  (stroke.modifiers.length > 0 || stroke.manner === "bracket" || /^<f\d+>$/.test(stroke.base));

const isOneKey = (word: string): boolean =>
  readStrokes(word).length === 1 && readStrokes(word)[0]?.type === "key";

/** Unmarked text as keys, and whether it can be nothing else. */
function readAsKeys(
  text: string,
  node: Nodes,
  style: Phrase["style"],
): { tokens: (Mention | Words)[]; isSure: boolean } | undefined {
  if (
    !text ||
    /^(prefix|leader)$/i.test(text) ||
    text.length > LONGEST ||
    (IDENTIFIER.test(text) &&
      !/^(ctrl|alt|shift|cmd|[CMS]-|page|super|meta|space|kp-|down-|drag-|wheel-|control|command|option|mod-|esc|arrow)/i.test(
        text,
      ))
  )
    return undefined;
  const split = splitAlternatives(text, node, false);
  const tokens = style === "cell" ? split.map(withoutBrackets) : split;
  const all = tokens.flatMap((token) => (token.type === "mention" ? [readStrokes(token.text, true)] : []));
  const isSure = text !== "A-Z" && all.some(([first]) => first && isUnmistakable(first));
  const startsWithKey = ([first, second]: readonly Stroke[]): boolean =>
    first?.type === "key" || (first?.type === "blank" && second?.type === "key");
  // Short words read as keys that are run together, but "Add Task" is a title.
  const [word] = /^[A-Z][a-z]{2,}\b/.exec(text) ?? [];
  if (
    style !== "code" &&
    word &&
    !isSure &&
    !isOneKey(word) &&
    !isHeld(word) &&
    !/^(Page|Arrow|Num)/.test(word)
  )
    return undefined;
  // `ctl-x-map` is a name.
  const [, ending] = /^[a-z]+-[a-z\d-]+-([a-z]{3,})$/.exec(text) ?? [];
  if (ending && !isOneKey(ending) && all[0]?.length !== 1) return undefined;
  const isKeys = isSure
    ? all.every(startsWithKey)
    : all.every((strokes) =>
        strokes.every(
          (stroke) => stroke.type === "blank" || (stroke.type === "key" && !/^\P{ASCII}$/u.test(stroke.base)),
        ),
      );
  return isKeys || isHeld(text) ? { tokens, isSure: isSure && isKeys } : undefined;
}

/** Whether a word follows that is neither a remark, nor the name of a key, nor between two keys. */
function hasWords(text: string): boolean {
  const words =
    text.replace(/\(.*?\)| (or|and|then|oder|ou|или) | \+ /g, "").match(/(?<= )\p{Ll}{2,}\S*/gu) ?? [];
  return !words.every(isOneKey);
}

function addPhrase(line: Line, node: Nodes, style: Phrase["style"], text: string): void {
  // In a bare cell, a dash stands for none, dots for more rows, and "7.2 kB" is an amount.
  const keys =
    style === "cell" && /^(-|\\?\.{3}|\d[\d.,]+( \w+)?)$/.test(text)
      ? undefined
      : readAsKeys(text, node, style);
  // Outside code, `Ctrl+S saves` is a chord and words.
  const isWholly = style === "code" || !hasWords(text);
  if (keys?.isSure && isWholly) line.push(...keys.tokens);
  else if (style !== "code" && hasBareKey(text)) addWords(line, node, text);
  else line.push({ type: "phrase", style, text, ...(keys && isWholly && { asKeys: keys.tokens }) });
}

/** In `@table @kbd`, a command in parentheses on the item's line is inside the key's markup. */
function addInnerNames(line: Line, node: Nodes): void {
  for (const child of "children" in node ? node.children : []) {
    if (child.type !== "inlineCode") addInnerNames(line, child);
    else if (textOf(node).includes(`(${child.value}`)) {
      line.push(
        { type: "words", text: " (" },
        { type: "phrase", style: "code", text: child.value },
        { type: "words", text: ")" },
      );
    }
  }
}

function add(line: Line, node: Nodes): void {
  const { type } = node;
  if (type === "text") addWords(line, node, node.value);
  else if (type === "glyph") line.push({ type: "words", text: node.value });
  // Keys from the keymap are right already, but the command beside them is theirs.
  else if (type === "keyFor" || node.data?.fromKeymap)
    line.push({ type: "mention", text: "", nodes: [node], isMarked: true });
  else if (type === "kbd" || type === "key") {
    line.push(...splitAlternatives(keyTextOf(node).slice(0, 4 * LONGEST), node, true));
    addInnerNames(line, node);
  } else if (
    isCode(node) &&
    !(
      type === "style" &&
      textOf(node).length > 0 &&
      node.children.some(hasMarkup) &&
      !/^[CM]-/.test(textOf(node))
    )
  ) {
    const isPlain = node.type !== "style" || node.children.length === 1;
    addPhrase(line, node, "code", isPlain ? textOf(node).trim().replace(/\s/g, " ") : keyTextOf(node));
  } else if (type === "crossReference") line.push({ type: "words", text: "see" });
  else if (type === "break" || (type === "html" && /^<br/i.test(node.value)))
    line.push({ type: "words", text: "\v" });
  else if ("children" in node && !UNREAD.test(type)) {
    const [only, more] =
      type === "tableCell" ? node.children.filter((child) => !isTag(child)) : node.children;
    const style =
      type === "tableCell" || type === "term" ? "cell" : /^(strong|emphasis)$/.test(type) && "title";
    if (style && only?.type === "text" && !more) addPhrase(line, only, style, only.value.trim());
    else for (const child of node.children) add(line, child);
  }
}

/** The running text of a node. A hard line break is a vertical tab. */
export function lineOf(node: Nodes): Line {
  const line: Line = [];
  add(line, node);
  for (const token of line) {
    if (token.type === "words") continue;
    for (const each of token.type === "phrase" ? (token.asKeys ?? []) : [token])
      if (each.type === "mention" && !each.nodes[0].position) each.within = node;
  }
  return joinChords(line);
}
