import type { Diagnostic } from "@keybook/texinfo";
import type { Point } from "unist";

/** Reports a fault in one file; without a place, at its start. */
export type Report = (
  severity: Diagnostic["severity"],
  place: Point | undefined,
  rule: string,
  message: string,
) => void;

export function reporter(diagnostics: Diagnostic[], file: string): Report {
  return (severity, place, rule, message) => {
    diagnostics.push({ file, line: place?.line ?? 1, column: place?.column ?? 1, severity, rule, message });
  };
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
