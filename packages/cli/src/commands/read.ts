import {
  type Book,
  isInfoName,
  Library,
  loadPreferences,
  plainText,
  runReader,
  searchIndices,
} from "@keybook/info-reader";
import type { Diagnostic } from "@keybook/texinfo";
import { keyNotation } from "../args/flags.js";
import { type Call, flagValue } from "../args/parse.js";
import { didYouMean } from "../args/suggest.js";
import { loadSettings, type Settings } from "../config/settings.js";
import { describeError, InputError, UsageError } from "../errors.js";
import { shortPath, statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { isInteractive, print, printable, printError } from "../terminal/print.js";
import { Progress } from "../terminal/progress.js";

const PIPED_WIDTH = 72;

/** The flags that are not about the first manual alone. */
const SHARED_FLAGS = ["safe", "no-config", "include", "define", "undefine"];

/** The manual to start in, and the node that its name implies. */
interface Start {
  readonly book: Book;
  readonly node?: string;
  readonly errors?: readonly Diagnostic[];
}

/** The parsers are loaded only now, so that an Info file opens without them. */
async function loadSource(settings: Settings, onRead?: (file: string) => void): Promise<Start> {
  const book = await (await import("../input/source-book.js")).loadSourceBook(settings, onRead);
  return { book, errors: book.errors };
}

function openLibrary(call: Call, { safe }: Settings): Library {
  const flags = call.flags.filter(([name]) => SHARED_FLAGS.includes(name));
  // What is safe by its configuration file must not lead to a manual that is not.
  if (safe) flags.push(["safe", true]);
  return new Library({
    didYouMean,
    async openSource(path, onProgress) {
      try {
        return (await loadSource(await loadSettings({ operands: [path], flags }), onProgress)).book;
      } catch (error) {
        const [fault] = error instanceof InputError ? error.diagnostics : [];
        throw new Error(fault ? `${shortPath(fault.file)}: ${fault.message}` : describeError(error));
      }
    },
  });
}

/** A file or folder comes before an installed manual of its name, unless it is no manual, as a program is not. */
async function openFirst(library: Library, settings: Settings, progress: Progress): Promise<Start> {
  const { input } = settings;
  if (input === undefined) return { book: library.directory() };
  const stats = statOf(input);
  if (stats?.isFile() && isInfoName(input)) return { book: library.openInfo(input) };
  const isName = input.startsWith("(") || !/[/\\]|\.(texi|texinfo|txi|md|markdown)$/.test(input);
  if (!stats && isName) {
    const installed = library.lookUp(input);
    if (installed) return installed;
    throw new Error(`There is no file or installed manual "${input}"${library.suggestManual(input)}`);
  }
  try {
    progress.update(`Opening ${input}`);
    const start = await loadSource(settings, (file) => progress.update(`Reading ${file}`));
    library.add(start.book);
    return start;
  } catch (error) {
    const installed = isName ? library.lookUp(input) : undefined;
    if (installed) return installed;
    throw error;
  } finally {
    progress.clear();
  }
}

async function printEntries(library: Library, topic: string): Promise<number> {
  const { entries, failures } = await searchIndices(library, topic);
  for (const failure of failures) printError(failure);
  if (entries.length === 0) throw new Error(`No installed manual has "${topic}" in an index`);
  print(
    entries.map(({ manual, node, text }) => `${printable(`"(${manual})${node}" -- ${text}`)}\n`).join(""),
  );
  return failures.length > 0 ? 1 : 0;
}

export async function run(call: Call): Promise<number> {
  const apropos = flagValue(call, "apropos");
  if (apropos && call.operands.length > 0) throw new UsageError("--apropos searches all manuals: name none");
  const settings = await loadSettings(call);
  const hasTerminal = isInteractive(process.stdout) && Boolean(process.stdin.isTTY);
  const library = openLibrary(call, settings);
  const prepared = settings.input && library.prepare(settings.input);
  const preferences = loadPreferences({ didYouMean, readText: (path) => new Sources().require(path) });
  printDiagnostics(
    preferences.warnings.map((each) => ({
      ...each,
      file: preferences.path,
      severity: "warning",
      rule: "config",
    })),
  );
  await prepared;
  if (apropos && !hasTerminal) return printEntries(library, apropos);

  const chosen = (flagValue(call, "notation") ? undefined : preferences.notation) ?? settings.notation;
  const first = { ...settings, notation: chosen, input: apropos ? undefined : settings.input };
  const { book, node = "", errors = [] } = await openFirst(library, first, new Progress(hasTerminal));
  const notation = keyNotation(chosen) ?? book.notation;
  const place = library.place(book, call.operands[1] ?? node, notation);
  if (hasTerminal) {
    await runReader({ library, book, place, notation, preferences, apropos });
    return 0;
  }
  printDiagnostics(errors);
  print(plainText(book.content(place.node, notation, PIPED_WIDTH)));
  return errors.length > 0 ? 1 : 0;
}
