import { dirname, resolve } from "node:path";
import type { LoadedKeymap } from "@keybook/check/node";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual, OutputFormat } from "@keybook/texinfo";
import { requireInput, type Settings } from "../config/settings.js";
import { tuneForManual } from "../engine.js";
import { fileWarning } from "../errors.js";
import { statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { loadTexinfo } from "./texinfo.js";

const MARKDOWN = /\.(mdx?|markdown|mdown|mkd)$/i;

export interface ReadOptions {
  /** Which Texinfo conditionals are kept. Default: `html`. */
  format?: OutputFormat;
  /** Records what is read, even when loading fails. Default: a new one. */
  sources?: Sources;
  /** Whether offsets in the tree must be those of the stored text, as fixes need. Default: `false`. */
  keepsOffsets?: boolean;
  /** Is given the keymap and the warnings about it, before the manual is parsed. */
  onKeymap?: (keymap: KeymapFile, diagnostics: Diagnostic[]) => void;
}

/** A manual as it is written, and its keymap. */
export interface ParsedManual {
  manual: Manual;
  keymap: KeymapFile | undefined;
  sources: Sources;
  diagnostics: Diagnostic[];
}

export const folderOf = (input: string): string => (statOf(input)?.isDirectory() ? input : dirname(input));

async function parse(
  input: string,
  settings: Settings,
  sources: Sources,
  options: ReadOptions,
): Promise<Manual> {
  const isFolder = statOf(input)?.isDirectory();
  const { format = "html", keepsOffsets = false } = options;
  // Only the check of keys reports on running text.
  const positions = keepsOffsets || Boolean(settings.keymap);
  if (!isFolder && !MARKDOWN.test(input)) return loadTexinfo(input, settings, sources, { format, positions });
  const { loadMarkdown } = await import("./markdown.js");
  return loadMarkdown(input, settings, sources, { keepsOffsets, positions });
}

/** Starts reading: confines `sources` if the settings ask for it, and reads the keymap if they name one. */
export async function readKeymapOf(settings: Settings, sources: Sources): Promise<LoadedKeymap | undefined> {
  const { keymap, safe = false, trustedFolders } = settings;
  if (safe) sources.confine([folderOf(requireInput(settings)), ...trustedFolders]);
  return keymap && (await import("./keymap.js")).readKeymaps(keymap, sources, safe);
}

/** Parses the input and the keymap that the settings name. It throws only when one cannot be read at all. */
export async function readManual(settings: Settings, options: ReadOptions = {}): Promise<ParsedManual> {
  const { sources = new Sources() } = options;
  const input = requireInput(settings);
  const loaded = await readKeymapOf(settings, sources);
  const encodings = sources.diagnostics();
  const ofKeymap = [...encodings, ...(loaded?.diagnostics ?? [])];
  if (loaded) options.onKeymap?.(loaded.keymap, ofKeymap);
  tuneForManual();
  const manual = await parse(input, settings, sources, options);
  const isEmpty = sources.files.get(resolve(input))?.text.trim() === "";
  const diagnostics = [
    ofKeymap,
    isEmpty ? [fileWarning(input, "empty-file", "This file is empty")] : [],
    settings.diagnostics,
    sources.diagnostics().slice(encodings.length),
    manual.diagnostics,
  ];
  return { manual, keymap: loaded?.keymap, sources, diagnostics: diagnostics.flat() };
}
