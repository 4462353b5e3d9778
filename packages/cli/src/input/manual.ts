import { dirname, resolve } from "node:path";
import type { SiteOptions } from "@keybook/doc-render";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual, OutputFormat } from "@keybook/texinfo";
import { requireInput, type Settings } from "../config/settings.js";
import { tuneForManual } from "../engine.js";
import { fileWarning } from "../errors.js";
import { statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { readHtmlxref } from "./htmlxref.js";
import { drawingReader, imageFinder } from "./images.js";
import { loadTexinfo } from "./texinfo.js";

const MARKDOWN = /\.(mdx?|markdown|mdown|mkd)$/i;

export interface LoadOptions {
  /** Which Texinfo conditionals are kept. Default: `html`. */
  format?: OutputFormat;
  /** Records what is read, even when loading fails. Default: a new one. */
  sources?: Sources;
  /** Whether offsets in the tree must be those of the stored text, as fixes need. Default: `false`. */
  keepsOffsets?: boolean;
}

/** A manual as it is written, and its keymap. */
export interface ParsedManual {
  manual: Manual;
  keymap: KeymapFile | undefined;
  sources: Sources;
  diagnostics: Diagnostic[];
}

/** A manual with all that a renderer needs. Looking for images may add to its `diagnostics`. */
export interface LoadedManual extends ParsedManual {
  settings: Settings;
  /** For any of doc-render's outputs. */
  renderOptions: SiteOptions;
}

const folderOf = (input: string): string => (statOf(input)?.isDirectory() ? input : dirname(input));

async function parse(
  input: string,
  settings: Settings,
  sources: Sources,
  options: LoadOptions,
): Promise<Manual> {
  const isFolder = statOf(input)?.isDirectory();
  const { format = "html", keepsOffsets = false } = options;
  // Only the check of keys reports on running text.
  const positions = keepsOffsets || Boolean(settings.keymap);
  if (!isFolder && !MARKDOWN.test(input)) return loadTexinfo(input, settings, sources, { format, positions });
  const { loadMarkdown } = await import("./markdown.js");
  return loadMarkdown(input, settings, sources, { keepsOffsets, positions });
}

/** Parses the input and the keymap that the settings name. It throws only when one cannot be read at all. */
export async function readManual(settings: Settings, options: LoadOptions = {}): Promise<ParsedManual> {
  const { sources = new Sources() } = options;
  const input = requireInput(settings);
  if (settings.safe) sources.confine([folderOf(input), ...settings.trustedFolders]);
  const keymap = settings.keymap
    ? await (await import("./keymap.js")).readKeymaps(settings.keymap, sources, settings.safe ?? false)
    : undefined;
  tuneForManual();
  const manual = await parse(input, settings, sources, options);
  const isEmpty = sources.files.get(resolve(input))?.text.trim() === "";
  const diagnostics = [
    isEmpty ? [fileWarning(input, "empty-file", "This file is empty")] : [],
    settings.diagnostics,
    sources.diagnostics(),
    keymap?.diagnostics ?? [],
    manual.diagnostics,
  ];
  return { manual, keymap: keymap?.keymap, sources, diagnostics: diagnostics.flat() };
}

/** `readManual`, and then all that comes before rendering: the keymap's markup, its check and its cheat sheet. */
export async function loadManual(settings: Settings, options: LoadOptions = {}): Promise<LoadedManual> {
  const { manual, keymap, sources, diagnostics: faults } = await readManual(settings, options);
  const { safe = false, include, words, head, notation = keymap?.notation ?? "untranslated" } = settings;
  const folder = folderOf(requireInput(settings));
  const findings = keymap
    ? (await import("./apply-keymap.js")).followKeymap(manual, keymap, settings, sources)
    : [];
  const diagnostics = [...faults, ...findings];
  const findImage = imageFinder(sources, { folders: [folder, ...include], safe, diagnostics });
  const readDrawing = drawingReader(sources, { folders: [folder, ...include], diagnostics });
  const htmlxref = readHtmlxref(folder, sources);
  const renderOptions = { notation, htmlxref, findImage, readDrawing, safe, words, head };
  return { manual, keymap, settings, sources, renderOptions, diagnostics };
}
