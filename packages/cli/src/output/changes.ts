import { lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError, type InputError } from "../errors.js";
import { isInside, realPath, shortPath, statOf } from "../paths.js";
import { fingerprint, type Manifest, type Written } from "./manifest.js";
import { type ChangeRules, sourceInTheWay } from "./rules.js";
import type { Staged } from "./stage.js";

/** What a build does to its output folder. */
export interface Changes {
  write: Staged[];
  remove: string[];
  /** The manifest afterwards. */
  written: Written;
}

/** A site that has lost its manifest, or one from makeinfo, is still output and nobody's own work. */
function isGeneratedSite(folder: string): boolean {
  const index = join(folder, "index.html");
  const generator = /<meta name="generator" content="(keybook|makeinfo|texi2any)/i;
  return statOf(index)?.isFile() === true && generator.test(readFileSync(index, "latin1"));
}

function isUntouched(path: string, print: string): boolean {
  try {
    return lstatSync(path).isFile() && fingerprint(readFileSync(path)) === print;
  } catch {
    return false;
  }
}

/** Decides every change before any is made, and throws if one would lose a file. `folder` is a real path. */
export function planChanges(
  folder: string,
  staged: Staged[],
  manifest: Manifest,
  rules: ChangeRules,
): Changes {
  const before: Written = manifest.type === "read" ? manifest.files : new Map();
  const fold = (path: string): string => (rules.foldsCase ? path.toLowerCase() : path);
  const ours = new Set([...before.keys()].map(fold));
  const mayReplace = rules.force || (manifest.type !== "read" && isGeneratedSite(folder));
  const staysInside = (path: string): boolean =>
    !path.includes("/") || isInside(realPath(dirname(join(folder, path))), folder);
  const refuse = (path: string, message: string): InputError =>
    fileError(shortPath(join(folder, path)), "overwrite", message);
  const changes: Changes = { write: [], remove: [], written: new Map() };
  for (const file of staged) {
    const { path, state, source } = file;
    const target = state === "new" ? "" : realPath(join(folder, path));
    // An image that is already where the output wants it stays the author's.
    if (source && target === realPath(source)) continue;
    if (rules.sources.has(target)) throw sourceInTheWay(target);
    if (!staysInside(path)) throw refuse(path, "A symbolic link leads this file out of the output folder");
    if (state === "changed" && statOf(target)?.isDirectory()) {
      throw refuse(path, "The output has a file of this name, and a folder is in the way");
    }
    if (state === "changed" && !ours.has(fold(path)) && !mayReplace) {
      throw refuse(path, "Keybook did not write this file; move it, or replace it with --force");
    }
    if (state !== "same") changes.write.push(file);
    if (state !== "same" || ours.has(fold(path)) || mayReplace) changes.written.set(path, file.fingerprint);
  }
  const current = new Set(staged.map(({ path }) => fold(path)));
  for (const [path, print] of before) {
    const target = join(folder, path);
    if (current.has(fold(path)) || !staysInside(path) || rules.sources.has(realPath(target))) continue;
    if (isUntouched(target, print)) changes.remove.push(path);
  }
  return changes;
}
