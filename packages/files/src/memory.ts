import { FileError } from "./error.js";
import type { Access, FileStatus, FileSystem, Platform } from "./file-system.js";
import { resolveLinks } from "./links.js";
import { asDirectory, componentsOf, joinName, normalizeName, rootOf, withSlashes } from "./names.js";

/** A file's contents, a link, or contents with modes. Under a name that ends in `/`, only modes count. */
export type MemoryEntry =
  | string
  | Uint8Array
  | { readonly link: string }
  | { readonly contents?: string | Uint8Array; readonly modes: number };

export interface MemoryOptions {
  /** Default: `posix`. */
  readonly platform?: Platform;
  /** Its `HOME` or `USERPROFILE` is the home directory. Default: empty. */
  readonly environment?: Readonly<Record<string, string>>;
  /** The current directory, where relative entries go. Default: `/`, or `C:/` on Windows. */
  readonly directory?: string;
}

type Directory = { type: "directory"; name: string; modes: number; children: Map<string, Item> };
type Item =
  | Directory
  | { type: "file"; name: string; modes: number; data: Uint8Array }
  | { type: "link"; name: string; target: string };

const OWNER_BITS: Readonly<Record<Access, number>> = { read: 0o400, write: 0o200, execute: 0o100 };

function newDirectory(name: string, modes = 0o755): Directory {
  return { type: "directory", name, modes, children: new Map() };
}

function newItem(name: string, entry: MemoryEntry): Item {
  if (typeof entry === "object" && "link" in entry) return { type: "link", name, target: entry.link };
  const { contents = "", modes } =
    typeof entry === "object" && "modes" in entry ? entry : { contents: entry, modes: 0o644 };
  const data = typeof contents === "string" ? new TextEncoder().encode(contents) : Uint8Array.from(contents);
  return { type: "file", name, modes, data };
}

/** The items, found by absolute name. The roots are the children of one nameless directory. */
class Tree {
  readonly #top = newDirectory("");
  readonly #platform: Platform;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  key(name: string): string {
    return this.#platform === "windows" ? name.toLowerCase() : name;
  }

  #steps(name: string): string[] {
    const root = this.#platform === "windows" ? asDirectory(rootOf(name, "windows")) : "/";
    return [root, ...componentsOf(name, this.#platform)];
  }

  /** Adds an entry, with any directories that it needs. */
  plant(name: string, entry: MemoryEntry): void {
    const steps = this.#steps(name);
    const last = name.endsWith("/") ? undefined : steps.pop();
    let directory = this.#top;
    for (const step of steps) {
      const child = directory.children.get(this.key(step)) ?? newDirectory(step);
      if (child.type !== "directory") throw new FileError("ENOTDIR", name);
      directory.children.set(this.key(step), child);
      directory = child;
    }
    if (last !== undefined) directory.children.set(this.key(last), newItem(last, entry));
    else if (typeof entry === "object" && "modes" in entry) directory.modes = entry.modes;
  }

  /** The item of that name, following no links. */
  #exactly(name: string): Item | undefined {
    return this.#steps(name).reduce<Item | undefined>((item, step) => {
      if (item?.type !== "directory") return undefined;
      if (!(item.modes & OWNER_BITS.execute)) throw new FileError("EACCES", name);
      return item.children.get(this.key(step));
    }, this.#top);
  }

  resolve(name: string): string {
    return resolveLinks(name, this.#platform, (step) => {
      const item = this.#exactly(step);
      return item?.type === "link" ? item.target : undefined;
    });
  }

  /** What the name leads to, which must allow `access` if that is given. */
  open(name: string, access?: Access): Exclude<Item, { type: "link" }> {
    const item = this.#exactly(this.resolve(name));
    if (!item || item.type === "link") throw new FileError("ENOENT", name);
    if (name.endsWith("/") && item.type !== "directory") throw new FileError("ENOTDIR", name);
    if (access && !(item.modes & OWNER_BITS[access])) throw new FileError("EACCES", name);
    return item;
  }

  /** A name's last component, the items beside it, and its own item, which may be a link. */
  place(
    name: string,
    access?: Access,
  ): { last: string; siblings: Map<string, Item>; item: Item | undefined } {
    const [root, ...components] = this.#steps(name);
    const last = components.pop();
    if (last === undefined) return { last: "", siblings: new Map(), item: this.open(name) };
    const parent = this.open(root + components.join("/"), access);
    if (parent.type !== "directory") throw new FileError("ENOTDIR", name);
    return { last, siblings: parent.children, item: parent.children.get(this.key(last)) };
  }

  add(name: string, make: (last: string) => Item): void {
    if (this.place(name).item) throw new FileError("EEXIST", name);
    const { last, siblings } = this.place(name, "write");
    siblings.set(this.key(last), make(last));
  }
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
      if (!exclusive && stat(name)) openFile(name, "write").data = Uint8Array.from(contents);
      else tree.add(exclusive ? name : tree.resolve(name), (last) => newItem(last, { contents, modes }));
    },
    makeDirectory: (name, { modes }) => tree.add(name, (last) => newDirectory(last, modes)),
    remove(name) {
      const { last, siblings, item } = tree.place(name, "write");
      if (!item) throw new FileError("ENOENT", name);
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
