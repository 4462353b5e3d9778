import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const MANIFEST_NAME = ".keybook-manifest.json";

const VERSION = 1;

/** What earlier builds wrote into a folder: each file's fingerprint, by its path. */
export type Written = Map<string, string>;

export type Manifest =
  { type: "read"; files: Written } | { type: "none" } | { type: "unusable"; reason: string };

export function fingerprint(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 16);
}

/** Whether a path stays beneath its folder on every system, going by its spelling. */
export function isContained(path: string): boolean {
  return !/^[a-z]:|\0/i.test(path) && path.split(/[/\\]/).every((name) => !/^\.{0,2}$/.test(name));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Anyone may have written the manifest, so entries that could lead out of the folder are dropped. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST_NAME);
  const damaged: Manifest = { type: "unusable", reason: "is damaged" };
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return { type: "none" };
  let data: unknown;
  try {
    data = stats.isFile() ? JSON.parse(readFileSync(path, "utf8")) : undefined;
  } catch {
    return damaged;
  }
  if (!isObject(data)) return damaged;
  if (Number(data.version) > VERSION) return { type: "unusable", reason: "is from a later Keybook" };
  if (data.version !== VERSION || !isObject(data.files)) return damaged;
  const entries = Object.entries(data.files).filter(([name]) => isContained(name) && name !== MANIFEST_NAME);
  return { type: "read", files: new Map(entries.map(([name, print]) => [name, String(print)])) };
}

export function manifestText(files: Written): string {
  return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(files) }, null, 1)}\n`;
}
