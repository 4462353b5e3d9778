import { type IndexEntry, nameOf } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { groupBy } from "../plan/group.js";
import type { Plan } from "../plan/plan.js";
import type { Place } from "../plan/survey.js";
import { type Listing, unitLabel } from "./listings.js";
import { plainLine, type Reading } from "./plain-text.js";
import { argumentOf, text } from "./wording.js";

/** An entry of a printed index, with every place that it is made in, and its subentries. */
export interface IndexLine {
  label: PhrasingContent[];
  isCode: boolean;
  links: Listing[];
  /** What `@seeentry` or `@seealso` adds. */
  note?: PhrasingContent[];
  children: IndexLine[];
}

export interface IndexGroup {
  initial: string;
  lines: IndexLine[];
}

interface SortedLine extends IndexLine {
  name: string;
  sortKey: string;
  children: SortedLine[];
  subentries?: Map<string, SortedLine>;
}

/** A link to a place, named by the section that it is in. */
function placeListing(place: Place, plan: Plan): Listing {
  const label = place.unit.node?.title ?? (place.unit.node ? undefined : place.heading?.children);
  return {
    label: label?.length ? label : unitLabel(place.unit, plan),
    destination: { type: "place", place },
  };
}

/** Case and accents do not count, and symbols come before letters. */
function sortKeyOf(name: string): string {
  const isAscii = /^[ -~]*$/.test(name);
  const key = (isAscii ? name : name.normalize("NFD").replace(/[\u0300-\u036f]/g, "")).toUpperCase();
  // Unlike `+`, `join` makes a flat string, which is much quicker to compare.
  return [(isAscii ? /^[A-Z]/ : /^\p{L}/u).test(key) ? "1" : "0", key].join("");
}

function sorted(lines: Map<string, SortedLine>): SortedLine[] {
  const compare = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
  const result = [...lines.values()].sort((a, b) => compare(a.sortKey, b.sortKey) || compare(a.name, b.name));
  for (const line of result) if (line.subentries) line.children = sorted(line.subentries);
  return result;
}

/** Finds or makes the line of an entry, beneath the lines of its parent entries. */
function lineOf(entry: IndexEntry, lines: Map<string, SortedLine>, reading: Reading): SortedLine | undefined {
  const isKey = entry.index === "ky";
  const isCode = !isKey && (reading.plan.manual.indices.get(entry.index)?.code ?? false);
  let line: SortedLine | undefined;
  for (const part of entry.children) {
    if (part.name !== "entry" && part.name !== "subentry") continue;
    if (line) line.subentries ??= new Map();
    const siblings = line?.subentries ?? lines;
    const name = isKey ? plainLine(part.children, reading) : nameOf(part.children);
    const identity = isCode ? `${name}\n` : name;
    line = siblings.get(identity);
    if (line) continue;
    line = {
      label: part.children,
      isCode,
      links: [],
      children: [],
      name,
      sortKey: sortKeyOf(part.sortAs ?? name),
    };
    siblings.set(identity, line);
  }
  return line;
}

function addPointer(line: IndexLine, entry: IndexEntry, { words }: Plan): void {
  const instead = argumentOf(entry, "seeentry");
  const other = instead ?? argumentOf(entry, "seealso");
  if (!other) return;
  const verb: PhrasingContent = { type: "emphasis", children: [text(instead ? words.see : words.seeAlso)] };
  line.note = [...(line.note ? [...line.note, text("; ")] : []), verb, text(" "), ...other];
}

/** An index, sorted and grouped by initial. Several entries in one node are one link, to the first. */
export function indexGroups(name: string, reading: Reading): IndexGroup[] {
  const { plan } = reading;
  const lines = new Map<string, SortedLine>();
  for (const { element } of plan.manual.indices.get(name)?.entries ?? []) {
    const place = plan.found.places.get(element);
    const line = place && lineOf(element, lines, reading);
    if (!line) continue;
    if (place.id) addLink(line, place, plan);
    else addPointer(line, element, plan);
  }
  const groups = groupBy(sorted(lines), ({ sortKey }) => String.fromCodePoint(sortKey.codePointAt(1) ?? 32));
  return [...groups].map(([initial, members]) => ({ initial, lines: members }));
}

export function addLink(line: IndexLine, place: Place, plan: Plan): void {
  const last = line.links.at(-1)?.destination;
  const isRepeat =
    last?.type === "place" &&
    last.place.unit === place.unit &&
    (place.unit.node || last.place.heading === place.heading);
  if (!isRepeat) line.links.push(placeListing(place, plan));
}

/** An index entry, for looking up. */
export interface ListedEntry {
  /** The index that it was made in: `cp`, `fn`, `ky` and so on. */
  index: string;
  /** With its subentries after commas, and keys in the chosen notation. */
  text: string;
}

/** Every entry that has a place, in source order, with what `locate` says of that place. */
export function listIndexEntries<Location>(
  reading: Reading,
  locate: (place: Place) => Location,
): (ListedEntry & Location)[] {
  const { found, manual, smart } = reading.plan;
  const entries: (ListedEntry & Location)[] = [];
  for (const entry of found.indexEntries) {
    const place = found.places.get(entry);
    if (!place?.id) continue;
    const isProse = smart && !manual.indices.get(entry.index)?.code;
    const parts = entry.children.map(({ children }) => plainLine(children, reading, isProse));
    entries.push(Object.assign({ index: entry.index, text: parts.join(", ") }, locate(place)));
  }
  return entries;
}
