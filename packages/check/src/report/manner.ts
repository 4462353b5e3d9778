import { type Keys, splitKey } from "@keybook/core";
import type { Nodes } from "mdast";
import type { Claim } from "../evidence/claim.js";
import type { Evidence } from "../evidence/types.js";
import type { KeyStroke } from "../mentions/strokes.js";
import type { Bindings } from "../typing/bindings.js";
import { platformsOf } from "../verdict/court.js";
import { type Manner, type Spelled, spell, spelledText } from "./spell.js";

/** How far to look for a key that shows the author's manner. */
const NEIGHBOURS = 40;
const SAMPLES: Readonly<Record<string, string>> = { pc: "Ctrl+X", mac: "⌘X", vim: "<C-x>" };

/** The way in which a page writes keys, around one of them. */
export interface PageManner extends Manner {
  /** Markup with modifiers to take after. */
  like: Nodes;
  /** Whether keys' names get `@key`. */
  marksNames: boolean;
  /** Whether the keys of a sequence have no space between them, as in `gg`. */
  runsTogether: boolean;
}

const keyStrokesOf = ({ readings: [reading] }: Claim): KeyStroke[] =>
  reading?.strokes.filter((stroke) => stroke.type === "key") ?? [];

function chordIn(claim: Claim): string | undefined {
  const chord = keyStrokesOf(claim).findLast(({ modifiers }) => modifiers.length > 0);
  return chord && claim.readings[0]?.text.slice(chord.start, chord.end);
}

function marksNames(claims: readonly Claim[]): boolean {
  const [node] =
    claims.find((claim) => keyStrokesOf(claim).some(({ base }) => base.length > 2))?.mentions[0].nodes ?? [];
  if (!node) return !claims.some(({ text }) => text.includes("+"));
  return node.type === "key" || (node.type === "kbd" && node.children.some(({ type }) => type === "key"));
}

export function mannerAround(evidence: Evidence, { catalogue }: Bindings): PageManner {
  const { claim, page } = evidence;
  const index = page.indexOf(evidence);
  const before = page.slice(Math.max(0, index - NEIGHBOURS), index + 1).reverse();
  const nearby = [...before, ...page.slice(index + 1, index + NEIGHBOURS)];
  const claims = nearby.map((each) => each.claim);
  const model = nearby.find((each) => chordIn(each.claim)) ?? evidence;
  const [node] = claim.mentions[0].nodes;
  const isHtml = node.type === "kbd" && node.syntax === "html";
  const { notation = "" } = catalogue.file;
  const sample = chordIn(model.claim) ?? SAMPLES[notation] ?? (isHtml && !notation ? "Ctrl+X" : "C-x");
  const lone = claims
    .flatMap(keyStrokesOf)
    .filter(({ manner, base }) => manner === "bare" && /^\p{L}$/u.test(base));
  const isLabel = ({ standing }: Evidence): boolean =>
    /^\p{Lu}$/u.test(standing.reading.text) && standing.reading.text !== standing.reading.keys[0];
  const hasSmall = lone.some(({ base }) => base === base.toLowerCase());
  const isShort = ({ manner, start, end }: KeyStroke): boolean => manner === "bracket" || end - start === 1;
  const [first, second] =
    claims.map(keyStrokesOf).find((strokes) => strokes.length > 1 && strokes.every(isShort)) ?? [];
  const platform = platformsOf(claim.platforms || chordIn(claim) ? evidence : model)[0];
  return {
    sample: !chordIn(claim) && platform !== "mac" && /[⌃⌥⇧⌘]/.test(sample) ? "Ctrl+X" : sample,
    platform,
    hasLabels: !hasSmall && (nearby.some(isLabel) || (isHtml && !/^[CM]-/.test(sample))),
    hasCapitalF: claims.some(({ text }) => /^F\d+$/.test(text)),
    like: model.claim.mentions[0].nodes.at(-1) as Nodes,
    marksNames: marksNames(claims),
    runsTogether: first && second ? first.end === second.start : /^<[a-z]-/i.test(sample),
  };
}

export function spellAll(keys: Keys, manner: Manner): Spelled[] {
  const hasChord = keys.some((key) => splitKey(key).modifiers.length > 0);
  return keys.map((key) => spell(key, manner, hasChord));
}

export function joinSpelled(spelled: readonly Spelled[], { runsTogether }: PageManner): string {
  const texts = spelled.map(spelledText);
  return texts.join(runsTogether && texts.every((text) => /^(.|<.+>)$/u.test(text)) ? "" : " ");
}
