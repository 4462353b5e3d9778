import { FileError } from "./error.js";
import type { Access, FileStatus, FileSystem, Platform } from "./file-system.js";
import { type MemoryEntry, newDirectory, newItem, Tree } from "./memory-tree.js";
import { asDirectory, joinName, normalizeName, withSlashes } from "./names.js";

export interface MemoryOptions {
  /** Default: `posix`. */
  readonly platform?: Platform;
  /** Its `HOME` or `USERPROFILE` is the home directory. Default: empty. */
  readonly environment?: Readonly<Record<string, string>>;
  /** The current directory, where relative entries go. Default: `/`, or `C:/` on Windows. */
  readonly directory?: string;
}

function unlessFailed<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

type TreeOperations = Omit<
  FileSystem,
  "platform" | "environment" | "home" | "temporaryDirectory" | "defaultModes" | "currentDirectory"
>;

function treeOperations(tree: Tree): TreeOperations {
  const stat = (name: string): FileStatus | undefined => {
    const item = unlessFailed(() => tree.open(name));
    return item && { type: item.type, modes: item.modes, size: item.type === "file" ? item.data.length : 0 };
  };
  const openFile = (name: string, access: Access): { data: Uint8Array } => {
    const item = tree.open(name, access);
    if (item.type !== "file") throw new FileError("EISDIR", name);
    return item;
  };
  return {
    stat,
    canAccess: (name, access) => unlessFailed(() => tree.open(name, access)) !== undefined,
    readLink(name) {
      const item = unlessFailed(() => tree.place(name).item);
      return item?.type === "link" ? item.target : undefined;
    },
    list(directory) {
      const item = tree.open(directory, "read");
      if (item.type !== "directory") throw new FileError("ENOTDIR", directory);
      return Array.from(item.children.values(), ({ name, type }) => ({
        name,
        type: type === "link" ? (stat(asDirectory(directory) + name)?.type ?? "other") : type,
      }));
    },
    read: (name) => openFile(name, "read").data.slice(),
    write(name, contents, { modes = 0o644, exclusive }) {
      if (name.endsWith("/")) {
        // A fault in the folders above is the one to report.
        tree.place(name);
        throw new FileError("EISDIR", name);
      }
      if (!exclusive && stat(name)) openFile(name, "write").data = Uint8Array.from(contents);
      else tree.add(exclusive ? name : tree.resolve(name), (last) => newItem(last, { contents, modes }));
    },
    makeDirectory: (name, { modes }) => tree.add(name, (last) => newDirectory(last, modes)),
    remove(name) {
      const { last, siblings, item } = tree.place(name, "write");
      if (!item) throw new FileError("ENOENT", name);
      if (name.endsWith("/") && item.type !== "directory") throw new FileError("ENOTDIR", name);
      if (item.type === "directory" && item.children.size > 0) throw new FileError("ENOTEMPTY", name);
      siblings.delete(tree.key(last));
    },
    setModes(name, modes) {
      tree.open(name).modes = modes & 0o7777;
    },
  };
}

/**
 * A file system held in memory, for browsers and tests. Directories are made as `entries` need them.
 * The user owns everything, and the owner's permissions are enforced.
 */
export function memoryFileSystem(
  entries: Readonly<Record<string, MemoryEntry>> = {},
  { platform = "posix", environment = {}, directory = "/" }: MemoryOptions = {},
): FileSystem {
  const absolute = (name: string, under: string): string =>
    normalizeName(joinName(withSlashes(name, platform), under, platform), platform);
  const current = asDirectory(absolute(directory, platform === "windows" ? "C:/" : "/"));
  const temporaryDirectory = absolute("/tmp/", current);
  const tree = new Tree(platform);
  tree.plant(current, "");
  for (const [name, entry] of Object.entries(entries)) tree.plant(absolute(name, current), entry);
  const operations = treeOperations(tree);
  return {
    ...operations,
    platform,
    environment,
    defaultModes: 0o755,
    // Made when first asked for, so that it does not appear among the user's own entries.
    get temporaryDirectory() {
      if (!operations.stat(temporaryDirectory)) tree.plant(temporaryDirectory, "");
      return temporaryDirectory;
    },
    currentDirectory: () => current,
    home: (user) => (user === undefined ? (environment.HOME ?? environment.USERPROFILE) : undefined),
  };
}
