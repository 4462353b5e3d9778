import type { Access, CreateOptions, DirectoryEntry, FileStatus } from "./file-system.js";
import type { FileNameParts } from "./names.js";

/** Operations that take a name as it was given. */
export interface NameOperations {
  /** An absolute name without `~`, `.` or `..`. `directory` defaults to the default directory. */
  expand(name: string, directory?: string): string;
  /** Replaces `$VAR`, `${VAR}` and `$$`, and drops what comes before `//` or `/~`. */
  substitute(name: string): string;
  split(name: string): FileNameParts;
  /** The way to `name` from `directory`, by default the default directory. */
  relative(name: string, directory?: string): string;
  /** The name with `~` in place of the home directory. */
  abbreviate(name: string): string;
  /** The absolute name with every link followed. It need not exist. A loop throws `ELOOP`. */
  truename(name: string): string;
}

/** Operations on files. The name is expanded before a handler is chosen, and before it is passed on. */
export interface DiskOperations {
  /** Follows links. `undefined` if nothing can be reached by that name. */
  stat(name: string): FileStatus | undefined;
  canAccess(name: string, access: Access): boolean;
  /** A link's target, or `undefined` if the name is not a link. */
  readLink(name: string): string | undefined;
  list(directory: string): readonly DirectoryEntry[];
  /** The contents, as handlers present them: decompressed, for example. */
  read(name: string): Uint8Array;
  /** The bytes as they are stored. */
  readLiterally(name: string): Uint8Array;
  /** Text is written as UTF-8. */
  write(name: string, data: Uint8Array | string, options?: CreateOptions): void;
  /** With `parents`, also makes missing parents, and accepts a directory that exists. */
  makeDirectory(name: string, options?: { readonly modes?: number; readonly parents?: boolean }): void;
  /** Removes a file, a link or an empty directory. */
  remove(name: string): void;
  setModes(name: string, modes: number): void;
}

/** What a handler can take over. Everything else in `Files` is built on these. */
export interface FileOperations extends NameOperations, DiskOperations {}

/** Gives a meaning of its own to the names that match a pattern. */
export interface FileNameHandler {
  /** Of the handlers that define an operation, the one whose match starts last in the name gets it. */
  readonly pattern: RegExp;
  /**
   * The operations that it takes over. `next` passes one on, as if this handler were not there. This
   * may be called more than once, so keep any state outside it.
   */
  operations(next: FileOperations): Partial<FileOperations>;
}
