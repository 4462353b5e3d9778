import type { PhrasingContent, Table } from "mdast";
import { table } from "./nodes.js";
import type { Source, SourceLine } from "./source.js";

/** `"key": "command",` in JSON, `key = "command"` in TOML, or `command: key` in YAML. The value may be a list of one. */
const PAIR =
  /^\s*(?:"([^"]+)"|'([^']+)'|([^\s"':=]+))\s*[:=]\s*\[?\s*(?:"([^"]+)"|'([^']+)'|([^\s"'#[{]+))\s*\]?,?\s*(?:(?:#|\/\/).*)?$/d;
/** The key and the command of a record, as VS Code, Sublime Text and others have them. */
const RECORD_KEY = /"keys?"\s*:\s*\[?\s*"([^"\\]+)"(?!\s*,\s*"[^"]*"\s*[,\]])/d;
const RECORD_COMMAND = /"command"\s*:\s*"([^"\\]+)"/d;
/** Fewer are an example of binding keys, and no list of the defaults. */
const FEWEST = 6;

type Row = PhrasingContent[][];

const cellsOf = (source: Source, start: number, match: RegExpExecArray | null): Row =>
  (match?.indices?.slice(1) ?? [])
    .filter((span) => span !== undefined)
    .map(([from, to]) => [source.textNode({ start: start + from, end: start + to })]);

function recordsIn(source: Source, lines: readonly SourceLine[]): Row[] {
  const start = lines[0]?.start ?? 0;
  const text = source.slice({ start, end: lines.at(-1)?.end ?? start });
  return [...text.matchAll(/\{[^{}]*/g)].map(({ 0: record, index }) =>
    [RECORD_KEY, RECORD_COMMAND].flatMap((field) => cellsOf(source, start + index, field.exec(record))),
  );
}

/** A block of configuration as a table of its pairs, since docs may print the default keymap so. */
export function readListing(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const isWhole = (row: Row): boolean => row.length === 2;
  const records = recordsIn(source, lines).filter(isWhole);
  const rows =
    records.length > 0
      ? records
      : lines.map(({ text, start }) => cellsOf(source, start, PAIR.exec(text))).filter(isWhole);
  return rows.length < FEWEST ? undefined : { ...table(rows, false), data: { isListing: true } };
}

/** A chord, perhaps in quotation marks, and a comment of any language. */
const COMMENTED =
  /^\s*(['"`]?)((?:(?:ctrl|alt|shift|cmd|mod)[-+/]|[CM]-)[^'"`]{1,40}?)\1[,;]?\s+(?:\/\/|#|--|;+)\s+(\S.*)/di;

/** A block of code as a table, if it is nothing but keys with comments. */
export function readCommented(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const rows = lines
    .map(({ text, start }) => cellsOf(source, start, COMMENTED.exec(text)).slice(1))
    .filter((cells) => cells.length > 0);
  const filled = lines.filter(({ text }) => text.trim()).length;
  return rows.length > 1 && rows.length >= 0.6 * filled ? table(rows, false) : undefined;
}
