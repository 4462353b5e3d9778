import { FileError } from "./error.js";
import type { Access, Platform } from "./file-system.js";
import { resolveLinks } from "./links.js";
import { asDirectory, componentsOf, rootOf } from "./names.js";

/** A file's contents, a link, or contents with modes. Under a name that ends in `/`, only modes count. */
export type MemoryEntry =
  | string
  | Uint8Array
  | { readonly link: string }
  | { readonly contents?: string | Uint8Array; readonly modes: number };

type Directory = { type: "directory"; name: string; modes: number; children: Map<string, Item> };
type Item =
  | Directory
  | { type: "file"; name: string; modes: number; data: Uint8Array }
  | { type: "link"; name: string; target: string };

const OWNER_BITS: Readonly<Record<Access, number>> = { read: 0o400, write: 0o200, execute: 0o100 };

export function newDirectory(name: string, modes = 0o755): Directory {
  return { type: "directory", name, modes, children: new Map() };
}

export function newItem(name: string, entry: MemoryEntry): Item {
  if (typeof entry === "object" && "link" in entry) return { type: "link", name, target: entry.link };
  const { contents = "", modes } =
    typeof entry === "object" && "modes" in entry ? entry : { contents: entry, modes: 0o644 };
  const data = typeof contents === "string" ? new TextEncoder().encode(contents) : Uint8Array.from(contents);
  return { type: "file", name, modes, data };
}

/** The items, found by absolute name. The roots are the children of one nameless directory. */
export class Tree {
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
      if (item?.type === "file") throw new FileError("ENOTDIR", name);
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
