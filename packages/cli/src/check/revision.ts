import { spawnSync } from "node:child_process";
import { dirname, relative, sep } from "node:path";
import { KeymapReadError, loadKeymap } from "@keybook/check/node";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic } from "@keybook/texinfo";
import { errorCode, fileError, fileWarning, InputError } from "../errors.js";
import { realPath, statOf } from "../paths.js";
import { decode } from "../sources/decode.js";

const MAX_BYTES = 64 * 2 ** 20;

/** What git prints, or nothing if it fails. */
function git(folder: string, ...args: string[]): Buffer | undefined {
  const { status, stdout, error } = spawnSync("git", args, { cwd: folder, maxBuffer: MAX_BYTES });
  if (error && errorCode(error) === "ENOENT")
    throw fileError(folder, "revision", "--since needs git, which is not on the PATH");
  return status === 0 ? stdout : undefined;
}

const withoutPart = (path: string): string => (statOf(path) ? path : path.replace(/#[^#/\\]*$/, ""));

/** Gives the function that reads files as they were at a revision of the repository that a keymap is in. */
function readerAt(revision: string, keymap: string): (path: string) => string | undefined {
  const root = git(dirname(realPath(keymap)), "rev-parse", "--show-toplevel")
    ?.toString()
    .trim();
  if (!root)
    throw fileError(
      keymap,
      "revision",
      "--since needs this file to be in a git repository; or give --previous FILE",
    );
  const commit = git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`)
    ?.toString()
    .trim();
  if (!commit) {
    const isShallow = git(root, "rev-parse", "--is-shallow-repository")?.toString().trim() === "true";
    const advice = isShallow
      ? ', and the clone is shallow: run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0"'
      : "; fetch it, or name a branch, a tag or a commit that is there";
    throw fileError(keymap, "revision", `The repository has no revision "${revision}"${advice}`);
  }
  return (path) => {
    const bytes = git(
      root,
      "cat-file",
      "blob",
      `${commit}:${relative(realPath(root), realPath(path)).split(sep).join("/")}`,
    );
    return bytes && decode(bytes, undefined).text;
  };
}

/** The keymaps as they were at a git revision. One that was not there yet is left out, with a warning. */
export async function keymapAt(
  revision: string,
  paths: readonly string[],
  safe: boolean,
): Promise<{ keymap: KeymapFile | undefined; diagnostics: Diagnostic[] }> {
  const readFile = readerAt(revision, withoutPart(paths[0] ?? "."));
  const missing = paths.filter((path) => readFile(withoutPart(path)) === undefined);
  const diagnostics = missing.map((path) =>
    fileWarning(
      withoutPart(path),
      "revision",
      `This file is not in ${revision}, so none of its keys can have moved; if it was renamed, give --previous FILE`,
    ),
  );
  const present = paths.filter((path) => !missing.includes(path));
  try {
    return {
      keymap: present.length > 0 ? (await loadKeymap(present, { safe, readFile })).keymap : undefined,
      diagnostics,
    };
  } catch (error) {
    if (!(error instanceof KeymapReadError)) throw error;
    throw new InputError(
      error.diagnostics.map((each) => ({ ...each, message: `As it was in ${revision}: ${each.message}` })),
    );
  }
}
