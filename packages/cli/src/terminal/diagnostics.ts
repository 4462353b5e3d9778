import type { Diagnostic } from "@keybook/texinfo";
import { count, paint, printable, writeStatus } from "./print.js";

const MAX_MESSAGE = 1000;

function formatDiagnostic({ file, line, column, severity, rule, message }: Diagnostic): string {
  const place = paint("bold", `${file}:${line}:${column}`);
  const text = printable(message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message);
  return `${place}: ${paint(severity === "error" ? "red" : "yellow", severity)}: ${text} ${paint("dim", `[${rule}]`)}\n`;
}

/** Writes diagnostics to standard error, one a line. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) writeStatus(diagnostics.map(formatDiagnostic).join(""));
}

/** A diagnostic as a workflow command, which GitHub Actions shows beside the line. */
export function githubAnnotation({ file, line, column, severity, rule, message }: Diagnostic): string {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  const place = `file=${property(file)},line=${line},col=${column}`;
  return `::${severity} ${place},title=${property(rule)}::${data(message)}\n`;
}

/** "2 errors, 1 warning", or nothing when there are none. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  return [errors && count(errors, "error"), warnings && count(warnings, "warning")]
    .filter(Boolean)
    .join(", ");
}
