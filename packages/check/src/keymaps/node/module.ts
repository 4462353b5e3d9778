import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { KeymapReadError, reasonOf } from "../error.js";
import { readFromDisk } from "./disk.js";

const TIME_LIMIT_SECONDS = 30;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)/g;

export interface ModuleTask {
  readonly url: string;
  /** By URL, the texts to run in place of what is on the disk. */
  readonly replacements: ReadonlyMap<string, string>;
}

/** Node knows a module by its real path. The file itself may be gone. */
const realPath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPath(dirname(resolve(path))), basename(path));

const urlOf = (path: string): string => pathToFileURL(realPath(path)).href;

/** Reads a module and all that it imports by relative path, and gives those that differ from the disk's. */
async function replacementsFor(
  entry: string,
  read: (path: string) => Promise<string | undefined>,
): Promise<Map<string, string>> {
  const replacements = new Map<string, string>();
  const paths = new Set([entry]);
  for (const path of paths) {
    // What cannot be read, such as a folder with an index, is left for Node to find or to report.
    const text = await read(path).catch(() => undefined);
    if (text === undefined) continue;
    if (text !== readFromDisk(path)) replacements.set(urlOf(path), text);
    for (const [, specifier = ""] of text.matchAll(RELATIVE_IMPORT))
      paths.add(join(dirname(path), specifier));
  }
  return replacements;
}

function failure(file: string, error: unknown): KeymapReadError {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const after = stack.split(`${urlOf(file)}:`)[1] ?? stack.split(`${realPath(file)}:`)[1] ?? "";
  const [, line = 1, column = 1] = /^(\d+)(?::(\d+))?/.exec(after) ?? [];
  const message = `Cannot load this keymap module: ${reasonOf(error).split("\n")[0]}`;
  return new KeymapReadError([
    { file, line: +line, column: +column, severity: "error", rule: "keymap", message },
  ]);
}

/**
 * Gives a module's keymaps as the text of a keymap file. It runs in a thread of its own, so that each call sees
 * its imports afresh, and what it prints or leaves running stays out of the caller's way.
 */
export async function runModule(
  path: string,
  read: (path: string) => Promise<string | undefined>,
  onOutput: (text: string) => void = (text) => process.stderr.write(text),
): Promise<string> {
  const workerData: ModuleTask = { url: urlOf(path), replacements: await replacementsFor(path, read) };
  const worker = new Worker(new URL("./keymap-worker.js", import.meta.url), {
    workerData,
    stdout: true,
    stderr: true,
  });
  for (const stream of [worker.stdout, worker.stderr]) stream.on("data", (chunk) => onOutput(String(chunk)));
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<string>((done, fail) => {
      timer = setTimeout(
        fail,
        TIME_LIMIT_SECONDS * 1000,
        `it did not finish in ${TIME_LIMIT_SECONDS} seconds`,
      );
      worker.on("message", done).on("error", fail);
      worker.on("exit", () => fail("it ended before it gave its keymaps"));
    });
  } catch (error) {
    throw failure(path, error);
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}
