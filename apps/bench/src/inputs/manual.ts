import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { JobContext } from "../harness.js";
import { manualFiles } from "./manual-files.js";

/** The size of the generated manual, which is about that of the GNU Emacs Lisp Reference Manual. */
export const NODES = 1000;

export interface ManualPaths {
  readonly manual: string;
  readonly keymap: string | undefined;
}

export const isTexinfo = (path: string): boolean => /\.(texi|texinfo|txi)$/.test(path);

/** For a folder of Texinfo, the file that includes the others. Any other path is given back. */
export function mainFileOf(path: string): string {
  if (!statSync(path).isDirectory()) return path;
  const files = readdirSync(path).filter(isTexinfo);
  const main =
    files.find((name) => name.startsWith(`${basename(path)}.`)) ??
    files.find((name) => /^@node Top\b/m.test(readFileSync(join(path, name), "utf8")));
  return main ? join(path, main) : path;
}

/** Writes a manual and its keymap under `scratch`, once for each size. */
export function generateManual(scratch: string, nodes: number): ManualPaths {
  const folder = join(scratch, `manual-${nodes}`);
  if (!existsSync(folder)) {
    mkdirSync(folder);
    for (const [name, text] of manualFiles(nodes)) writeFileSync(join(folder, name), text);
  }
  return { manual: join(folder, "manual.texi"), keymap: join(folder, "keymap.json") };
}

/** The manual that was given, or else a generated one. */
export function manualFor({ manual, keymap, scratch }: JobContext): ManualPaths {
  return manual ? { manual, keymap } : generateManual(scratch, NODES);
}
