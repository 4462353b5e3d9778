import type { Files } from "./files.js";
import { rootOf, withSlashes } from "./names.js";
import { variable } from "./substitute.js";

export interface LocateOptions {
  /** Tried in order in each directory. Default: `[""]`, the name as it is. */
  readonly suffixes?: readonly string[];
  /** Whether an absolute name will do. Default: it is a readable file. */
  readonly predicate?: (file: string) => boolean;
}

export interface UserFileOptions {
  /** The application's folder in the user's configuration directory. */
  readonly application: string;
  /** An older name in the home directory, used if it exists and the newer does not. */
  readonly legacyName?: string;
}

export function locateFile(
  files: Files,
  name: string,
  path: readonly string[],
  options: LocateOptions = {},
): string | undefined {
  const isReadable = (file: string): boolean =>
    files.stat(file)?.type === "file" && files.canAccess(file, "read");
  const { suffixes = [], predicate = isReadable } = options;
  const isAbsolute = files.expand(name, "/a") === files.expand(name, "/b");
  return (isAbsolute ? [files.directory] : path)
    .flatMap((directory) =>
      (suffixes.length > 0 ? suffixes : [""]).map((end) => files.expand(name + end, directory)),
    )
    .find((file) => predicate(file));
}

export function executableFind(files: Files, program: string): string | undefined {
  const { system } = files;
  const isWindows = system.platform === "windows";
  const listed = (variable(system, "PATH") ?? "").split(isWindows ? ";" : ":");
  // An empty entry would run whatever happens to be in the current directory.
  const path = withSlashes(program, system.platform).includes("/")
    ? ["."]
    : listed.filter((entry) => entry !== "");
  const endings = (variable(system, "PATHEXT") ?? ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";");
  const needsEnding =
    isWindows && !endings.some((ending) => ending && program.toLowerCase().endsWith(ending));
  return locateFile(files, program, path, {
    suffixes: needsEnding ? endings : [],
    predicate: (file) => files.stat(file)?.type === "file" && (isWindows || files.canAccess(file, "execute")),
  });
}

export function locateUserFile(
  files: Files,
  name: string,
  { application, legacyName }: UserFileOptions,
): string {
  const { system } = files;
  const configured = variable(system, system.platform === "windows" ? "APPDATA" : "XDG_CONFIG_HOME");
  // The XDG specification says to ignore a relative path.
  const isAbsolute = configured && rootOf(withSlashes(configured, system.platform), system.platform) !== "";
  const directory = files.expand(application, isAbsolute ? configured : "~/.config");
  const file = files.expand(name, directory);
  const legacy = legacyName === undefined ? undefined : files.expand(legacyName, "~");
  if (legacy !== undefined && !files.stat(file) && files.stat(legacy)) return legacy;
  files.makeDirectory(directory, { parents: true, modes: 0o700 });
  return file;
}
