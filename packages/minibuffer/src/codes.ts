import type { Argument, CommandContext, InteractiveCodes } from "@keybook/commands";
import type { Files } from "@keybook/files";
import { readCommand } from "./command.js";
import { completingRead } from "./completing.js";
import { readDirectoryName, readFileName } from "./files.js";
import { readItem } from "./items.js";
import { readNumber, readString } from "./read.js";
import type { Minibuffer } from "./types.js";

/** The application's things, for the letters that name them. */
export interface CodeOptions {
  /** For `f` (a file that exists), `F` and `G` (any file) and `D` (a directory). */
  readonly files?: Files;
  /** For `b` (one of these; the first is the default) and `B` (any name). */
  readonly buffers?: () => readonly string[];
  /** For `v`. */
  readonly options?: () => readonly string[];
}

type Read = (prompt: string, context: CommandContext) => unknown;

const code =
  (type: string, read: Read) =>
  (prompt: string): Argument => ({ type, prompt, read: (context) => read(prompt, context) });

/**
 * The letters of `interactive` strings that prompt, for `defineCodes`: `s`, `M` and `S` (text), `n` (a number), `N`
 * (the prefix argument, or else a number), `C` and `a` (a command), and those that the options allow.
 */
export function promptCodes(
  minibuffer: Minibuffer,
  { files, buffers, options }: CodeOptions = {},
): InteractiveCodes {
  const text = code("string", (prompt, { signal }) => readString(minibuffer, prompt, { signal }));
  const number: Read = (prompt, { signal }) => readNumber(minibuffer, prompt, { signal });
  const command = code("command", (prompt, { signal }) => readCommand(minibuffer, prompt, { signal }));
  const file = (from: Files, requireMatch: boolean): InteractiveCodes[string] =>
    code("file", (prompt, { signal }) => readFileName(minibuffer, prompt, from, { signal, requireMatch }));
  const buffer = (list: () => readonly string[], requireMatch: boolean): InteractiveCodes[string] =>
    code("buffer", (prompt, { signal }) => {
      const names = list();
      return completingRead(minibuffer, prompt, names, {
        signal,
        requireMatch,
        defaults: names[0],
        history: "buffer",
      });
    });
  return {
    s: text,
    M: text,
    S: text,
    n: code("number", number),
    N: code("number", (prompt, context) => context.prefix?.value ?? number(prompt, context)),
    C: command,
    a: command,
    ...(files && {
      f: file(files, true),
      F: file(files, false),
      G: file(files, false),
      D: code("directory", (prompt, { signal }) =>
        readDirectoryName(minibuffer, prompt, files, { signal, requireMatch: true }),
      ),
    }),
    ...(buffers && { b: buffer(buffers, true), B: buffer(buffers, false) }),
    ...(options && {
      v: code("option", (prompt, { signal }) =>
        readItem(minibuffer, prompt, options(), { signal, history: "option" }),
      ),
    }),
  };
}
