import { fileError, type InputError } from "../errors.js";
import { shortPath } from "../paths.js";

/** What an output may replace. */
export interface ChangeRules {
  /** The real paths of the files that the build read. */
  sources: ReadonlySet<string>;
  /** Whether files that no build wrote may be replaced. */
  force: boolean;
  /** Whether the disk takes names that differ in case for one. */
  foldsCase?: boolean;
}

/** The error for an output that would take the place of a file that the build reads. */
export function sourceInTheWay(path: string): InputError {
  return fileError(shortPath(path), "overwrite", "The output would overwrite this source; choose another -o");
}
