import type { Keys } from "@keybook/core";
import { walk } from "@keybook/markup/internal";
import type { Nodes } from "mdast";
import type { Claim } from "../evidence/claim.js";
import { keyTextOf } from "../mentions/key-text.js";
import type { Mention } from "../mentions/types.js";
import type { Bindings } from "../typing/bindings.js";
import type { Reading } from "../typing/readings.js";
import type { Wrong } from "../verdict/types.js";
import { joinSpelled, type PageManner, spellAll } from "./manner.js";
import { editOf, escapeMarkdown, type Span } from "./markup-edit.js";
import { writtenKeys } from "./message.js";
import { contentRange, exactRange } from "./place.js";
import { type Spelled, spelledText } from "./spell.js";
import type { Edit } from "./types.js";

const isMouse = (keys: Keys): boolean => keys.some((key) => /mouse-|wheel-/.test(key));

/** The keys to write, if the command has only one sequence, for the same device and under the page's prefix. */
function remedyOf(
  { isCertain, real, prefix, reading, outcome }: Wrong,
  bindings: Bindings,
): Keys | undefined {
  const endings = new Map(
    real.map(({ keys }) => [bindings.idOf(keys.slice(prefix.length)), keys.slice(prefix.length)]),
  );
  const [only, another] = endings.values();
  const isUnder = real.some(
    ({ keys }) => bindings.idOf(keys.slice(0, prefix.length)) === bindings.idOf(prefix),
  );
  if (!isCertain || !only?.length || another || !isUnder || reading.allowance === "ellipsis")
    return undefined;
  // The last keys may be typed at the command's prompt, as the `%` of `C-q %` is. Then the stale key's end is unclear.
  const { keys } = reading;
  const mayHoldInput =
    !/.-./.test(keys.at(-1) ?? "") &&
    only.length < keys.length &&
    (outcome.length < prefix.length + keys.length || keys.length > 2);
  return isMouse(only) === isMouse(keys) && !mayHoldInput ? only : undefined;
}

/** The part of new keys that follows `<leader>` or "prefix". That word stays, since users set it to a key of their own. */
function afterLeader(keys: Keys, reading: Reading, bindings: Bindings): Keys | undefined {
  const [first] = reading.strokes;
  if (reading.goesOn || first?.type !== "key" || !/leader>$/i.test(first.base)) return undefined;
  const length = reading.keys.length - (reading.strokes.length - 1);
  const isUnder = bindings.idOf(keys.slice(0, length)) === bindings.idOf(reading.keys.slice(0, length));
  return isUnder ? keys.slice(length) : undefined;
}

/** A key's text as it must stand in this node, if it can. */
function escaped(text: string, node: Nodes, inCell: boolean, source: string): string | undefined {
  const { syntax } = node.data?.verbatim ?? {};
  if (syntax === "html") return text.replace(/[<&]/g, (character) => (character === "<" ? "&lt;" : "&amp;"));
  if (syntax === "asciidoc")
    return text.includes("`")
      ? undefined
      : text.replace(node.type === "kbd" ? /[\]|]/g : /\|/g, (each) =>
          each === "|" && !inCell ? each : `\\${each}`,
        );
  if (syntax === "plain") return /[`|"\\]|^[=~]|[=~]$/.test(text) ? undefined : text;
  const isTexinfo =
    node.type === "kbd" || node.type === "key"
      ? node.syntax !== "html"
      : source[node.position?.start.offset ?? 0] === "@";
  if (isTexinfo) return /[|\\]/.test(text) ? undefined : text.replace(/[@{}]/g, "@$&");
  if (node.type !== "inlineCode") return escapeMarkdown(text);
  return text.includes("`") ? undefined : inCell ? text.replaceAll("|", "\\|") : text;
}

/** The words of a text that some of its characters are in. */
function spanOf(text: string, start: number, end: number): Span | undefined {
  const count = (part: string): number => part.match(/\S+/g)?.length ?? 0;
  const isWhole = /^\s?$/.test(text.charAt(start - 1)) && /^\s?$/.test(text.charAt(end));
  return isWhole
    ? { start: count(text.slice(0, start)), end: count(text.slice(0, end)), count: count(text) }
    : undefined;
}

const isKeyMarkup = ({ nodes, offset }: Mention): boolean =>
  offset === undefined &&
  nodes.length === 1 &&
  nodes.every((node) => (node.type === "kbd" || node.type === "key") && node.range);

/** Makes edits that put other keys in a claim's place. */
class Rewriter {
  private readonly manner: PageManner;
  private readonly source: string | undefined;
  private readonly inCell: boolean;

  constructor(claim: Claim, manner: PageManner, source: string | undefined) {
    this.manner = manner;
    this.source = source;
    this.inCell = claim.passage.type === "row";
  }

