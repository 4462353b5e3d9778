import { UserError } from "@keybook/commands";
import { type FileNameTableOptions, type Files, fileNameTable, symbolicModesToNumber } from "@keybook/files";
import { type CompletingOptions, readCompleting } from "./completing.js";
import { readValue } from "./read.js";
import type { Minibuffer, PromptOptions } from "./types.js";

/** The options of a prompt for a file or a directory. */
export interface ReadFileOptions
  extends CompletingOptions<string>,
    Pick<FileNameTableOptions, "ignoredExtensions"> {
  /** Where to start. Default: the default directory of `files`. */
  readonly directory?: string;
  /** Whether the text starts as that directory, before `initial`. Default: `true`. */
  readonly insertDirectory?: boolean;
}

const quote = (name: string): string => name.split("$").join("$$");

/**
 * Reads a file name, and gives it expanded. `//` and `/~` start the name afresh, and `$VAR` is replaced. If the
 * directory is left as it was, the answer is the first default. A predicate gets the absolute name second.
 */
export function readFileName(
  minibuffer: Minibuffer,
  prompt: string,
  files: Files,
  options: ReadFileOptions = {},
): Promise<string> {
  const here = options.directory === undefined ? files : files.with({ directory: options.directory });
  const shown = (name: string): string => quote(here.abbreviate(name));
  const start = options.insertDirectory === false ? "" : shown(here.directory);
  const defaults = [options.defaults ?? []].flat().map((name) => shown(here.expand(name)));
  const { history: named = "file" } = options;
  const history = typeof named === "string" ? minibuffer.history(named) : named;
  const resolve = (text: string): string =>
    here.expand(here.substitute(text === start ? (defaults[0] ?? text) : text));
  const settings: ReadFileOptions = {
    future: () => [],
    ...options,
    defaults,
    initial: start + (options.initial ?? ""),
    point: options.point === undefined ? undefined : start.length + options.point,
    // What is remembered must name the same file from any other directory.
    history: history && {
      items: history.items,
      clear: history.clear,
      add: (text) => history.add(shown(resolve(text))),
    },
  };
  return readCompleting(
    minibuffer,
    prompt,
    fileNameTable(here, options),
    settings,
    resolve,
    minibuffer.maps.fileName,
  );
}

/** `readFileName`, completing only directories. */
export function readDirectoryName(
  minibuffer: Minibuffer,
  prompt: string,
  files: Files,
  options: ReadFileOptions = {},
): Promise<string> {
  const predicate = (name: string, file: string): boolean =>
    file.endsWith("/") && (options.predicate?.(name, file) ?? true);
  return readFileName(minibuffer, prompt, files, { ...options, predicate });
}

/** Reads permissions as `chmod` takes them: in octal, or as changes such as `u+x` to `from` (default 0). */
export function readFileModes(
  minibuffer: Minibuffer,
  prompt: string,
  options: PromptOptions & { readonly from?: number; readonly defaultModes?: number } = {},
): Promise<number> {
  function parse(typed: string): number {
    const text = typed.trim();
    if (/^0*[0-7]{1,4}$/.test(text)) return Number.parseInt(text, 8);
    if (/^\d*$/.test(text))
      throw new UserError("Please type up to four octal digits, or a change such as u+x");
    try {
      return symbolicModesToNumber(text, options);
    } catch (error) {
      throw new UserError((error as Error).message);
    }
  }
  return readValue(minibuffer, prompt, parse, { history: "file-modes", ...options });
}
