import { type Notation, type NotationName, notations, type Platform } from "@keybook/core";
import { renderHtml } from "@keybook/doc-render";
import { applyKeymap, type CheckResult, checkKeys } from "@keybook/doc-render/check";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import type { KeymapFile } from "@keybook/keymap/file";
import { parseTexinfo } from "@keybook/texinfo";
import { respell } from "./respell.js";

const PARSERS = { texinfo: parseTexinfo, markdown: parseMarkdown };

export type Format = keyof typeof PARSERS;

export interface Target {
  readonly keymap: KeymapFile;
  readonly notation: NotationName | Notation;
  readonly platform: Platform;
}

export interface Compiled extends CheckResult {
  readonly html: string;
}

/** What `keybook check` and `keybook build --to html --safe` do, in the page. */
export async function compile(source: string, format: Format, target: Target): Promise<Compiled> {
  const { keymap, notation, platform } = target;
  const manual = PARSERS[format](source);
  const checked = checkKeys(manual, { keymap, unknownKeys: true });
  applyKeymap(manual, keymap, { platform });
  // A published manual shows Mod as its notation's usual platform has it. This one knows its reader's.
  const table = typeof notation === "string" ? notations[notation] : notation;
  const shown = { ...table, platform };
  const output = await renderHtml(manual, { notation: shown, safe: true });
  for (const diagnostic of checked.diagnostics) respell(diagnostic, shown);
  const diagnostics = [...manual.diagnostics, ...checked.diagnostics, ...output.diagnostics];
  diagnostics.sort((first, second) => first.line - second.line || first.column - second.column);
  return { ...checked, diagnostics, html: output.contents };
}
