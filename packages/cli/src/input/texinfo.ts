import { resolve } from "node:path";
import { type Manual, parseTexinfo, type TexinfoOptions } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import type { Sources } from "../sources/sources.js";
import { sourceDate } from "./source-date.js";

/** The date of `@today`, which `SOURCE_DATE_EPOCH` fixes for reproducible builds. */
function today(): Date | undefined {
  const date = sourceDate();
  return date && new Date(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate());
}

/** Parses a Texinfo file with all that it includes. */
export function loadTexinfo(
  file: string,
  settings: Settings,
  sources: Sources,
  options: Pick<TexinfoOptions, "format" | "positions">,
): Manual {
  const parse = (text: string): Manual =>
    parseTexinfo(text, {
      file,
      ...options,
      readFile: (path) => sources.read(path),
      includeDirectories: settings.include,
      values: settings.define,
      today: today(),
      checkMenus: settings.to === "info",
      ...settings.parsing,
    });
  const text = sources.require(file);
  const isDeclared = sources.declared !== undefined;
  const manual = parse(text);
  // An included file may declare the encoding of the file that includes it.
  const isStale = !isDeclared && sources.declared && sources.files.get(resolve(file))?.doubt;
  return isStale ? parse(sources.require(file)) : manual;
}
