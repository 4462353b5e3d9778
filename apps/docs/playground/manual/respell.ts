import { formatKeys, type Notation, tryParseKeys } from "@keybook/core";
import type { Diagnostic } from "@keybook/texinfo";

/** A chord, or a name in capitals or brackets; then any more of them, or single characters. */
const STROKE = String.raw`(?:\w+[-+]|[⌃⌥⇧⌘])+(?:\w[\w-]*|<[^\s>]+>|\S)|<[^\s>]+>|[A-Z][A-Z\d]+`;
const KEYS = new RegExp(String.raw`(?<=^| )(?:${STROKE})(?: (?:${STROKE}|\S))*(?=[,;]?(?: |$))`, "gu");

/**
 * The check quotes keys as the source spells them, but here the reader has chosen a notation for the whole page. The
 * diagnostic is changed in place, since its fix refers to it.
 */
export function respell(diagnostic: Diagnostic, notation: Notation): void {
  if (!diagnostic.rule.endsWith("-key")) return;
  diagnostic.message = diagnostic.message.replace(KEYS, (text) => {
    const keys = tryParseKeys(text);
    return keys ? formatKeys(keys, notation) : text;
  });
}
