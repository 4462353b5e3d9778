import { join, resolve } from "node:path";
import { type ImageFile, renderSite } from "@keybook/doc-render";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, fileWarning } from "../errors.js";
import { folderLister } from "../input/folders.js";
import type { LoadedManual } from "../input/manual.js";
import { MANIFEST_NAME } from "../output/manifest.js";
import type { Entry } from "../output/stage.js";
import { statOf } from "../paths.js";
import { readerAssets, withReader } from "./reader.js";

/** All of a site, for `build` to write and for `serve` to answer with. Pages are made when asked for. */
export interface AssembledSite {
  entries(): Iterable<Entry>;
  entry(path: string): Entry | undefined;
  diagnostics: Diagnostic[];
}

function publicFiles({ settings, sources }: LoadedManual): ImageFile[] {
  const folder = settings.public;
  if (!folder) return [];
  sources.paths.add(resolve(folder));
  if (!statOf(folder)?.isDirectory()) throw fileError(folder, "unreadable", "There is no such public folder");
  const matters = (name: string): boolean => ![".git", ".DS_Store", MANIFEST_NAME].includes(name);
  const list = folderLister(sources, { matters, except: [settings.output] });
  const filesAt = (path: string): ImageFile[] =>
    path && !path.endsWith("/")
      ? [{ path, source: resolve(folder, path) }]
      : list(join(folder, path)).flatMap((name) => filesAt(path + name));
  return filesAt("");
}

/** Plans the site: the pages and images, the reader, and the public folder, whose files win over all. */
export async function assembleSite(loaded: LoadedManual, foldCase = false): Promise<AssembledSite> {
  const site = await renderSite(loaded.manual, {
    split: loaded.settings.split,
    ...withReader(loaded),
    foldCase,
  });
  const assets = readerAssets(site, loaded);
  const diagnostics = [...site.diagnostics];
  const fold = (path: string): string => (foldCase ? path.toLowerCase() : path);
  const copies = new Map(site.images.map((image) => [fold(image.path), image]));
  for (const file of publicFiles(loaded)) {
    const refusal = loaded.sources.refusal(file.source);
    loaded.sources.paths.add(file.source);
    if (refusal) diagnostics.push(fileWarning(file.source, "unsafe", `This file is left out: ${refusal}`));
    else copies.set(fold(file.path), file);
  }
  return {
    *entries() {
      for (const file of site.files()) if (!copies.has(fold(file.path))) yield file;
      for (const [path, make] of assets) if (!copies.has(path)) yield { path, contents: make() };
      yield* copies.values();
    },
    entry(path) {
      if (copies.has(fold(path))) return copies.get(fold(path));
      const contents = site.file(path) ?? assets.get(path)?.();
      return contents === undefined ? undefined : { path, contents };
    },
    diagnostics,
  };
}
