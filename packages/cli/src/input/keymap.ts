import { dirname, join } from "node:path";
import { JsonError, type KeymapFile } from "@keybook/keymap/file";
import { importKeymapFile } from "@keybook/keymap/import";
import { jsonValue, parseJson } from "@keybook/keymap/json";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, InputError } from "../errors.js";
import type { Sources } from "./sources.js";

/** A keymap file, with a warning for each entry that was left out of it. */
export interface LoadedKeymap {
  file: KeymapFile;
  isFromVsCode: boolean;
  diagnostics: Diagnostic[];
}

/** The titles that a VS Code extension keeps in a file of their own. */
function extensionMessages(path: string, sources: Sources): Record<string, unknown> | undefined {
  const file = join(dirname(path), "package.nls.json");
  const text =
    /(^|[/\\])package\.json$/.test(path) && !sources.refusal(file) ? sources.read(file) : undefined;
  return text === undefined ? undefined : Object(jsonValue(parseJson(text, { file })));
}

async function moduleText(path: string, sources: Sources, safe: boolean): Promise<string> {
  if (safe) throw fileError(path, "unsafe", "--safe runs no keymap module; give a keymap file instead");
  return (await import("./keymap-module.js")).runKeymapModule(path, sources);
}

/** Reads what `--keymap` names: our file, a JavaScript module, or a file of VS Code's. */
export async function loadKeymap(path: string, sources: Sources, safe: boolean): Promise<LoadedKeymap> {
  const isModule = /\.[cm]?[jt]s$/i.test(path);
  const text = isModule ? await moduleText(path, sources, safe) : sources.require(path, true);
  const at = (
    fault: Pick<JsonError, "line" | "column" | "reason">,
    severity: Diagnostic["severity"],
  ): Diagnostic => {
    const { line, column } = isModule ? { line: 1, column: 1 } : fault;
    return { file: path, line, column, severity, rule: "keymap", message: fault.reason };
  };
  try {
    const file = importKeymapFile(text, { file: path, messages: extensionMessages(path, sources) });
    return {
      // The text that a module was turned into is not one that its author has seen.
      file: isModule ? { ...file, source: undefined } : file,
      isFromVsCode: file.format !== "keybook",
      diagnostics: file.warnings.map((warning) => at(warning, "warning")),
    };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    throw new InputError([...sources.diagnostics(), { ...at(error, "error"), file: error.file ?? path }]);
  }
}
