const REASONS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["EACCES", "permission denied"],
  ["EEXIST", "the name is already taken"],
  ["EISDIR", "is a directory"],
  ["ELOOP", "its symbolic links form a loop"],
  ["ENOENT", "no such file or directory"],
  ["ENOTDIR", "not a directory"],
  ["ENOTEMPTY", "the directory is not empty"],
]);

/** A failed file operation. The message names the file and the reason. */
export class FileError extends Error {
  override readonly name = "FileError";
  /** A POSIX code such as `ENOENT`. */
  readonly code: string;
  readonly file: string;

  constructor(
    code: string,
    file: string,
    options: { readonly reason?: string; readonly cause?: unknown } = {},
  ) {
    const fallback = options.cause instanceof Error ? options.cause.message : code;
    super(`${file}: ${options.reason ?? REASONS.get(code) ?? fallback}`, options);
    this.code = code;
    this.file = file;
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof FileError && error.code === code;
}
