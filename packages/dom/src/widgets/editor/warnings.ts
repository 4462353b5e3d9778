import { type Keys, parseKeys, resolveMod } from "@keybook/core";
import { type ConflictSide, findConflicts, type Keymap, keymap, lookup } from "@keybook/keymap";
import type { KeymapOverrides } from "@keybook/keymap/file";
import type { KeyContext } from "../context/types.js";
import { textOf } from "../shared/keys.js";
import type { Row } from "./rows.js";

export interface Warning {
  readonly type: "takes" | "hidden" | "reserved" | "everyday";
  readonly text: string;
}

/** A key that the user means to give to a command. */
export interface Proposal {
  readonly keys: Keys;
  /** For each key, the other ways in which the same press can be bound. */
  readonly spellings: readonly Keys[];
  /** The key that it replaces. */
  readonly old?: Keys | undefined;
}

/** Keys that a page can take, but that users count on for the clipboard, finding, zooming, scrolling and controls. */
const EVERYDAY = `Mod+A Mod+C Mod+V Mod+X Mod+Z Mod+Y Mod+Shift+Z Mod+F Mod+R Mod+L Mod+0 Mod+- Mod+=
  Space Shift+Space Enter Tab Shift+Tab Up Down PageUp PageDown Home End`;

/** The maps in force where a row's key works, the one that wins first. */
export function rivalMaps(context: KeyContext, overrides: KeymapOverrides, row: Row): Keymap[] {
  const layer = overrides.layer(row.map);
  const active = [...new Set([...context.maps(), ...overrides.active.map((name) => overrides.layer(name))])];
  // A map that is not in force now will be over the others when it is.
  return active.includes(layer) ? active : [layer, ...active];
}

function conflictsOf(
  context: KeyContext,
  overrides: KeymapOverrides,
  row: Row,
  keys: Keys,
  old?: Keys,
): Warning[] {
  const { words } = context;
  const trial = keymap();
  trial.set(keys, row.command);
  const rivals = rivalMaps(context, overrides, row);
  const maps = rivals.toSpliced(rivals.indexOf(overrides.layer(row.map)), 0, trial);
  const name = ({ binding: { command, label, macro }, keys }: ConflictSide): [string, string] => [
    command ? context.describe(command).title : (label ?? (macro ? words.macro : words.prefix)),
    textOf(context, keys),
  ];
  return findConflicts(maps, context.options).flatMap((conflict): Warning | [] => {
    const isOurs = conflict.keymap === trial;
    if (conflict.type === "reserved")
      return isOurs ? { type: "reserved", text: words.reserved(textOf(context, keys)) } : [];
    if (isOurs && conflict.by) return { type: "hidden", text: words.hiddenBy(...name(conflict.by)) };
    if (conflict.by?.keymap !== trial || String(conflict.keys) === String(old)) return [];
    return { type: "takes", text: words.takesFrom(...name(conflict)) };
  });
}

/** What would come of giving keys to a row's command. Nothing is changed. */
export function warningsOf(
  context: KeyContext,
  overrides: KeymapOverrides,
  row: Row,
  { keys, spellings, old }: Proposal,
): Warning[] {
  const { platform } = context.options;
  const variants = keys.flatMap((_, index) => (spellings[index] ?? []).map((key) => keys.with(index, key)));
  const warnings = [keys, ...variants].flatMap((each) => conflictsOf(context, overrides, row, each, old));
  const first = keys.slice(0, 1);
  const isFirst = (key: Keys[number]): boolean =>
    first.some((own) => resolveMod(own, platform) === resolveMod(key, platform));
  const isPrefixAlready =
    lookup(rivalMaps(context, overrides, row), first, context.options).type === "prefix";
  if (!isPrefixAlready && parseKeys(EVERYDAY).some(isFirst))
    warnings.push({ type: "everyday", text: context.words.everyday(textOf(context, first)) });
  return [...new Map(warnings.map((warning) => [warning.text, warning])).values()];
}
