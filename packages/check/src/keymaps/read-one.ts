import { ownBindings } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import type { ImportWarning } from "@keybook/keymap/import";
import { JsonError } from "@keybook/keymap/json";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, KeymapReadError } from "./error.js";
import { DATA_FORMATS, LINE_FORMATS, TEXT_FORMATS } from "./formats/index.js";
import type { Format, Source } from "./model/format.js";
import { parseSource, syntaxByName } from "./syntax/index.js";

/** What was made of one file. */
export interface ReadFile {
  readonly source: Source;
  readonly format: string;
  readonly keymap: KeymapFile;
  readonly diagnostics: readonly Diagnostic[];
}

const NO_BINDING = "Found no key binding here. If the keys are in one part of the file, name it as FILE#a.b";

function diagnosticOf(fault: ImportWarning, severity: Diagnostic["severity"], source: Source): Diagnostic {
  const { file = source.file, line, column, reason: message } = fault;
  return { file, line, column, severity, rule: "keymap", message };
}

async function readAs<Input extends Source>(format: Format<Input>, source: Input): Promise<ReadFile> {
  const reading = await format.read(source);
  const { keymap } = reading;
  const diagnostics = reading.warnings.map((warning) => diagnosticOf(warning, "warning", source));
  if (![...keymap.keymaps.values()].some((map) => ownBindings(map).length > 0)) {
    const atStart = (reason: string): ImportWarning => ({ line: 1, column: 1, reason });
    if (!format.mayBeEmpty?.(reading))
      throw new KeymapReadError([...diagnostics, diagnosticOf(atStart(NO_BINDING), "error", source)]);
    diagnostics.push(diagnosticOf(atStart("This keymap is empty: it binds no key"), "warning", source));
  }
  return { source, format: format.name, keymap, diagnostics };
}

/** @throws {KeymapReadError} if the file is malformed, or has no binding. */
export async function readSource(given: Source): Promise<ReadFile> {
  const source = { ...given, text: given.text.replace(/^\ufeff/, "") };
  try {
    const byText = [...TEXT_FORMATS, ...(syntaxByName(source.name) ? [] : LINE_FORMATS)].find((format) =>
      format.fits(source),
    );
    if (byText) return await readAs(byText, source);
    const document = await parseSource(source);
    const byData = DATA_FORMATS.find((format) => format.fits(document));
    if (byData) return await readAs(byData, document);
  } catch (error) {
    throw error instanceof JsonError ? new KeymapReadError([diagnosticOf(error, "error", source)]) : error;
  }
  throw fileError(source.file, "keymap", NO_BINDING);
}
