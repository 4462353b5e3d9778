import type { Diagnostic } from "@keybook/texinfo";

/** A keymap that cannot be used at all. The message is its first error, as `file:line:column: reason`. */
export class KeymapReadError extends Error {
  override readonly name = "KeymapReadError";
  /** The error, after any warnings that explain it. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const error = diagnostics.find(({ severity }) => severity === "error");
    super(error && `${error.file}:${error.line}:${error.column}: ${error.message}`);
    this.diagnostics = diagnostics;
  }
}

/** An error about a file as a whole. */
export const fileError = (file: string, rule: string, message: string): KeymapReadError =>
  new KeymapReadError([{ file, line: 1, column: 1, severity: "error", rule, message }]);

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
