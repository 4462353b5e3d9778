import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { fileError, InputError, reasonOf } from "../errors.js";
import { realPath, statOf } from "../paths.js";
import { printable, writeStatus } from "../terminal/print.js";
import type { Sources } from "./sources.js";

const TIME_LIMIT_SECONDS = 30;

/** Notes the module and the files that it imports by relative path, so that `serve` watches them. */
function noteImports(path: string, sources: Sources, seen = new Set<string>()): void {
  sources.paths.add(path);
  if (seen.has(path) || !statOf(path)?.isFile()) return;
  seen.add(path);
  const imports = readFileSync(path, "utf8").matchAll(
    /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)/g,
  );
  for (const [, specifier = ""] of imports) noteImports(resolve(dirname(path), specifier), sources, seen);
}

function failure(path: string, error: unknown): InputError {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const real = realPath(path);
  const after = stack.split(`${pathToFileURL(real).href}:`)[1] ?? stack.split(`${real}:`)[1] ?? "";
  const [, line = 1, column = 1] = /^(\d+)(?::(\d+))?/.exec(after) ?? [];
  const message = `Cannot load this keymap module: ${reasonOf(error).split("\n")[0]}`;
  return new InputError([
    { file: path, line: +line, column: +column, severity: "error", rule: "keymap", message },
  ]);
}

/**
 * Gives a module's keymaps as the text of a keymap file. It runs in a thread of its own, so that each call sees
 * its imports afresh, and what it prints or leaves running stays out of the command's way.
 */
export async function runKeymapModule(path: string, sources: Sources): Promise<string> {
  noteImports(resolve(path), sources);
  if (!statOf(path)?.isFile())
    throw fileError(path, "unreadable", "Cannot read this file: there is no such file");
  const workerData = pathToFileURL(resolve(path)).href;
  const worker = new Worker(new URL("./keymap-worker.js", import.meta.url), {
    workerData,
    stdout: true,
    stderr: true,
  });
  for (const stream of [worker.stdout, worker.stderr]) {
    stream.on("data", (chunk) => writeStatus(String(chunk).split("\n").map(printable).join("\n")));
  }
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
