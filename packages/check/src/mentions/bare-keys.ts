import type { Nodes } from "mdast";
import { matchesIn } from "../matches.js";
import { readStrokes } from "./strokes.js";
import type { Line } from "./types.js";

const HELD =
  "(?:Ctrl|Control|Alt|Option|Shift|Cmd|Command|Super|Meta|Mod|Strg|Umschalt|CTRL|ALT|SHIFT|CMD|ctrl|alt|shift|cmd)";
const CHORD = `(?<![\\w<-])(?:(?:${HELD}(?:/${HELD})?(?: \\+ |[-+]))+|(?:[CM]-)+(?!\\w\\w)|(?:[⌃⌥⇧⌘] ?\\+? ?){1,4})(?:\\w+|[^\\w\\s])`;
const PRESS = "\\b(?:[Pp]ress|[Hh]it)(?:t?ing)?\\s(?:the\\s)?";
const [OPENING, CLOSING] = [`['"‘“]`, `['"’”]`];
/** Keys in running text, with no markup at all: a chord; or `F5` or a quoted character that the words call a key. */
const BARE_KEY = new RegExp(
  [
    CHORD,
    `(?:\\[${HELD}\\] ?\\+ ?)+\\[[^\\]\\s]+\\]`,
    `\\bF\\d\\d?\\b(?:(?<=${PRESS}\\w+)|(?=\\skey\\b))`,
    "(?<=^|[(\\[:：] ?|[-–—] )F\\d\\d?(?=$|[)\\]:]| [-–—=])",
    `(?<=${OPENING})\\S(?:(?=${CLOSING}\\skey\\b)|(?=${CLOSING})(?<=${PRESS}..))`,
  ].join("|"),
  "g",
);
/** A quick test, which spares most text that pattern. */
const MAY_HAVE_KEY =
  /[-+](?<=(?:rl|rg|ol|lt|on|ft|md|nd|er|ta|od|[A-Z])(?: \+|[-+]))|\] ?\+|[⌃⌥⇧⌘]|F\d|['"‘“]\S['"’”]/;

export const hasBareKey = (text: string): boolean => MAY_HAVE_KEY.test(text) && text.search(BARE_KEY) >= 0;

/** Adds plain text to a line, with a mention for each key in it. */
export function addWords(line: Line, node: Nodes, text: string): void {
  if (!MAY_HAVE_KEY.test(text)) {
    line.push({ type: "words", text });
    return;
  }
  let done = 0;
  for (const { 0: chord, index } of matchesIn(text, BARE_KEY)) {
    if (readStrokes(chord)[0]?.type !== "key" || /^[CM]-\W/.test(chord)) continue;
    line.push(
      { type: "words", text: text.slice(done, index) },
      { type: "mention", text: chord, nodes: [node], offset: index, isMarked: false },
    );
    done = index + chord.length;
  }
  line.push({ type: "words", text: text.slice(done) });
}
