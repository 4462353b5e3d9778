import { Draft } from "../model/draft.js";
import type { Document, Format } from "../model/format.js";
import { type Capitals, keysOf, readStrokes } from "../model/spelling.js";
import {
  capitalsIn,
  isPlainlySequence,
  listsAreSequences,
  notationOf,
  prefixesBeforeCommas,
} from "./habits.js";
import { choicesIn, joinPresses } from "./key-values.js";
import type { Finding } from "./scope.js";
import { findBindings } from "./select.js";

const ALWAYS_IN_FORCE = /^(global|universal|general|common|default|always|body|atom-workspace)$/i;

function record(finding: Finding, choices: readonly string[], capitals: Capitals, draft: Draft): void {
  const { place, modes, prefix, platforms, action, label } = finding;
  if (!action) {
    draft.warn(place, "Cannot tell what command this runs");
    return;
  }
  const command = action.commands.join("; ") || null;
  const { args } = action;
  for (const name of action.commands)
    draft.describe(name, name === command && args === undefined ? label : undefined);
  if (platforms?.length === 0) return;
  for (const text of choices) {
    const strokes = readStrokes(prefix.length > 0 ? joinPresses([...prefix, text]) : text);
    if (strokes)
      draft.bind({ map: modes.join("."), platforms, keys: keysOf(strokes, capitals), command, args, label });
    else draft.warnOfKey(place, text);
  }
}

/** The signs of a file that adds to a program's keys: Obsidian's, Atom's and Yazi's. */
const isPartial = ({ name, text }: Document): boolean =>
  name === "hotkeys.json" ||
  /"[^"\n]*\batom-(workspace|text-editor)|\b(prepend|append)_keymap\s*[=\]]/.test(
    text.replace(/^\s*#.*/gm, ""),
  );

/**
 * Any JSON, TOML or YAML that maps keys to commands, maps commands to keys, or lists records. It is read in three
 * steps: find all that looks like a binding (`walk.ts`), leave out what only seems to (`select.ts`), and read the
 * keys, going by the habits of the whole file (`habits.ts`).
 */
export const generic: Format = {
  name: "generic",
  fits: () => true,
  read(document) {
    const findings = findBindings(document);
    const texts = findings.flatMap((finding) => finding.texts);
    const capitals = capitalsIn(texts);
    const areSequences = listsAreSequences(findings);
    const prefixes = prefixesBeforeCommas(findings);
    const choicesOf = (text: string): string[] => {
      const choices = choicesIn(text);
      return prefixes.has(choices[0] ?? "") ? [joinPresses(choices)] : choices;
    };
    const draft = new Draft();
    for (const finding of findings) {
      const isSequence =
        finding.texts.length > 1 && (isPlainlySequence(finding.texts) || (finding.isRecord && areSequences));
      record(
        finding,
        isSequence ? [joinPresses(finding.texts)] : finding.texts.flatMap(choicesOf),
        capitals,
        draft,
      );
    }
    return draft.finish({
      notation: notationOf(texts),
      partial: isPartial(document),
      isActive: (map) => ALWAYS_IN_FORCE.test(map),
    });
  },
};
