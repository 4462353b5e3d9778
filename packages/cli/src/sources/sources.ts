import { readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, reasonOf } from "../errors.js";
import { isInside, realPath, statOf } from "../paths.js";
import { documentEncoding, ownEncoding } from "./declared-encoding.js";
import { type Decoded, decode, placeOf } from "./decode.js";

const MAX_FILE_MEGABYTES = 64;

/** A text file as it was read. */
export interface SourceFile extends Decoded {
  path: string;
}

/** Every file that a command reads goes through here, to be decoded, confined and remembered. */
export class Sources {
  /** The text files that were read, by absolute path. */
  readonly files: Map<string, SourceFile> = new Map();
  /** The absolute path of each file that was used or looked for: a change to any may change the result. */
  readonly paths: Set<string> = new Set();
  /** The folders that were listed, by absolute path, each with a test of whether its names have changed since. */
  readonly folders: Map<string, () => boolean> = new Map();
  /** The manual's `@documentencoding`, once a file has declared it. */
  declared: string | undefined;
  /** Called before each text file is read. */
  onRead: ((path: string) => void) | undefined;
  private readonly provided = new Map<string, Buffer>();
  private roots: string[] | undefined;

  /** From now on, refuses whatever is not really in one of these folders. */
  confine(folders: readonly string[]): void {
    this.roots = folders.map(realPath);
  }

  /** Lets `read` take these bytes for the content of `path`, such as standard input's for `-`. */
  provide(path: string, bytes: Buffer): void {
    this.provided.set(path, bytes);
  }

  /** Why a path may not be read, if it may not. */
  refusal(path: string): string | undefined {
    if (!this.roots) return undefined;
    const real = realPath(path);
    const routes = this.roots.filter((root) => isInside(real, root)).map((root) => relative(root, real));
    if (routes.length === 0) return "it is outside the source folder, which --safe forbids";
    const isHidden = routes.every((route) => route.split(sep).some((name) => name.startsWith(".")));
    return isHidden ? "it is a hidden file, which --safe forbids" : undefined;
  }

  /** A file's text, or `undefined` when there is no such file. What it throws has the reason as its message. */
  read(path: string, isTrusted = false): string | undefined {
    const provided = this.provided.get(path);
    if (provided) return this.remember(path, provided);
    this.paths.add(resolve(path));
    try {
      const stats = statOf(path);
      if (!stats) return undefined;
      const refusal = isTrusted ? undefined : this.refusal(path);
      if (refusal) throw new Error(refusal);
      if (!stats.isFile())
        throw new Error(`it is ${stats.isDirectory() ? "a folder" : "a device or pipe"}, not a file`);
      if (stats.size > MAX_FILE_MEGABYTES * 2 ** 20)
        throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB`);
      this.onRead?.(path);
      return this.remember(path, readFileSync(path));
    } catch (error) {
      throw new Error(reasonOf(error), { cause: error });
    }
  }

  /** The text of a file that the command cannot do without. */
  require(path: string, isTrusted = false): string {
    let reason = "there is no such file";
    try {
      const text = this.read(path, isTrusted);
      if (text !== undefined) return text;
    } catch (error) {
      reason = reasonOf(error);
    }
    throw fileError(path, "unreadable", `Cannot read this file: ${reason}`);
  }

  /** A warning for each file whose encoding had to be guessed. */
  diagnostics(): Diagnostic[] {
    return [...this.files.values()].flatMap(({ path, text, doubt }): Diagnostic[] => {
      if (!doubt) return [];
      const place = placeOf(text, doubt.offset);
      return [{ file: path, ...place, severity: "warning", rule: "encoding", message: doubt.message }];
    });
  }

  private remember(path: string, bytes: Buffer): string {
    const isTexinfo = !/\.(mdx?|markdown|mdown|mkd|jsonc?|cnf|toml|ya?ml)$/i.test(path);
    const declared = isTexinfo ? documentEncoding(bytes) : undefined;
    this.declared ??= declared;
    const file = decode(bytes, declared ?? ownEncoding(bytes) ?? (isTexinfo ? this.declared : undefined));
    if (file.text.slice(0, 1024).split("\0", 4).length > 3) throw new Error("it is binary, not text");
    this.files.set(resolve(path), { ...file, path });
    return file.text;
  }
}
