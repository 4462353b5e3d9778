import { type IndexEntry, type Manual, nameOf } from "@keybook/texinfo";
import type { Heading, Nodes } from "mdast";
import { groupBy } from "./group.js";
import { baseNameOf, expandName, idOf, toLatin, UniqueNames } from "./names.js";
import type { Place, Survey, Unit } from "./survey.js";

/** The id that a Markdown heading, or a plugin, has chosen. */
function chosenId(node: Nodes): string | undefined {
  const id = (node.data as { hProperties?: { id?: unknown } } | undefined)?.hProperties?.id;
  return typeof id === "string" ? id : undefined;
}

/** Whether a heading is from `@heading` or its like, and so is in no table of contents. */
export function isBareHeading({ command }: Heading): boolean {
  return command?.endsWith("heading") ?? false;
}

function indexEntryName({ children }: IndexEntry): string {
  let name = "";
  for (let index = 0; index < children.length; index++)
    name += (name && " ") + nameOf(children[index]?.children ?? []);
  return name;
}

/** Signs are spelled in ASCII in the id. Older versions kept their codes, and published links have those. */
function assignEntry(entry: IndexEntry, place: Place, ids: UniqueNames): void {
  const name = indexEntryName(entry);
  const latin = toLatin(name);
  place.id = ids.take(`index-${expandName(latin)}`);
  if (latin === name) return;
  const former = name.replace(/\p{L}+/gu, toLatin);
  if (former !== latin) place.formerId = ids.take(`index-${expandName(former)}`);
}

/** Entries that only point to others have no place of their own. */
function isPointer({ children }: IndexEntry): boolean {
  return children.length > 1 && children.some(({ name }) => name === "seeentry" || name === "seealso");
}

/** Gives every place its id. The order decides which of two equal names gets a suffix, and is texi2any's. */
export function assignIds(manual: Manual, found: Survey, isOnePage: boolean): void {
  const { places, units, indexEntries, footnotes } = found;
  const ids = new UniqueNames();
  // A chosen id is only unique in the file that chose it.
  const claim = (id: string): string => (isOnePage ? ids.take(id) : ids.reserve(id));
  const assign = (node: Nodes, id: string): void => {
    const place = places.get(node);
    if (place) place.id = id;
  };
  const assignHeading = (heading: Heading): void => {
    const chosen = chosenId(heading);
    if (chosen !== undefined && places.get(heading)?.id) return;
    const name = nameOf(heading.children) || (heading.command === "top" ? "SEC_Top" : "");
    const usual = name === "SEC_Top" ? name : name ? idOf(name) : "section";
    assign(heading, chosen === undefined ? ids.take(usual) : claim(chosen));
  };
  const headings = units.flatMap((unit) => unit.headings);
  for (const [name, { element }] of manual.targets) {
    const chosen = chosenId(element);
    assign(element, chosen === undefined ? ids.reserve(idOf(name)) : claim(chosen));
  }
  for (const heading of headings) if (!isBareHeading(heading)) assignHeading(heading);
  const indices = groupBy(indexEntries, ({ index }) => index);
  for (const index of [...indices.keys()].sort()) {
    for (const entry of indices.get(index) ?? []) {
      const place = places.get(entry);
      if (place && !isPointer(entry)) assignEntry(entry, place, ids);
    }
  }
  for (const heading of headings) if (isBareHeading(heading)) assignHeading(heading);
  footnotes.forEach((footnote, index) => {
    assign(footnote, ids.take(`FOOT${index + 1}`));
  });
}

/** Names each unit's file. Units whose names are equal, or with `foldCase` equal but for case, share one. */
export function assignFiles({ units }: Survey, foldCase: boolean): Map<string, Unit[]> {
  const spellings = new Map<string, string>();
  if (units.some(({ node }) => node?.name === "Top")) spellings.set("index", "index");
  for (const unit of units) {
    const name = unit.node ? baseNameOf(unit.node.name) : "index";
    unit.baseName = (foldCase && spellings.get(name.toLowerCase())) || name;
    if (foldCase) spellings.set(name.toLowerCase(), unit.baseName);
  }
  return groupBy(units, ({ baseName }) => baseName);
}
