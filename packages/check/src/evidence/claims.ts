import { readStrokes } from "../mentions/strokes.js";
import type { Block, Line, Mention, Page, Passage, Token } from "../mentions/types.js";
import { isEmacsLike } from "../typing/allowances/emacs.js";
import { type Capitals, capitalsOf } from "../typing/capitals.js";
import type { Reader } from "../typing/readings.js";
import type { Claim } from "./claim.js";
import type { Names } from "./names.js";
import type { Prose } from "./prose.js";
import { readPlaces, readSentences } from "./remarks.js";
import { doTheSame, isComma, keymapSays } from "./sequences.js";
import { settle } from "./settle.js";
import { definition } from "./shapes/definition.js";
import { entry } from "./shapes/entry.js";
import { listItem } from "./shapes/list-item.js";
import { keyColumns, rowShape } from "./shapes/row.js";
import { findLooseSentences, findTightSentences } from "./shapes/sentences.js";
import type { ShapeContext } from "./shapes/types.js";

const linesOf = (passage: Passage): Line[] =>
  passage.type === "row"
    ? passage.cells
    : passage.type === "entry"
      ? [...passage.terms, passage.line]
      : [passage.line];

const isMention = (token: Token | undefined): token is Mention => token?.type === "mention";

/** The lines of a block with all that is surely keys as mentions, for learning its habits. */
function sureLines(block: Block, holdsKeys: readonly boolean[] = []): Line[] {
  return block.passages.flatMap((passage) =>
    linesOf(passage).map((line, column) =>
      holdsKeys[column] ? line.flatMap((token) => (token.type === "phrase" && token.asKeys) || token) : line,
    ),
  );
}

/** The texts of each two mentions that have only such a gap between them. */
function pairsIn(lines: readonly Line[], isGap: (text: string) => boolean): [string, string][] {
  const pairs: [string, string][] = [];
  for (const line of lines) {
    for (let index = 1; index < line.length - 1; index++) {
      const left = line[index - 1];
      const right = line[index + 1];
      if (isMention(left) && isMention(right) && isGap(line[index]?.text ?? ""))
        pairs.push([left.text, right.text]);
    }
  }
  return pairs;
}

function commaIsThen(lines: readonly Line[], capitals: Capitals, reader: Reader): boolean {
  let balance = 0;
  for (const [left, right] of pairsIn(lines, isComma)) {
    const says = keymapSays(left, right, capitals, reader);
    if (says) balance += says === "then" ? 1 : -1;
    else if (lines.length < 8) balance += 0.5;
  }
  return balance > 0;
}

function spaceIsOr({ type }: Block, lines: readonly Line[], capitals: Capitals, reader: Reader): boolean {
  // In Emacs's manuals, what follows a whole key is its input.
  const takesNoInput = type === "table" && !isEmacsLike(reader.bindings);
  let balance = 0;
  for (const [left, right] of pairsIn(lines, (text) => text === " ")) {
    const says = keymapSays(left, right, capitals, reader);
    if (says === "then") balance--;
    else if (takesNoInput ? says === "or" : doTheSame(left, right, capitals, reader)) balance++;
  }
  return balance > 1;
}

/** Every key sequence of a page, block by block. `described` says which keys of its prose get their sentence's words. */
export function claimsOf(
  { blocks, isTexinfo }: Page,
  reader: Reader,
  names: Names,
  described: "all" | "stated" | "none",
): Claim[][] {
  const isBound = (text: string): boolean =>
    reader
      .read(text, "unknown")
      .some(
        ({ keys, goesOn, strokes }) =>
          (!goesOn || strokes.at(-1)?.type === "blank") && reader.bindings.at(keys).length > 0,
      );
  const columns = blocks.map((block) => (block.type === "table" ? keyColumns(block, isBound) : []));
  const lines = blocks.map((block, index) => sureLines(block, columns[index]));
  // Texinfo leaves no doubt of what is a key, nor of its case.
  const mentions = isTexinfo ? [] : lines.map((each) => each.flat().filter(isMention));
  const habitOf = (some: Mention[]): Capitals | undefined =>
    capitalsOf(
      some.map(({ text }) => readStrokes(text)),
      reader.bindings.bindsCapitals,
    );
  const all = mentions.flat();
  const marked = all.filter(({ isMarked }) => isMarked).length;
  const hasKeysInCode = !isTexinfo && all.length >= 2 * marked;
  const pageHabit = isTexinfo ? "shifted" : (habitOf(all) ?? "unknown");

  return blocks.map((block, index) => {
    const capitals = (block.type !== "prose" && !isTexinfo && habitOf(mentions[index] ?? [])) || pageHabit;
    const habits = {
      capitals,
      commaIsThen: block.type !== "prose" && commaIsThen(lines[index] ?? [], capitals, reader),
      spaceIsOr: block.type !== "prose" && spaceIsOr(block, lines[index] ?? [], capitals, reader),
    };
    const row = block.type === "table" ? rowShape(block, columns[index] ?? []) : undefined;
    const claims: Claim[] = [];
    for (const passage of block.passages) {
      const read: Prose[] = [];
      const setting = { habits, reader, names, block, passage, hasKeysInCode };
      const context: ShapeContext = {
        block,
        names,
        read(line, isKeyPlace = false) {
          const prose = settle(line, setting, isKeyPlace);
          findTightSentences(prose);
          read.push(prose);
          return prose;
        },
      };
      if (passage.type === "row") row?.(passage, context);
      else if (passage.type === "entry") entry(passage, context);
      else if (passage.type === "definition") definition(passage, context);
      else if (passage.type === "listItem") listItem({ ...passage, type: "listItem" }, context);
      else context.read(passage.line);
      for (const prose of read) {
        findLooseSentences(prose);
        readPlaces(prose, reader.bindings);
        if (described !== "none") readSentences(prose, described === "all");
        for (const claim of prose.keys.values()) if (claim.text) claims.push(claim);
      }
    }
    return claims;
  });
}
