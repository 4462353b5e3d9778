import {
  allCompletions,
  type CompletionTable,
  programmedTable,
  type TableOptions,
  tableWithContext,
  tableWithQuoting,
} from "@keybook/completion";
import { FileError } from "./error.js";
import type { Files } from "./files.js";
import { asDirectory, expandHome, withSlashes } from "./names.js";

export interface FileNameTableOptions {
  /**
   * Endings that are listed, but completed to only when nothing else matches; those of directories end
   * in `/`. Default: backups, compiled objects and version control folders.
   */
  readonly ignoredExtensions?: readonly string[];
  /** Whether the text is read as by `substitute`, and variables' names complete. Default: `true`. */
  readonly substitute?: boolean;
}

const IGNORED_EXTENSIONS = ["~", ".o", ".obj", ".class", ".pyc", ".elc", ".git/", ".hg/", ".svn/"];

/** The names in a directory, each with its absolute name. One that cannot be read has none. */
function entriesOf(files: Files, directory: string): [string, string][] {
  try {
    const absolute = asDirectory(files.expand(directory));
    return files
      .list(absolute)
      .map(({ name, type }) => (type === "directory" ? `${name}/` : name))
      .sort()
      .map((name) => [name, absolute + name]);
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

function literalTable(
  files: Files,
  ignoredExtensions: readonly string[],
  substitutes: boolean,
): CompletionTable<string> {
  const { platform } = files.system;
  const cased = (options: TableOptions<string>): TableOptions<string> =>
    platform === "windows" ? { ...options, ignoreCase: true } : options;
  const table = programmedTable<string>({
    all(text, options) {
      const { directory = "", nondirectory } = files.split(text);
      // Where a name such as `~` would be taken for a home directory, it is offered as `./~`.
      const readsTilde = directory === "" || (substitutes && !/(^|\/)\.\/$/.test(directory));
      const entries = entriesOf(files, directory).map(([name, file]): [string, string] => [
        readsTilde && expandHome(name, files.system) !== undefined ? `./${name}` : name,
        file,
      ]);
      if (nondirectory === ".." || text === "~")
        entries.unshift([`${nondirectory}/`, files.expand(`${text}/`)]);
      return allCompletions(nondirectory, entries, cased(options));
    },
    test(text, options) {
      const file = files.expand(text);
      const status = files.stat(file);
      if (text === "" || (!status && files.readLink(file) === undefined)) return false;
      const absolute = status?.type === "directory" ? asDirectory(file) : file;
      return allCompletions("", [[files.split(text).nondirectory, absolute]], cased(options)).length > 0;
    },
    boundaries(text, suffix) {
      const slash = withSlashes(suffix, platform).indexOf("/");
      return { start: files.split(text).directory?.length ?? 0, end: slash < 0 ? suffix.length : slash };
    },
    metadata(text) {
      const typed = files.split(text).nondirectory;
      return {
        category: "file",
        ignored: (name) => name !== typed && ignoredExtensions.some((ending) => name.endsWith(ending)),
        ...(platform === "windows" && { ignoreCase: true }),
      };
    },
  });
  return { ...table, try: (text, options) => table.try(text, cased(options)) };
}

/** A table of variables' names, if `text` ends in the beginning of one. */
function variableTable(files: Files, text: string): CompletionTable<string> | undefined {
  // Doubled dollars are masked first, since they stand for themselves.
  const [, brace, typed] = /\$(\{?)(\w*)$/.exec(text.replaceAll("$$", "--")) ?? [];
  if (typed === undefined) return undefined;
  const names = Object.keys(files.system.environment).filter((name) => name.startsWith(typed));
  if (names.length === 0 || (!brace && names.includes(typed))) return undefined;
  const candidates = names.sort().map((name) => (brace ? `${name}}` : name));
  // The caller's predicate is about files.
  const table = programmedTable<string>({
    all: (name) => allCompletions(name, candidates),
    test: () => false,
  });
  return tableWithContext(table, text.slice(0, text.length - typed.length));
}

/**
 * Completes file names one field at a time, from the default directory of `files`. Directories end in
 * `/`. A predicate gets each candidate and its absolute name. The category is `file`.
 */
export function fileNameTable(files: Files, options: FileNameTableOptions = {}): CompletionTable<string> {
  const { ignoredExtensions = IGNORED_EXTENSIONS, substitute = true } = options;
  const literal = literalTable(files, ignoredExtensions, substitute);
  if (!substitute) return literal;
  const quoted = tableWithQuoting(literal, {
    unquote: files.substitute,
    quote: (text) => text.split("$").join("$$"),
  });
  const tableFor = (text: string): CompletionTable<string> => variableTable(files, text) ?? quoted;
  return {
    ...quoted,
    try: (text, tableOptions) => tableFor(text).try(text, tableOptions),
    all: (text, tableOptions) => tableFor(text).all(text, tableOptions),
    boundaries: (text, suffix) =>
      tableFor(text).boundaries?.(text, suffix) ?? { start: 0, end: suffix.length },
    unquoted(text) {
      const table = variableTable(files, text);
      return table ? { table, unquote: (typed) => typed, quote: (name) => name } : quoted.unquoted?.(text);
    },
  };
}
