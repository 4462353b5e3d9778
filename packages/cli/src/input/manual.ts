import type { SiteOptions } from "@keybook/doc-render";
import { requireInput, type Settings } from "../config/settings.js";
import { readHtmlxref } from "./htmlxref.js";
import { drawingReader, imageFinder } from "./images.js";
import type { KeymapDigest } from "./keymap-digest.js";
import { folderOf, type ParsedManual, type ReadOptions, readManual } from "./read-manual.js";

/** A manual with its keymap's markup filled in, and its cheat sheet. */
export interface ReadyManual extends Omit<ParsedManual, "keymap"> {
  keymap: KeymapDigest | undefined;
}

/** A manual with all that a renderer needs. Looking for images may add to its `diagnostics`. */
export interface LoadedManual extends ReadyManual {
  settings: Settings;
  /** For any of doc-render's outputs. */
  renderOptions: SiteOptions;
  /** If another thread is checking the keys: waits for it, and adds its warnings to the `diagnostics`. */
  checked?: () => Promise<void>;
}

export function withRenderOptions(ready: ReadyManual, settings: Settings): LoadedManual {
  const { keymap, sources, diagnostics } = ready;
  const { safe = false, include, words, head, notation = keymap?.notation ?? "untranslated" } = settings;
  const folder = folderOf(requireInput(settings));
  const findImage = imageFinder(sources, { folders: [folder, ...include], safe, diagnostics });
  const readDrawing = drawingReader(sources, { folders: [folder, ...include], diagnostics });
  const htmlxref = readHtmlxref(folder, sources);
  const renderOptions = { notation, htmlxref, findImage, readDrawing, safe, words, head };
  return { ...ready, settings, renderOptions };
}

/** `readManual`, and then all that comes before rendering: the keymap's markup, its check and its cheat sheet. */
export async function loadManual(settings: Settings, options: ReadOptions = {}): Promise<LoadedManual> {
  const parsed = await readManual(settings, options);
  const { keymap } = parsed;
  const ready = keymap
    ? (await import("./apply-keymap.js")).followKeymap(parsed, keymap, settings)
    : { ...parsed, keymap };
  return withRenderOptions(ready, settings);
}
