import { dirname, isAbsolute, join, resolve } from "node:path";
import type { RenderOptions } from "@keybook/doc-render";
import type { Diagnostic } from "@keybook/texinfo";
import { fileWarning, reasonOf } from "../errors.js";
import { statOf } from "../paths.js";
import type { Sources } from "../sources/sources.js";

/** Formats that cannot hold a script, as SVG can. */
const INERT = /\.(a?png|jpe?g|gif|webp|avif|bmp|ico)$/i;

export interface ImageSearch {
  /** Searched after the folder of the file that shows the image. */
  folders: readonly string[];
  safe: boolean;
  /** Gets a warning for each file that `safe` refuses. */
  diagnostics: Diagnostic[];
}

function candidatesOf(name: string, from: string | undefined, folders: readonly string[]): string[] {
  if (isAbsolute(name)) return [name];
  return [...(from ? [dirname(from)] : []), ...folders].map((folder) => join(folder, name));
}

/** Makes the renderer's `readDrawing`. A drawing that cannot be read gets a warning. */
export function drawingReader(
  sources: Sources,
  search: Omit<ImageSearch, "safe">,
): RenderOptions["readDrawing"] {
  return (name, from) => {
    for (const path of candidatesOf(name, from, search.folders)) {
      try {
        const text = sources.read(path);
        if (text !== undefined) return text;
      } catch (error) {
        const message = `The drawing ${name} is left out: ${reasonOf(error)}`;
        search.diagnostics.push(fileWarning(from ?? path, "unreadable", message));
        return undefined;
      }
    }
    return undefined;
  };
}

/** Makes the renderer's `findImage`. */
export function imageFinder(sources: Sources, search: ImageSearch): RenderOptions["findImage"] {
  const refused = new Set<string>();
  return (name, from) => {
    for (const path of candidatesOf(name, from, search.folders)) {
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
