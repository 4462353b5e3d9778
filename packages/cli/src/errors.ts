import type { Diagnostic } from "@keybook/texinfo";

/** A wrong call. The exit code is 2. */
export class UsageError extends Error {}

/** Faults in a file that stop the command. The exit code is 1. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }
}

/** An error about a file as a whole. */
export function fileError(file: string, rule: string, message: string): InputError {
  return new InputError([{ file, line: 1, column: 1, severity: "error", rule, message }]);
}

/** A warning about a file as a whole. */
export function fileWarning(file: string, rule: string, message: string): Diagnostic {
  return { file, line: 1, column: 1, severity: "warning", rule, message };
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is too large",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "the system does not permit it",
  EROFS: "the disk is read-only",
};

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return typeof error === "object" && error && "code" in error ? String(error.code) : "";
}

/** The cause in words, to follow "Cannot read it: ". */
export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error)] ?? (error instanceof Error ? error.message : String(error));
}

/** Any thrown value as one message. */
export function describeError(error: unknown): string {
  const path = error instanceof Error && "path" in error ? `${String(error.path)}: ` : "";
  return path + reasonOf(error);
}

/** Any thrown value as diagnostics, at `file` when it has no place of its own. */
export function diagnosticsOf(error: unknown, file: string): readonly Diagnostic[] {
  return (error instanceof InputError ? error : fileError(file, "failure", describeError(error))).diagnostics;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
