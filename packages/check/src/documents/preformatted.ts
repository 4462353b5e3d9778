import type { Table } from "mdast";
import { readColumns } from "./columns.js";
import { readCommented, readListing } from "./listing.js";
import type { Source, SourceLine } from "./source.js";

const PLAIN_LANGUAGES = /^(|te?xt|plain(text)?|none|help)$/;
/** Authors give these languages to any text from a terminal, so such a block is read if a line starts with a chord. */
const SHELLS = /^(sh|bash|zsh|shell|console)$/;
const CHORD_FIRST = /^\s*\W?((ctrl|alt|shift|cmd) ?[-+]|[CM]-)/i;

/** A block of code or of preformatted text, in any kind of document, as a table, if it may be a list of keys. */
export function readPreformatted(
  source: Source,
  lines: readonly SourceLine[],
  language = "",
): Table | undefined {
  const isPlain =
    PLAIN_LANGUAGES.test(language) ||
    (SHELLS.test(language) && lines.some(({ text }) => CHORD_FIRST.test(text)));
  return readCommented(source, lines) ?? readColumns(source, lines, isPlain) ?? readListing(source, lines);
}
