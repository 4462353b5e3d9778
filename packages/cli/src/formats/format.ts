import type { Diagnostic, OutputFormat } from "@keybook/texinfo";
import type { LoadedManual } from "../input/manual.js";
import { type Document, writeDocument } from "../output/document.js";
import type { ChangeRules } from "../output/rules.js";
import type { Entry } from "../output/stage.js";

interface Common {
  /** Which Texinfo conditionals are kept. */
  conditionals: OutputFormat;
  /** Where the output goes without `-o`. `name` is the input's, without its folder and extension. */
  defaultPath(name: string): string;
}

/** An output that is planned, so that all of its diagnostics are known, but not yet written. */
export interface Planned {
  diagnostics: readonly Diagnostic[];
  /** Gives the number of files. */
  write(rules: ChangeRules): number | Promise<number>;
}

/** An output for which `-o` names a file, or with `-` standard output. */
export interface FileFormat extends Common {
  type: "file";
  plan(loaded: LoadedManual, path: string): Promise<Planned>;
}

/** An output for which `-o` names a folder. The command writes its entries, all or none. */
export interface FolderFormat extends Common {
  type: "folder";
  plan(
    loaded: LoadedManual,
    foldsCase: boolean,
  ): Promise<{ entries(): Iterable<Entry>; diagnostics: readonly Diagnostic[] }>;
}

export type Format = FileFormat | FolderFormat;

/** The plan to write one file, with its images beside it. */
export function plannedDocument(path: string, document: Document & Pick<Planned, "diagnostics">): Planned {
  return {
    diagnostics: document.diagnostics,
    write(rules) {
      writeDocument(path, document, rules);
      return 1 + (document.images?.length ?? 0);
    },
  };
}
