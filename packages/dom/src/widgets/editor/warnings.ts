import type { Keys } from "@keybook/core";
import { type ConflictSide, findConflicts, keymap } from "@keybook/keymap";
import type { KeymapOverrides } from "@keybook/keymap/file";
import type { KeyContext } from "../shared/context-types.js";
import { textOf } from "../shared/keys.js";
import type { Row } from "./rows.js";

export interface Warning {
  readonly type: "takes" | "hidden" | "reserved";
  readonly text: string;
}

/** What would come of giving `keys` to a row's command in place of `old`. Nothing is changed. */
export function warningsOf(
  context: KeyContext,
  overrides: KeymapOverrides,
  row: Row,
  keys: Keys,
  old?: Keys,
): Warning[] {
  const { words } = context;
  const trial = keymap();
  trial.set(keys, row.command);
  const layer = overrides.layer(row.map);
  const active = [...new Set([...context.maps(), ...overrides.active.map((name) => overrides.layer(name))])];
  // A map that is not in force now will be over the others when it is.
  const maps = active.includes(layer)
    ? active.toSpliced(active.indexOf(layer), 0, trial)
    : [trial, layer, ...active];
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
