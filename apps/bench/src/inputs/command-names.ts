import { seededRandom } from "../harness.js";

const AREAS =
  `editor file view git search debug terminal project window table mail calendar outline diff shell
  package image bookmark help notebook remote test task chat spell snippet markdown browser layout query`.split(
    /\s+/,
  );

export const VERBS: readonly string[] =
  `toggle show find insert delete open set next previous save select copy move list edit add kill
  mark goto run close remove describe rename sort switch update create format replace expand collapse
  refresh revert split merge export import apply cancel clear compare fill fold hide indent join load
  paste print quit redo reset scroll send start stop swap undo wrap yank zoom`.split(/\s+/);

export const NOUNS: readonly string[] =
  `buffer line mode region file word window all other frame point name at to directory current
  tab block symbol entry column row link item text backward forward up down left right selection history
  comment header message function variable page group tag label section paragraph sentence character
  cursor marker folder panel sidebar preview output error warning branch commit change conflict stash
  definition reference breakpoint session profile theme font colour option setting key macro register
  rectangle number date time list tree node parent child sibling first last top bottom visible hidden
  recent default local global quick syntax index cache workspace extension json xml url`.split(/\s+/);

/** Picks earlier words more often, as real vocabularies do. */
export function pick(words: readonly string[], random: () => number): string {
  return words[Math.floor(random() ** 1.6 * words.length)] ?? "";
}

/** Distinct names such as `git-show-other-branch`, the same on every run. */
export function commandNames(count: number): string[] {
  const random = seededRandom(1);
  const names = new Set<string>();
  while (names.size < count) {
    const area = random() < 0.75 ? [pick(AREAS, random)] : [];
    const nouns = Array.from({ length: 1 + Math.floor(random() * 3) }, () => pick(NOUNS, random));
    names.add([...area, pick(VERBS, random), ...nouns].join("-"));
  }
  return [...names];
}

/** The ways in which people abbreviate a name, given its words. */
const ABBREVIATIONS: readonly ((words: readonly string[]) => string)[] = [
  (words) => words.map((word) => word.slice(0, 1)).join(""),
  (words) => words.map((word) => word.slice(0, 3)).join(""),
  (words) => words.slice(0, 2).join("-"),
  (words) => words.slice(-2).join(""),
  (words) => words.at(-1) ?? "",
  (words) =>
    words
      .slice(-2)
      .join("")
      .replace(/\B[aeiou]/g, ""),
  // A slip, after which little or nothing matches.
  (words) => `${words[1]}qz`,
];

/** Queries for names picked at random, in each way of abbreviating by turns. */
export function commandQueries(names: readonly string[], count: number, seed: number): string[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const words = names[Math.floor(random() * names.length)]?.split("-") ?? [];
    return ABBREVIATIONS[index % ABBREVIATIONS.length]?.(words) ?? "";
  });
}
