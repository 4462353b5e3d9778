import type { CommandLoop } from "@keybook/commands";
import { compareKeys, formatKeys, type Keys } from "@keybook/core";
import { bindingsAfter, type DescribedBinding } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { spaces } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { ACCENT, type Line } from "../draw/style.js";
import { grid } from "./grid.js";

/** What each key would do after the loop's pending keys. */
export function hintLines(loop: CommandLoop, size: Size): Line[] {
  const { maps, pending } = loop.getSnapshot();
  const format = (keys: Keys): string => formatKeys(keys, loop.options.notation, loop.options);

  function meaning(found: DescribedBinding): string {
    if (found.type === "command")
      return found.binding.label ?? loop.getCommand(found.command)?.title ?? found.command;
    return found.type === "macro"
      ? (found.binding.label ?? format(found.macro))
      : `+${found.prompt ?? "prefix"}`;
  }

  const hints = bindingsAfter(maps, pending, loop.options)
    .sort((a, b) => compareKeys(a.keys, b.keys))
    .map((found) => ({
      found,
      key: format(found.keys.slice(-1)) + (found.through ? `…${format([found.through])}` : ""),
    }));
  const width = hints.reduce((most, { key }) => Math.max(most, lineWidth(key)), 0);
  const entries = hints.map(({ found, key }): Line => {
    const name = { text: spaces(width - lineWidth(key)) + key, color: ACCENT, bold: true } as const;
    return [
      name,
      " ",
      { text: meaning(found), ...(found.type === "prefix" && { color: "magenta" as const }) },
    ];
  });
  return grid(entries, size).lines;
}
