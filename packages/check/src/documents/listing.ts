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
