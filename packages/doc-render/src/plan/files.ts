import { groupBy } from "./group.js";
import type { Split } from "./htmlxref.js";
import { baseNameOf } from "./names.js";
import type { FolderOptions } from "./options.js";
import type { Survey, Unit } from "./survey.js";

export interface FileNaming extends FolderOptions {
  /** Names files by their order, for an output to whose files nobody links. */
  numberFiles?: boolean;
}

/** Whether a unit starts a file. One that does not goes on the page of the unit before it. */
function startsFile({ node }: Unit, split: Split): boolean {
  if (split !== "chapter" && split !== "section") return true;
  const level = node?.name === "Top" ? 0 : node?.section?.level;
  return level !== undefined && level <= (split === "chapter" ? 1 : 2);
}

/** Names each unit's file. Units whose names are equal, or with `foldCase` equal but for case, share one. */
export function assignFiles({ units }: Survey, split: Split, naming: FileNaming): Map<string, Unit[]> {
  const { foldCase = false, numberFiles = false } = naming;
  let count = 0;
  const spellings = new Map<string, string>();
  if (units.some(({ node }) => node?.name === "Top")) spellings.set("index", "index");
  let baseName: string | undefined;
  for (const unit of units) {
    if (baseName === undefined || startsFile(unit, split)) {
      const name = numberFiles ? `part-${++count}` : unit.node ? baseNameOf(unit.node.name) : "index";
      baseName = (foldCase && spellings.get(name.toLowerCase())) || name;
      if (foldCase) spellings.set(name.toLowerCase(), baseName);
    }
    unit.baseName = baseName;
  }
  return groupBy(units, (unit) => unit.baseName);
}
