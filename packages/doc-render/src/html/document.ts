import { unitLabel } from "../content/listings.js";
import { plainLine, type Reading } from "../content/plain-text.js";
import type { Unit } from "../plan/survey.js";
import { escapeAttribute, escapeText } from "./builder/serialize.js";

/** The parts of an HTML document. All but the title are markup. */
export interface DocumentParts {
  title: string;
  head: string;
  body: string;
}

/** The manual's title as text; else the name of its main file. */
export function manualTitle(reading: Reading): string {
  const { metadata, files } = reading.plan.manual;
  return plainLine(metadata.title ?? [], reading) || (files[0] ?? "").replace(/^.*[/\\]|\.\w+$/g, "");
}

/** The title of a page that starts with this unit, as text. */
export function unitTitle(unit: Unit, reading: Reading): string {
  return plainLine(unitLabel(unit, reading.plan), reading) || manualTitle(reading);
}

/** A language as HTML names it: `pt_BR` is `pt-BR`. */
export function languageTag(language = "en"): string {
  return language.replace(/[@.].*/s, "").replaceAll("_", "-");
}

/** Makes the function that writes a whole HTML document of this manual. */
export function documentWriter(reading: Reading): (parts: DocumentParts) => string {
  const { manual, found, options } = reading.plan;
  const language = languageTag(found.language);
  const description = plainLine(manual.metadata.documentdescription ?? [], reading);
  const notation = typeof options.notation === "object" ? "custom" : (options.notation ?? "emacs");
  const start =
    `<!doctype html>\n<html lang="${escapeAttribute(language)}" data-notation="${escapeAttribute(notation)}">\n<head>\n` +
    '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width,initial-scale=1">\n' +
    '<meta name="generator" content="Keybook">\n' +
    (description && `<meta name="description" content="${escapeAttribute(description)}">\n`);
  return ({ title, head, body }) =>
    `${start}<title>${escapeText(title)}</title>\n${head}\n</head>\n<body>\n${body}\n</body>\n</html>\n`;
}
