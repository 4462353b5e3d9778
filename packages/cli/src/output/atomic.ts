import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileError, reasonOf } from "../errors.js";
import { realPath, statOf } from "../paths.js";

function keepOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

export interface AtomicOptions {
  /** Whether a build can make the file again. Then it is not worth waiting until the disk has it. */
  isGenerated?: boolean;
}

function replace(
  path: string,
  contents: string | Uint8Array,
  before: fs.Stats | undefined,
  { isGenerated }: AtomicOptions,
): void {
  if (before) fs.accessSync(path, fs.constants.W_OK);
  const temporary = join(dirname(path), `.keybook-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", before ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, contents);
      if (before) keepOwnerAndMode(descriptor, before);
      if (!isGenerated) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a file whole or not at all. It keeps its mode, and a link to it stays a link. */
export function writeAtomically(
  path: string,
  contents: string | Uint8Array,
  options: AtomicOptions = {},
): void {
  try {
    const before = statOf(path);
    // A device such as /dev/null is written to, never replaced.
    if (before && !before.isFile()) fs.writeFileSync(path, contents);
    else {
      if (!statOf(dirname(path))) fs.mkdirSync(dirname(path), { recursive: true });
      replace(realPath(path), contents, before, options);
    }
  } catch (error) {
    throw fileError(path, "unwritable", `Cannot write this file: ${reasonOf(error)}`);
  }
}
