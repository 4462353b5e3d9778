import { splitKey } from "@keybook/core";
import type { Piece } from "@keybook/markup/internal";
import {
  diagnosticAt,
  heldModifiers,
  namedKeys,
  readTyped,
  textOf,
  writtenOf,
} from "@keybook/markup/internal";
import type { Kbd, Key } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import { locate } from "../report/markup-edit.js";
import type { Edit, Finding } from "../report/types.js";

/** The pieces between spaces. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.type === "space") words.push([]);
    else words.at(-1)?.push(piece);
  }
  return words.filter((word) => word.length > 0);
}

/** A modifier or a key's name: what it means, and how it is written. */
interface Part {
  meaning: string;
  text: string;
}

const ONE_KEY: Readonly<Record<string, string>> = { "<return>": "RET", "<tab>": "TAB", "<escape>": "ESC" };

/** A Mac's own words and glyphs are no rivals of a PC's: a manual may well give both. */
const isMac = (text: string): boolean => /^opt|[^ -~]/i.test(text);

/** Cmd, Windows and Super are one modifier, but the keys of three keyboards. */
const meaningOfHeld = (text: string): string =>
  /^(cmd|command)/i.test(text)
    ? "held Cmd"
    : /^win/i.test(text)
      ? "held Windows"
      : `held ${heldModifiers(text)}`;

function partsOf(piece: Piece): Part[] {
  if (piece.type === "cap" && piece.isModifier)
    return [{ meaning: `alone ${piece.label}`, text: piece.written }];
  if (piece.type !== "key") return [];
  const prefixes = piece.written.match(/[a-z]+[-+](?=.)/giy) ?? [];
  const held = prefixes
    .slice(0, splitKey(piece.key).modifiers.length + 1)
    .filter((text) => heldModifiers(text)?.length);
  const { base } = splitKey(piece.key);
  const name = piece.written.slice(held.join("").length).replace(/^[⌃⌥⇧⌘]+\+?(?=.)/, "");
  // The brackets of `<left>` belong to the notation, as `@key` does, and not to the name.
  const isName = /^(<..+>|[A-Z]{3})$/.test(base) && name.length > 1 && !/^<[ACHMSs]-/.test(name);
  return [
    ...held.map((text) => ({ meaning: meaningOfHeld(text), text })),
    ...(isName ? [{ meaning: ONE_KEY[base] ?? base, text: name.replace(/^<(.+)>$/, "$1") }] : []),
  ].filter(({ text }) => !isMac(text));
}

/** The place of a name that is the whole content of a `@key` or of one `<kbd>` of a chord. */
function placeOfName(node: Nodes, text: string): [number, number] | undefined {
  const { html } = writtenOf(node);
  if (html && node.position) {
    const source = html.map(({ value }) => value).join("");
    const { start, end } = node.position;
    const at = source.indexOf(`>${text}<`) + 1;
    const isSure =
      at > 0 &&
      source.length === (end.offset ?? 0) - (start.offset ?? 0) &&
      source.lastIndexOf(`>${text}<`) === at - 1;
    return isSure ? [(start.offset ?? 0) + at, (start.offset ?? 0) + at + text.length] : undefined;
  }
  if (node.type === "key") return textOf(node) === text ? node.range : undefined;
  const places =
    node.type === "kbd"
      ? node.children.flatMap((child) => {
          const place = placeOfName(child, text);
          return place ? [place] : [];
        })
      : [];
  return places.length === 1 ? places[0] : undefined;
}

interface Use {
  node: Kbd | Key;
  words: Piece[][];
  index: number;
  piece: Piece & { written: string };
  parts: Part[];
}

/** The change from one spelling to another, if it leaves the key the same. */
function respell({ node, words, index, piece }: Use, changes: readonly [Part, string][]): Edit | undefined {
  const text = changes.reduce(
    (written, [part, usual]) => written.replace(part.text, () => usual),
    piece.written,
  );
  const [change, another] = changes;
  if (!change || (piece.type === "key" && namedKeys(text)?.join() !== piece.key)) return undefined;
  const [from, to] = [change[0].text, change[1]];
  const isWord = from.endsWith("+") && to.endsWith("+");
  const name = !another && placeOfName(node, isWord ? from.slice(0, -1) : from);
  if (name) return { range: name, text: isWord ? to.slice(0, -1) : to };
  const range = locate(node, { start: index, end: index + 1, count: words.length });
  // Without markup in it, a word is in the source as it is written. A small word alone would be typed text.
  if (!range || /^[a-z]+$/.test(text)) return undefined;
  if (range[1] - range[0] === piece.written.length) return { range, text };
  const isFirst = !another && piece.written.startsWith(from) && /[-+]$/.test(from) && !writtenOf(node).html;
  const isBare =
    isFirst && node.children.some((child) => child.type === "text" && child.value.includes(from));
  return isBare ? { range: [range[0], range[0] + from.length], text: to } : undefined;
}

/** Reports each key that is not spelled as it most often is. Where no spelling leads, nothing is mended. */
export function mixedSpellings(markup: readonly (Kbd | Key)[], file: string): Finding[] {
  const uses: Use[] = [];
  const tallies = new Map<string, Map<string, number>>();
  for (const node of markup) {
    const words = wordsOf(readTyped(node));
    for (const [index, [piece]] of words.entries()) {
      if (!piece || !("written" in piece)) continue;
      const parts = partsOf(piece);
      uses.push({ node, words, index, piece, parts });
      for (const { meaning, text } of parts) {
        const tally = tallies.get(meaning) ?? new Map<string, number>();
        tallies.set(meaning, tally.set(text, (tally.get(text) ?? 0) + 1));
      }
    }
  }
  const ranks = new Map(
    [...tallies].map(([meaning, tally]) => [meaning, [...tally].sort((a, b) => b[1] - a[1])]),
  );
  return uses.flatMap((use) => {
    const odd = use.parts.flatMap((part) => {
      const [[usual, count] = ["", 0], second] = ranks.get(part.meaning) ?? [];
      return usual === part.text ? [] : { part, usual, count, leads: count > (second?.[1] ?? 0) };
    });
    if (odd.length === 0) return [];
    const message = odd
      .map(
        ({ part, usual, count }) =>
          `"${part.text}" is written "${usual}" in ${count} other place${count === 1 ? "" : "s"}`,
      )
      .join("; ");
    const isSure = odd.every(({ leads }) => leads);
    const changes = odd.map(({ part, usual }): [Part, string] => [part, usual]);
    const edit = isSure ? respell(use, changes) : undefined;
    return {
      diagnostic: diagnosticAt(use.node, file, "warning", "mixed-spelling", message),
      edits: edit && [edit],
    };
  });
}
