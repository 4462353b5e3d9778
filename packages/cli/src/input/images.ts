import { dirname, isAbsolute, join, resolve } from "node:path";
import type { RenderOptions } from "@keybook/doc-render";
import type { Diagnostic } from "@keybook/texinfo";
import { fileWarning } from "../errors.js";
import { statOf } from "../paths.js";
import type { Sources } from "./sources.js";

/** Formats that cannot hold a script, as SVG can. */
const INERT = /\.(a?png|jpe?g|gif|webp|avif|bmp|ico)$/i;

export interface ImageSearch {
  /** Searched after the folder of the file that shows the image. */
  folders: readonly string[];
  safe: boolean;
  /** Gets a warning for each file that `safe` refuses. */
  diagnostics: Diagnostic[];
}

/** Makes the renderer's `findImage`. */
export function imageFinder(sources: Sources, search: ImageSearch): RenderOptions["findImage"] {
  const refused = new Set<string>();
  return (name, from) => {
    for (const folder of [...(from ? [dirname(from)] : []), ...search.folders]) {
      const path = isAbsolute(name) ? name : join(folder, name);
      sources.paths.add(resolve(path));
      if (refused.has(path) || !statOf(path)?.isFile()) continue;
      const isActive = search.safe && !INERT.test(path);
      const refusal = sources.refusal(path) ?? (isActive ? "--safe copies only bitmap images" : undefined);
      if (!refusal) return resolve(path);
      refused.add(path);
      search.diagnostics.push(
        fileWarning(from ?? path, "unsafe", `The image ${name} is left out: ${refusal}`),
      );
    }
    return undefined;
  };
}
