import { dispatchTo } from "./dispatch.js";
import type { FileSystem } from "./file-system.js";
import {
  executableFind,
  type LocateOptions,
  locateFile,
  locateUserFile,
  type UserFileOptions,
} from "./locate.js";
import { absoluteName, asDirectory, normalizeName, withSlashes } from "./names.js";
import type { FileNameHandler, FileOperations } from "./operations.js";
import { ordinaryOperations } from "./ordinary.js";
import { makeTempFile, type TempFileOptions } from "./temporary.js";

export interface FilesOptions {
  /** What relative names start from. Default: the file system's current directory. */
  readonly directory?: string;
  /** Default: none. */
  readonly handlers?: readonly FileNameHandler[];
  /** The permissions of new directories, and of new files without the execute bits. Default: the system's. */
  readonly defaultModes?: number;
}

/** File names and files, with a default directory and handlers. Every method can be used unbound. */
export interface Files extends FileOperations {
  readonly system: FileSystem;
  /** The default directory: absolute, with a final slash. */
  readonly directory: string;
  readonly defaultModes: number;
  /** A copy with some options changed. A relative `directory` starts from this one's. */
  with(options: FilesOptions): Files;
  /** The contents as UTF-8 text. */
  readText(name: string): string;
  /** The permission bits, or `undefined` if there is no such file. */
  modes(name: string): number | undefined;
  /** The first suitable file of that name in the directories of `path`. */
  locateFile(name: string, path: readonly string[], options?: LocateOptions): string | undefined;
  /** Finds a program in `PATH`, trying the endings of `PATHEXT` on Windows. */
  executableFind(program: string): string | undefined;
  /** Where a configuration file belongs. Its directory is made, private, if it is needed and missing. */
  locateUserFile(name: string, options: UserFileOptions): string;
  /** Creates a private file with a new, unguessable name; under the temporary directory if `prefix` is relative. */
  makeTempFile(prefix: string, options?: TempFileOptions): string;
}

export function createFiles(system: FileSystem, options: FilesOptions = {}): Files {
  const { handlers = [], defaultModes = system.defaultModes } = options;
  const current = withSlashes(system.currentDirectory(), system.platform);
  const directory = normalizeName(absoluteName(options.directory ?? ".", current, system), system.platform);
  const ordinary = ordinaryOperations(system, () => files);
  const files: Files = {
    ...dispatchTo(handlers, ordinary, () => files.directory),
    system,
    directory: asDirectory(directory),
    defaultModes: defaultModes & 0o777,
    with: (changes) =>
      createFiles(system, { ...options, ...changes, directory: files.expand(changes.directory ?? ".") }),
    readText: (name) => new TextDecoder().decode(files.read(name)),
    modes: (name) => files.stat(name)?.modes,
    locateFile: (name, path, locateOptions) => locateFile(files, name, path, locateOptions),
    executableFind: (program) => executableFind(files, program),
    locateUserFile: (name, userOptions) => locateUserFile(files, name, userOptions),
    makeTempFile: (prefix, tempOptions) => makeTempFile(files, prefix, tempOptions),
  };
  return files;
}
