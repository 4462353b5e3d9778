import { compareKeys, type Key, splitKey } from "@keybook/core";
import type { Piece } from "@keybook/markup/internal";
import { keysOf, remembering } from "@keybook/markup/internal";
import type { Kbd, Key as KeyNode } from "@keybook/texinfo";
import { groupBy } from "../plan/group.js";
import type { Place, Unit } from "../plan/survey.js";
import { addLink, type IndexGroup, type IndexLine } from "./indices.js";
import type { Reading } from "./plain-text.js";

/** A key that is only mentioned in passing links to this many places at most. */
const MENTIONS = 6;

interface Uses {
  keys: Key[];
  element: Kbd | KeyNode;
  /** Its `@kindex` entries and table items. */
  described: Place[];
  /** The nodes that those are in. */
  describedIn: Set<Unit>;
  mentioned: Place[];
}

function findUses({ plan: { found }, speller }: Reading): Uses[] {
  const byText = new Map<string, Uses>();
  const byPieces = new Map<readonly Piece[], Uses | undefined>();
  function usesOf(element: Kbd | KeyNode): Uses | undefined {
    const keys = keysOf(speller.read(element));
    if (!keys) return undefined;
    const text = speller.toText(element).replace(/\s+/g, " ").trim();
    if (!byText.has(text))
      byText.set(text, { keys, element, described: [], describedIn: new Set(), mentioned: [] });
    return byText.get(text);
  }
  function add(element: Kbd | KeyNode, place: Place, isDescribed: boolean): void {
    const pieces = speller.read(element);
    if (!byPieces.has(pieces)) byPieces.set(pieces, usesOf(element));
    const uses = byPieces.get(pieces);
    if (!uses) return;
    if (!isDescribed) uses.mentioned.push(place);
    else if (!uses.describedIn.has(place.unit)) uses.described.push(place);
    if (isDescribed && place.unit.node) uses.describedIn.add(place.unit);
  }
  for (const entry of found.indexEntries) {
    const place = entry.index === "ky" ? found.places.get(entry) : undefined;
    const [element] = entry.children[0]?.children ?? [];
    if (place?.id && (element?.type === "kbd" || element?.type === "key")) add(element, place, true);
  }
  for (const { element, unit, heading } of found.keys) {
    const place = (heading && found.places.get(heading)) || { unit, id: "", heading };
    add(element, place.unit === unit ? place : { unit, id: "", heading }, element.impliedBy !== undefined);
  }
  return [...byText.values()];
}

/** A key's modifiers; without any, a sample of its kind. */
function initialOf(key: Key, { speller }: Reading): string {
  const kind = /^\p{L}$/u.test(key) ? "a–z" : /^\d$/.test(key) ? "0–9" : /^.$/u.test(key) ? "!–~" : "⌨";
  return /^[a-z]$/i.test(key) ? kind : speller.modifiersOf(key) || kind;
}

/** By the number of the first key's modifiers, then key by key. Thousands of sequences have only hundreds of keys. */
function sorted(all: Uses[]): Uses[] {
  const keys = [...new Set(all.flatMap(({ keys }) => keys))].sort((a, b) => compareKeys([a], [b]));
  const ranks = new Map(keys.map((key, rank) => [key, rank.toString(36).padStart(4, "0")]));
  const modifiers = remembering((key: Key) => splitKey(key).modifiers.length);
  return all
    .map((uses) => ({
      uses,
      order: modifiers(uses.keys[0] as Key) + uses.keys.map((key) => ranks.get(key)).join(""),
    }))
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .map(({ uses }) => uses);
}

/** Every key sequence of the manual, with where it is described, grouped by its first key's modifiers. */
export function keyIndexGroups(reading: Reading): IndexGroup[] {
  function lineOf({ element, described, mentioned }: Uses): IndexLine {
    const line: IndexLine = { label: [element], isCode: false, links: [], children: [] };
    for (const place of described.length > 0 ? described : mentioned) addLink(line, place, reading.plan);
    if (described.length === 0) line.links.splice(MENTIONS);
    return line;
  }
  const initial = remembering((key: Key) => initialOf(key, reading));
  const groups = groupBy(sorted(findUses(reading)), ({ keys }) => initial(keys[0] as Key));
  return [...groups].map(([initial, members]) => ({ initial, lines: members.map(lineOf) }));
}
