import type { MarkdownParser } from "@keybook/markup/internal";
import type { Diagnostic } from "@keybook/texinfo";
import { excerpt, fileOfTarget } from "../dialects/excerpt.js";
import { folderOf, joinPath, normalize } from "../source/paths.js";
import { reasonOf } from "../source/report.js";

/** What reading any file of one manual takes. Paths are relative to the manual's folder. */
export interface Library {
  parse: MarkdownParser;
  /** Whether plain text keeps its position, which only the check of keys needs. */
  positions: boolean;
  diagnostics: Diagnostic[];
  /** The name of a file in positions and diagnostics. */
  fileOf(path: string): string;
  /** The text of a file that a page includes. It throws when the file may not be read. */
  read(path: string): string | undefined;
  /** Whether a file that is listed is only in the folder that the site takes whole, and so is copied anyway. */
  isPublic?: ((path: string) => boolean) | undefined;
  /** The first file to include each file that is included. */
  includers: Map<string, string>;
  /** How many more characters may be included. A few small files that include each other often could fill any memory. */
  allowance: number;
}

export const INCLUDE_ALLOWANCE = 10_000_000;
/** What each inclusion costs besides its text. */
const BASE_COST = 1000;

/** An included text and its file, or why there is none. */
export type Included = { path: string; text: string } | { problem: string };

/**
 * Finds what a target in the file `from` names. mdBook counts from that file, VitePress's `@/` from the manual's
 * folder, and MkDocs from the folder above that.
 */
export function findIncluded(library: Library, target: string, from: string, keepsPlaces: boolean): Included {
  const name = fileOfTarget(target);
  const folders = name.startsWith("@/")
    ? [""]
    : name.startsWith(".")
      ? [folderOf(from)]
      : [folderOf(from), "", ".."];
  if (library.allowance < 0) return { problem: "too much text is included" };
  library.allowance -= BASE_COST;
  try {
    for (const folder of folders) {
      const path = normalize(joinPath(folder, name.replace(/^@\//, "")));
      const whole = library.read(path);
      if (whole === undefined) continue;
      library.allowance -= whole.length;
      const text = excerpt(whole, target, keepsPlaces);
      return text === undefined ? { problem: "the file has no such section" } : { path, text };
    }
  } catch (error) {
    return { problem: reasonOf(error) };
  }
  return { problem: "there is no such file" };
}
