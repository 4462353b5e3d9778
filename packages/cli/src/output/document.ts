import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ImageFile } from "@keybook/doc-render";
import { fileError } from "../errors.js";
import { isInside, realPath, statOf } from "../paths.js";
import { print, printBytes } from "../terminal/print.js";
import { writeAtomically } from "./atomic.js";
import { type ChangeRules, sourceInTheWay } from "./rules.js";

/** An output that is one file. */
export interface Document {
  contents: string | Uint8Array;
  /** To be copied beside it. */
  images?: readonly ImageFile[];
}

/** The images that are not yet beside the document, each with where it goes. */
function missingImages(folder: string, images: readonly ImageFile[], rules: ChangeRules): [string, Buffer][] {
  return images.flatMap(({ path, source }): [string, Buffer][] => {
    const [target, bytes] = [join(folder, path), readFileSync(source)];
    const before = statOf(target);
    if (before?.isFile() && readFileSync(target).equals(bytes)) return [];
    if (rules.sources.has(realPath(target))) throw sourceInTheWay(target);
    if (!isInside(realPath(target), realPath(folder))) {
      throw fileError(target, "overwrite", "A symbolic link leads this image out of the output folder");
    }
    if (!before || rules.force) return [[target, bytes]];
    throw fileError(
      target,
      "overwrite",
      "An image of the manual has this name too; replace this file with --force",
    );
  });
}

/** Writes an output that is one file, with its images beside it. `-` is standard output, which gets no images. */
export function writeDocument(path: string, document: Document, rules: ChangeRules): void {
  if (path === "-" || path === "/dev/stdout") {
    if (typeof document.contents === "string") print(document.contents);
    else printBytes(document.contents);
    return;
  }
  if (rules.sources.has(realPath(path))) throw sourceInTheWay(path);
  const before = statOf(path);
  if (before?.isDirectory() || /[/\\]$/.test(path)) {
    throw fileError(
      path,
      "unwritable",
      "Cannot write this file: it is a folder, and this output is one file",
    );
  }
  const images = before && !before.isFile() ? [] : missingImages(dirname(path), document.images ?? [], rules);
  for (const [target, bytes] of images) writeAtomically(target, bytes, { isGenerated: true });
  writeAtomically(path, document.contents, { isGenerated: true });
}