  /** Replaces the characters from `start` up to `end` of the mentions' text. */
  replace(
    mentions: readonly Mention[],
    start: number,
    end: number,
    keys: readonly Spelled[],
  ): Edit | undefined {
    const { manner, source, inCell } = this;
    const [first, second] = mentions as [Mention, Mention?];
    const text = mentions.map((mention) => mention.text).join(" ");
    const gap =
      second && source?.slice(first.nodes[0].position?.end.offset, second.nodes[0].position?.start.offset);
    const isWhole = !second && first.offset === undefined && end - start === text.length;
    const label = isWhole && source !== undefined ? this.replaceLabel(first, keys, source) : undefined;
    if (label) return label;
    if (mentions.every(isKeyMarkup) && !manner.runsTogether && (!gap?.trim() || keys.length === 1)) {
      const span = spanOf(text, start, end);
      return (
        span &&
        editOf(
          mentions.flatMap(({ nodes }) => nodes),
          keys,
          span,
          { ...manner, inCell },
        )
      );
    }
    if (source === undefined) return undefined;
    const ranges = mentions.map((mention) => exactRange(mention, source));
    const [from, next, to] = [ranges[0], ranges[1], ranges.at(-1)];
    if (!from || !to || ranges.includes(undefined) || (second && (start > 0 || end < text.length)))
      return undefined;
    const words = (next ? keys.map(spelledText) : [joinSpelled(keys, manner)]).map((word) =>
      escaped(word, first.nodes[0], inCell, source),
    );
    if (words.includes(undefined)) return undefined;
    // What stands between the first two parts, markup and all, stands between the new ones.
    return {
      range: [from[0] + start, to[1] - (text.length - end)],
      text: words.join(source.slice(from[1], next?.[0])),
    };
  }

  /** Where the modifiers stay, only the last label changes, so that any markup of the chord is kept. */
  private replaceLabel(
    { text, nodes }: Mention,
    [key, more]: readonly Spelled[],
    source: string,
  ): Edit | undefined {
    const last = nodes.at(-1) as Nodes;
    const [, held = "", label = ""] = /^(.*[-+] ?)([^\s+-]+|[-+])$/.exec(text) ?? [];
    const [, end = 0] = (last !== nodes.at(-2) && contentRange(last, source)) || [];
    const compact = (chord: string): string => chord.replaceAll(" ", "").toLowerCase();
    const isAlike =
      key &&
      !more &&
      !key.isNamed &&
      label.length === 1 &&
      compact(held + key.label) === compact(spelledText(key));
    const written =
      isAlike && /[-+ >`]/.test(source.charAt(end - 2)) && source.endsWith(label, end)
        ? escaped(key.label, last, this.inCell, source)
        : undefined;
    return written === undefined ? undefined : { range: [end - label.length, end], text: written };
  }
}

/** The `@kindex` entries of an item that name its key. */
function indexEdits(
  { passage }: Claim,
  written: string,
  keys: readonly Spelled[],
  manner: PageManner,
): Edit[] {
  const edits: Edit[] = [];
  const fix = (node: Nodes): void => {
    const text = node.type === "kbd" && node.impliedBy === "kindex" ? keyTextOf(node) : "";
    const span = text === written ? spanOf(text, 0, text.length) : undefined;
    const count =
      "children" in node && node.children.some(({ type }) => type === "style") ? undefined : span?.count;
    const words = span && { ...span, count: count ?? span.count + 1 };
    const edit = words && editOf([node], keys, words, { ...manner, marksNames: false, inCell: false });
    if (edit) edits.push(edit);
  };
  if (passage.type === "entry") walk(passage.node, fix);
  return edits;
}

/** The edits that give a claim its right key, in its own markup and spelling. There are none unless that is certain. */
export function editsFor(
  claim: Claim,
  wrong: Wrong,
  manner: PageManner,
  bindings: Bindings,
  source: string | undefined,
): Edit[] | undefined {
  const remedy = remedyOf(wrong, bindings);
  const { strokes, first, text, allowance } = wrong.reading;
  const hasLeader = allowance === "leader";
  const keys = remedy && hasLeader ? afterLeader(remedy, wrong.reading, bindings) : remedy;
  const [start, end] = hasLeader
    ? [strokes[1]?.start, strokes.at(-1)?.end]
    : [strokes[first]?.start, strokes[first + wrong.reading.keys.length - 1]?.end];
  if (!keys?.length || start === undefined || end === undefined || text !== claim.text) return undefined;
  // Each kind of configuration has its own way to write a sequence.
  if (claim.block.isListing && keys.length > 1) return undefined;
  const spelled = spellAll(keys, manner);
  const edit = new Rewriter(claim, manner, source).replace(claim.mentions, start, end, spelled);
  return edit && [edit, ...indexEdits(claim, writtenKeys(wrong.reading), spelled, manner)];
}
