import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, extname } from "node:path";
import { gunzip, gunzipSync, type ZlibOptions } from "node:zlib";

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

/** Node reads gzip itself. The other formats need the program that made them. */
const PROGRAMS: Readonly<Record<string, string>> = {
  ".xz": "xz",
  ".lzma": "xz",
  ".bz2": "bzip2",
  ".zst": "zstd",
  ".lz": "lzip",
  ".Z": "gzip",
};
const ENDINGS = ["", ".gz", ...Object.keys(PROGRAMS)];

/** An Info file that cannot be used. The message names the file and the cause. */
export class InfoError extends Error {
  constructor(file: string, reason: string) {
    super(`${file}: ${reason}`);
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The file of this name, or a compressed one. */
export const findCompressed = (path: string): string | undefined =>
  ENDINGS.map((ending) => path + ending).find(isFile);

const withoutCompression = (name: string): string =>
  basename(name, ENDINGS.includes(extname(name)) ? extname(name) : "");

/** Whether a path is named as Info files are: `sed.info`, `sed.info-2.gz` or `dir`. */
export const isInfoName = (path: string): boolean => /\.info(-\d+)?$|^dir$/.test(withoutCompression(path));

/** `sed`, for `/usr/share/info/sed.info.gz`. */
export const manualNameOf = (path: string): string => withoutCompression(path).replace(/\.info$/, "");

function gunzipOptions(bytes: Buffer): ZlibOptions {
  // The last four bytes give the size. With one buffer of that size, the work is done in a single step.
  const size = bytes.length > 4 ? bytes.readUInt32LE(bytes.length - 4) : 0;
  return { chunkSize: Math.min(size, 16 * 2 ** 20) + 1024, maxOutputLength: MAX_BYTES };
}

function unpackWith(program: string, input: Buffer): Buffer {
  // Loaded here, since most manuals are opened without it and it would slow every start.
  const children: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
  const { error, status, stdout, stderr } = children.spawnSync(program, ["-dc"], {
    input,
    maxBuffer: MAX_BYTES,
  });
  if (status === 0) return stdout;
  if (error && "code" in error && error.code === "ENOENT") {
    throw new Error(`that needs the program ${program}, which is not installed`);
  }
  throw new Error(stderr?.toString().trim().split("\n")[0] || error?.message);
}

function explained<Result>(path: string, failure: string, attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new InfoError(path, `${failure}: ${reason.replace(/^E[A-Z]+: |, open '.*/gs, "")}`);
  }
}

const storedBytes = (path: string): Buffer =>
  explained(path, "cannot read this file", () => {
    if (statSync(path).size > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
    return readFileSync(path);
  });

/** `readInfoFile` on another thread, for a gzip file. It gives nothing for any other, or after any failure. */
export function readInBackground(path: string): Promise<Buffer | undefined> {
  if (extname(path) !== ".gz") return Promise.resolve(undefined);
  return new Promise<Buffer | undefined>((resolve) => {
    const bytes = storedBytes(path);
    gunzip(bytes, gunzipOptions(bytes), (error, text) => resolve(error ? undefined : text));
  }).catch(() => undefined);
}

/** A file's bytes, decompressed. @throws {InfoError} */
export function readInfoFile(path: string): Buffer {
  const bytes = storedBytes(path);
  const program = PROGRAMS[extname(path)];
  return explained(path, "cannot decompress this file", () => {
    if (program) return unpackWith(program, bytes);
    return extname(path) === ".gz" ? gunzipSync(bytes, gunzipOptions(bytes)) : bytes;
  });
}
