import type { Table } from "mdast";
import { table } from "./nodes.js";
import type { Source, SourceLine } from "./source.js";

/** `"key": "command",` in JSON, `key = "command"` in TOML, or `command: key` in YAML. */
const PAIR =
  /^\s*(?:"([^"]+)"|'([^']+)'|([^\s"':=]+))\s*[:=]\s*(?:"([^"]+)"|'([^']+)'|([^\s"'#[{]+)),?\s*(?:(?:#|\/\/).*)?$/d;
/** Fewer are an example of binding keys, and no list of the defaults. */
const FEWEST = 8;

/** A block of configuration as a table of its pairs, since docs may print the default keymap so. */
export function readListing(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const rows = lines.flatMap(({ text, start }) => {
    const spans =
      PAIR.exec(text)
        ?.indices?.slice(1)
        .filter((span) => span !== undefined) ?? [];
    return spans.length > 0
      ? [spans.map(([from, to]) => [source.textNode({ start: start + from, end: start + to })])]
      : [];
  });
  return rows.length < FEWEST ? undefined : { ...table(rows, false), data: { isListing: true } };
}

/** A chord, perhaps in quotation marks, and a comment of any language. */
const COMMENTED =
  /^\s*(['"`]?)((?:(?:ctrl|alt|shift|cmd|mod)[-+/]|[CM]-)[^'"`]{1,40}?)\1[,;]?\s+(?:\/\/|#|--|;+)\s+(\S.*)/di;

/** A block of code as a table, if it is nothing but keys with comments. */
export function readCommented(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const rows = lines.flatMap(({ text, start }) => {
    const spans =
      COMMENTED.exec(text)
        ?.indices?.slice(2)
        .filter((span) => span !== undefined) ?? [];
    const cells = spans.map(([from, to]) => [source.textNode({ start: start + from, end: start + to })]);
    return cells.length > 0 ? [cells] : [];
  });
  const filled = lines.filter(({ text }) => text.trim()).length;
  return rows.length > 1 && rows.length >= 0.6 * filled ? table(rows, false) : undefined;
}
