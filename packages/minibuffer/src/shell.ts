import {
  allCompletions,
  type CompletionTable,
  lazyTable,
  programmedTable,
  type Quoting,
  tableWithContext,
  tableWithQuoting,
} from "@keybook/completion";
import { FileError, type Files, fileNameTable } from "@keybook/files";
import { keymap } from "@keybook/keymap";
import { type CompletingOptions, readCompleting } from "./completing.js";
import type { Minibuffer } from "./types.js";

const WORD = /(?:\\.?|"(?:\\.|[^"\\])*\\?"?|'[^']*'?|[^\s;|&<>()\\"'])+/gs;

/** The text before the word that `text` ends in. */
function contextOf(text: string): string {
  const last = [...text.matchAll(WORD)].at(-1);
  return last && last.index + last[0].length === text.length ? text.slice(0, last.index) : text;
}

/** Reads a word that may be unfinished: what it stands for, and the quotation mark that is left open. */
function readWord(typed: string): { text: string; open: string } {
  let [text, open] = ["", ""];
  for (let index = 0; index < typed.length; index++) {
    const character = typed.charAt(index);
    if (character === open) open = "";
    else if (!open && /["']/.test(character)) open = character;
    else if (character === "\\" && (!open || (open === '"' && /^["$`\\]?$/.test(typed.charAt(index + 1))))) {
      text += typed.charAt(++index);
    } else text += character;
  }
  return { text, open };
}

const quoting: Quoting = {
  unquote: (typed) => readWord(typed).text,
  quote(text, before) {
    const { open } = readWord(before);
    if (open === "'") return text.replaceAll("'", "'\\''");
    if (open) return text.replace(/["$`\\]/g, "\\$&");
    return text.replace(/[^\p{L}\p{N}\p{M}_./~+,:=@%\n-]/gu, "\\$&").replaceAll("\n", "'\n'");
  },
};

function programs(files: Files): string[] {
  const { environment, platform } = files.system;
  const directories = (environment.PATH ?? environment.Path ?? "").split(platform === "windows" ? ";" : ":");
  const names = directories.filter(Boolean).flatMap((directory) => {
    try {
      return files
        .list(directory)
        .filter(({ name, type }) => type === "file" && files.canAccess(`${directory}/${name}`, "execute"));
    } catch (error) {
      if (error instanceof FileError) return [];
      throw error;
    }
  });
  return [...new Set(names.map(({ name }) => name))].sort();
}

function shellTable(files: Files): CompletionTable<string> {
  const commands = tableWithQuoting(
    lazyTable<string>(() => programs(files)),
    quoting,
  );
  const names = tableWithQuoting(fileNameTable(files, { substitute: false }), quoting);
  function tableFor(text: string): CompletionTable<string> {
    const context = contextOf(text);
    const isCommand = /(^|[;|&(])\s*$/.test(context) && !text.includes("/", context.length);
    return tableWithContext(isCommand ? commands : names, context);
  }
  return programmedTable({
    all: (text, options) => allCompletions(text, tableFor(text), options),
    try: (text, options) => tableFor(text).try(text, options),
    boundaries: (text, suffix) => ({
      start: tableFor(text).boundaries?.(text, "").start ?? 0,
      end: suffix.search(/[\s/]|$/),
    }),
  });
}

/** Reads a command line, completing programs from `PATH` and then file names, quoted for a POSIX shell. It runs nothing. */
export function readShellCommand(
  minibuffer: Minibuffer,
  prompt: string,
  files: Files,
  options: Omit<CompletingOptions<string>, "requireMatch" | "live"> = {},
): Promise<string> {
  const settings = { history: "shell-command", future: () => [], ...options, live: false };
  const { fileName } = minibuffer.maps;
  const map = keymap({ "?": "self-insert-command" }, { parents: [fileName] });
  return readCompleting(minibuffer, prompt, shellTable(files), settings, String, map);
}
