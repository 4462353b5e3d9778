import { dirname } from "node:path";
import type { DocumentOptions } from "@keybook/doc-render";
import type { Diagnostic, Manual, OutputFormat } from "@keybook/texinfo";
import { requireInput, type Settings } from "../config/settings.js";
import { statOf } from "../paths.js";
import { readHtmlxref } from "./htmlxref.js";
import { imageFinder } from "./images.js";
import type { LoadedKeymap } from "./keymap.js";
import { Sources } from "./sources.js";
import { loadTexinfo } from "./texinfo.js";

const MARKDOWN = /\.(md|markdown|mdown|mkd)$/i;

export interface LoadOptions {
  /** Which Texinfo conditionals are kept. Default: `html`. */
  format?: OutputFormat;
  /** Records what is read, even when loading fails. Default: a new one. */
  sources?: Sources;
}

/** A manual with all that a renderer needs. */
export interface LoadedManual {
  manual: Manual;
  keymap: LoadedKeymap["file"] | undefined;
  settings: Settings;
  sources: Sources;
  /** For any of doc-render's outputs. */
  renderOptions: DocumentOptions;
  /** From the configuration, the encodings, the parser and the keymap. Looking for images may add to them. */
  diagnostics: Diagnostic[];
}

async function parse(
  input: string,
  settings: Settings,
  sources: Sources,
  format: OutputFormat,
): Promise<Manual> {
  const isFolder = statOf(input)?.isDirectory();
  if (!isFolder && !MARKDOWN.test(input)) return loadTexinfo(input, settings, sources, format);
  const { loadMarkdownFile, loadMarkdownFolder } = await import("./markdown.js");
  return isFolder ? loadMarkdownFolder(input, settings, sources) : loadMarkdownFile(input, sources);
}

/** Reads the input that the settings name. It throws an `InputError` only when there is nothing to show. */
export async function loadManual(settings: Settings, options: LoadOptions = {}): Promise<LoadedManual> {
  const { format = "html", sources = new Sources() } = options;
  const { safe = false, include, words, head } = settings;
  const input = requireInput(settings);
  const folder = statOf(input)?.isDirectory() ? input : dirname(input);
  if (safe) sources.confine([folder, ...settings.trustedFolders]);
  const keymap = settings.keymap
    ? await (await import("./keymap.js")).loadKeymap(settings.keymap, sources, safe)
    : undefined;
  const notation = settings.notation ?? keymap?.file.notation;
  const manual = await parse(input, settings, sources, format);
  const htmlxref = readHtmlxref(folder, sources);
  const diagnostics = [
    ...settings.diagnostics,
    ...sources.diagnostics(),
    ...(keymap?.diagnostics ?? []),
    ...manual.diagnostics,
  ];
  const findImage = imageFinder(sources, { folders: [folder, ...include], safe, diagnostics });
  const renderOptions = { notation, htmlxref, findImage, safe, words, head };
  return { manual, keymap: keymap?.file, settings, sources, renderOptions, diagnostics };
}
