export type Platform = "posix" | "windows";

export type Access = "read" | "write" | "execute";

export type FileType = "file" | "directory" | "other";

export interface FileStatus {
  readonly type: FileType;
  /** The twelve permission bits. */
  readonly modes: number;
  readonly size: number;
}

export interface DirectoryEntry {
  readonly name: string;
  /** Of what the entry leads to, if it is a link; `other` if it leads nowhere. */
  readonly type: FileType;
}

export interface CreateOptions {
  /** The permissions of what is created. A file that already exists keeps its own. */
  readonly modes?: number | undefined;
  /** Fail with `EEXIST` if the name is taken, even by a link. Default: `false`. */
  readonly exclusive?: boolean | undefined;
}

/** What file names mean on a host. */
export interface NameHost {
  readonly platform: Platform;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The home directory of a user, by default the current one, if it is known. */
  home(user?: string): string | undefined;
}

/**
 * A host's files. Names are absolute and use `/` on every platform. Failures are thrown as
 * `FileError`. It is synchronous because completion answers within a key press.
 */
export interface FileSystem extends NameHost {
  readonly temporaryDirectory: string;
  /** The permissions that new directories get, and new files without the execute bits. */
  readonly defaultModes: number;
  currentDirectory(): string;
  /** Follows links. `undefined` if nothing can be reached by that name. */
  stat(name: string): FileStatus | undefined;
  canAccess(name: string, access: Access): boolean;
  /** A link's target, or `undefined` if the name is not a link. */
  readLink(name: string): string | undefined;
  list(directory: string): readonly DirectoryEntry[];
  read(name: string): Uint8Array;
  write(name: string, data: Uint8Array, options: CreateOptions): void;
  /** Makes one directory, failing with `EEXIST` if the name is taken. */
  makeDirectory(name: string, options: Pick<CreateOptions, "modes">): void;
  /** Removes a file, a link or an empty directory. */
  remove(name: string): void;
  setModes(name: string, modes: number): void;
}
