import type { Keys } from "@keybook/core";
import { describeBindings, type Keymap, type Keymaps, lookup } from "@keybook/keymap";
import type { KeymapOverrides } from "@keybook/keymap/file";
import type { KeyContext } from "../context/types.js";
import { textOf } from "../shared/keys.js";
import type { Section, SheetRow } from "../shared/sheet.js";
import { summaryOf } from "../shared/summary.js";

/** One command in one map. */
export interface Row extends SheetRow {
  readonly map: string;
  readonly command: string;
  readonly isChanged: boolean;
}

function keysByCommand(context: KeyContext, maps: Keymaps): Map<string, Keys[]> {
  const found = new Map<string, Keys[]>();
  for (const row of describeBindings(maps, context.options)) {
    if (row.type === "command" && !row.through)
      found.set(row.command, [...(found.get(row.command) ?? []), row.keys]);
  }
  return found;
}

/** The maps in their own right: not just a prefix or a parent of another, nor a menu. */
export function mainMaps({ keymaps, active }: KeymapOverrides): string[] {
  const rows = new Map(Array.from(keymaps, ([name, map]) => [name, describeBindings(map.parents)]));
  const defaultsOf = (name: string): Keymap | undefined => keymaps.get(name)?.parents[0];
  const parts = new Set(
    [...rows].flatMap(([name, own]) =>
      own.map(({ keymap }) => keymap).filter((owner) => owner !== defaultsOf(name)),
    ),
  );
  const others = [...rows].filter(
    ([name, own]) => !parts.has(defaultsOf(name) as Keymap) && own.some(({ binding }) => !binding.label),
  );
  return [...new Set([...active, ...others.map(([name]) => name)])];
}

/** Each map's commands, under their sections or else the map's prompt. Those that no map binds go with the lowest active map. */
export function sectionsOf(
  context: KeyContext,
  overrides: KeymapOverrides,
  names: readonly string[],
): Section<Row>[] {
  const maps = names.map((name) => {
    const layer = overrides.layer(name);
    return { name, layer, now: keysByCommand(context, layer), usual: keysByCommand(context, layer.parents) };
  });
  const home = overrides.active.findLast((name) => names.includes(name)) ?? names[0];
  const unbound = context
    .commandNames()
    .filter((command) => !context.describe(command).hidden && !maps.some(({ usual }) => usual.has(command)));
  const spell = (list: readonly Keys[] = []): string =>
    String(list.map((keys) => textOf(context, keys)).sort());
  const sections = new Map<string, Row[]>();
  for (const { name, layer, now, usual } of maps) {
    const commands = new Set([...usual.keys(), ...now.keys(), ...(name === home ? unbound : [])]);
    const rows = Array.from(
      commands,
      (command): Row => ({
        map: name,
        command,
        title: context.describe(command).title,
        summary: summaryOf(context, command),
        keys: now.get(command) ?? [],
        isChanged: spell(now.get(command)) !== spell(usual.get(command)),
      }),
    );
    rows.sort((first, second) => first.title.localeCompare(second.title));
    const heading = layer.prompt ?? (name === home ? context.words.general : name);
    for (const row of rows) {
      const { section = heading } = context.describe(row.command);
      sections.set(section, [...(sections.get(section) ?? []), row]);
    }
  }
  return Array.from(sections, ([title, rows]) => ({ title, rows }));
}

/** Takes `old` from a command, or gives it `next`, or both. A key's `args` go with it. */
export function changeKey(
  context: KeyContext,
  overrides: KeymapOverrides,
  row: Row,
  old?: Keys,
  next?: Keys,
): void {
  const { map, command } = row;
  const layer: Keymap = overrides.layer(map);
  const argsOf = (keys: Keys): unknown => {
    const found = lookup(layer, keys, { ...context.options, holds: () => true });
    return "binding" in found ? found.binding.args : undefined;
  };
  const isStart = (first: Keys, second: Keys): boolean =>
    `${textOf(context, second)} `.startsWith(`${textOf(context, first)} `);
  const kept = row.keys.filter(
    (keys) => String(keys) !== String(old) && !(next && (isStart(keys, next) || isStart(next, keys))),
  );
  const wanted = kept.map((keys) => ({ keys, args: argsOf(keys) }));
  if (next) wanted.push({ keys: next, args: old && argsOf(old) });
  overrides.rebind(
    map,
    command,
    wanted.map(({ keys }) => keys),
    context.options,
  );
  for (const { keys, args } of wanted) {
    if (args !== undefined && JSON.stringify(args) !== JSON.stringify(argsOf(keys)))
      overrides.set(map, keys, { command, args });
  }
}
