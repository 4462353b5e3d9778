// Ids are texi2any's, so that links survive a switch. Places claim their ids in texi2any's order, and a claim for
// an id that is taken gets a number. The order and some of the names have changed over the years; a place also
// keeps the id that it had before, unless that now belongs to something else on its page.

import { type IndexEntry, type Manual, nameOf } from "@keybook/texinfo";
import { formerNameOf } from "@keybook/texinfo/internal";
import type { Heading, Nodes, Parent, RootContent } from "mdast";
import { groupBy } from "./group.js";
import type { Split } from "./htmlxref.js";
import { expandName, idOf, toLatin, UniqueNames } from "./names.js";
import type { Place, Survey } from "./survey.js";

interface Claim {
  place: Place | undefined;
  id: string;
  /** What was claimed by the earlier rules. */
  formerId: string;
  /** Whether the place gets this very id, even if it is taken. */
  isExact?: boolean;
  /** Whether the id is one more for a place that has its own. */
  isExtra?: boolean;
}

/** The id that a Markdown heading, or a plugin, has chosen. */
function chosenId(node: Nodes): string | undefined {
  const id = (node.data as { hProperties?: { id?: unknown } } | undefined)?.hProperties?.id;
  return typeof id === "string" ? id : undefined;
}

/** Whether a heading is from `@heading` or its like, and so is in no table of contents. */
export function isBareHeading({ command }: Heading): boolean {
  return command?.endsWith("heading") ?? false;
}

/** Entries that only point to others have no place of their own. */
function isPointer({ children }: IndexEntry): boolean {
  return children.length > 1 && children.some(({ name }) => name === "seeentry" || name === "seealso");
}

function entriesWithin(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node) =>
    node.type === "indexEntry" ? node : "children" in node ? entriesWithin(node.children) : [],
  );
}

const hasMarkup = ({ children }: Parent): boolean => children.some((node) => "children" in node);

function entryName({ children }: IndexEntry, read: typeof nameOf): string {
  let name = "";
  for (const part of children) name += (name && " ") + read(part.children);
  return name;
}

function entryClaims({ metadata }: Manual, { indexEntries, places }: Survey): Claim[] {
  const inCopying = new Set(entriesWithin(metadata.copying ?? []));
  const indices = groupBy(indexEntries, ({ index }) => index);
  const claims: Claim[] = [];
  for (const entry of [...indices.keys()].sort().flatMap((index) => indices.get(index) ?? [])) {
    if (isPointer(entry)) continue;
    const place = places.get(entry);
    const name = entryName(entry, nameOf);
    const formerName = entry.children.some(hasMarkup) ? entryName(entry, formerNameOf) : name;
    const latin = toLatin(name);
    const prefix = inCopying.has(entry) ? "index-copying-" : "index-";
    const id = prefix + expandName(latin);
    const isSame = formerName === name && prefix === "index-";
    claims.push({ place, id, formerId: isSame ? id : `index-${expandName(toLatin(formerName))}` });
    // Signs are spelled in ASCII in the id. texi2any 6 kept their codes.
    if (latin === name) continue;
    const withSigns = formerName.replace(/\p{L}+/gu, toLatin);
    const extra = `index-${expandName(withSigns)}`;
    if (withSigns !== toLatin(formerName)) claims.push({ place, id: extra, formerId: extra, isExtra: true });
  }
  return claims;
}

function headingId({ command }: Heading, name: string): string {
  return name ? idOf(name) : command === "top" ? "SEC_Top" : "section";
}

/** Gives each claim in turn its id. */
function settle(
  claims: readonly Claim[],
  field: "id" | "formerId",
  give: (claim: Claim, id: string) => void,
): void {
  const ids = new UniqueNames();
  for (const claim of claims) give(claim, claim.isExact ? ids.reserve(claim[field]) : ids.take(claim[field]));
}

function addFormerId(place: Place, id: string): void {
  place.formerIds = [...(place.formerIds ?? []), id];
}

function keepFormerIds(claims: readonly Claim[], { places }: Survey, isOnePage: boolean): void {
  const addressOf = ({ unit }: Place, id: string): string => (isOnePage ? id : `${unit.baseName}#${id}`);
  let taken: Set<string> | undefined;
  settle(claims, "formerId", ({ place }, id) => {
    if (!place || place.id === id || place.formerIds?.includes(id)) return;
    taken ??= new Set(
      [...places.values()].flatMap((each) =>
        [each.id, ...(each.formerIds ?? [])].map((its) => addressOf(each, its)),
      ),
    );
    if (!taken.has(addressOf(place, id))) addFormerId(place, id);
  });
}

/** Gives every place its id. The units must have their files. */
export function assignIds(manual: Manual, found: Survey, split: Split): void {
  const { places, units, footnotes } = found;
  // A chosen id is only unique in the file that chose it.
  const chosenClaim = (node: Nodes): Claim | undefined => {
    const id = chosenId(node);
    return id === undefined
      ? undefined
      : { place: places.get(node), id, formerId: id, isExact: split === "node" };
  };
  const targets = [...manual.targets].map(([name, { element, formerName = name }]): Claim => {
    const usual = { place: places.get(element), id: idOf(name), formerId: idOf(formerName), isExact: true };
    return chosenClaim(element) ?? usual;
  });
  const targetElements = new Set<Nodes>([...manual.targets.values()].map(({ element }) => element));
  const headingClaim = (heading: Heading): Claim =>
    chosenClaim(heading) ?? {
      place: places.get(heading),
      id: headingId(heading, nameOf(heading.children)),
      formerId: headingId(heading, formerNameOf(heading.children)),
    };
  const headings = units
    .flatMap((unit) => unit.headings)
    .filter((heading) => chosenId(heading) === undefined || !targetElements.has(heading));
  const sections = headings.filter((heading) => !isBareHeading(heading)).map(headingClaim);
  const first = [...targets, ...sections, ...entryClaims(manual, found)];
  const bare = headings
    .filter(isBareHeading)
    .map((heading) => ({ ...headingClaim(heading), kind: heading.command ?? "" }));
  // Each kind of bare heading takes its turn, in the order of their commands' names. Once it was source order.
  const kinds = groupBy(bare, ({ kind }) => kind);
  const byKind = [...kinds.keys()].sort().flatMap((kind) => kinds.get(kind) ?? []);
  const notes = footnotes.map((note, index): Claim => {
    const id = `FOOT${index + 1}`;
    return { place: places.get(note), id, formerId: id };
  });
  settle([...first, ...byKind, ...notes], "id", ({ place, isExtra }, id) => {
    if (place && isExtra) addFormerId(place, id);
    else if (place) place.id = id;
  });
  const former = [...first, ...bare];
  const hasOrderMattered = kinds.size > 1 && bare.some(({ place, id }) => place?.id !== id);
  if (hasOrderMattered || former.some(({ id, formerId }) => id !== formerId))
    keepFormerIds(former, found, split === "mono");
}
