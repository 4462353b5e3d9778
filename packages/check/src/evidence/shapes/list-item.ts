import { platformsIn } from "../../mentions/platforms.js";
import { readStrokes } from "../../mentions/strokes.js";
import type { Line, Passage } from "../../mentions/types.js";
import type { Names } from "../names.js";
import { between, KEY, type Prose, pattern, take, wordsOf } from "../prose.js";
import { head, state } from "./common.js";
import { endOfKeys, endOfLabelledKeys } from "./key-run.js";
import { namesIn, readLabelled, SEPARATOR } from "./label.js";
import type { Shape } from "./types.js";

const NAME_FIRST = pattern("^ ?<N> ?[:=→–—-]");
const COMMAND_FIRST = pattern(
  "^ ?<N>(?: \\([^<K>]{1,80}\\))? ?[:–—-] [^<K><N>]{0,300}\\b(?:(?:bound|mapped) (?:by default )?to|(?:default|shortcut|key ?binding|hotkey|key):) (?=<K>)",
  "i",
);
/** A bracket, a quotation mark or an emoji before the first key. */
const ORNAMENT = pattern("^[^\\p{L}\\p{N}<K><N>]{1,6}(?=<K>)", "u");
const HOW = { shape: "list-item", isTight: true };

const isWord = (text: string): boolean => /^\w{3,}$/.test(text);

function startsWithKey(item: Passage): boolean {
  const first = "line" in item ? item.line.find(({ text }) => text.trim()) : undefined;
  return first?.type === "mention" || (first?.type === "phrase" && !!first.asKeys && !isWord(first.text));
}

/**
 * In ``- `x`: cuts``, code at the start of an item is a key, unless it is a word or a command. A word such as "Space"
 * is a key too, where most of the items start with one.
 */
function withLeadingKeys(line: Line, names: Names, items: readonly Passage[]): Line {
  const [first, second] = line.filter(({ text }) => text.trim());
  if (first?.type !== "phrase" || !first.asKeys || !/^\s*[-:=→–—]\s/.test(second?.text ?? "")) return line;
  const isKey =
    !isWord(first.text) ||
    (readStrokes(first.text).length === 1 && 2 * items.filter(startsWithKey).length > items.length);
  return isKey && !names.of(first)?.commands.length
    ? [...first.asKeys, ...line.slice(line.indexOf(first) + 1)]
    : line;
}

/** In "N: what it does (bound to K)", the keys are those of the command that the item is about. */
function stateOwnKeys(prose: Prose): void {
  const [whole] = COMMAND_FIRST.exec(prose.text) ?? [];
  const [name] = between(prose.names);
  if (!whole || !name?.commands.length) return;
  const keys = take(prose, prose.keys, whole.length, endOfLabelledKeys(prose.text, whole.length) ?? 0);
  state(keys, [name], { ...HOW, isTight: false });
}

/** An item that starts with its keys, or gives them after a short label. */
export const listItem: Shape<"listItem"> = ({ line }, { read, names, block }) => {
  const prose = read(block.passages.length > 1 ? withLeadingKeys(line, names, block.passages) : line);
  const { text, keys } = prose;
  if (keys.size === 0) return;
  const [name] = NAME_FIRST.exec(text) ?? [];
  const afterName = name === undefined ? undefined : endOfLabelledKeys(text, name.length);
  const isForPlatform = platformsIn(text.slice(0, Math.min(30, text.indexOf(KEY)))) !== undefined;
  const leading = isForPlatform
    ? endOfLabelledKeys(text, 0)
    : endOfKeys(text, ORNAMENT.exec(text)?.[0].length ?? 0);
  if (afterName) {
    head(between(keys, 0, afterName), [wordsOf(prose, 0, afterName), wordsOf(prose, afterName)]);
    state(take(prose, keys, 0, afterName), take(prose, prose.names, 0, afterName), HOW);
  } else if (leading) {
    head(between(keys, 0, leading), [wordsOf(prose, leading).replace(SEPARATOR, "")]);
    state(take(prose, keys, 0, leading), namesIn(prose, names, leading), HOW);
  } else if (!readLabelled(prose, names, HOW.shape, block.passages.length > 2)) stateOwnKeys(prose);
};
