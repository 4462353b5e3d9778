import type { Keys } from "@keybook/core";
import {
  describeBindings,
  type MenuAction,
  type MenuItem,
  resolveMenuBar,
  resolveToolBar,
} from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import { isAction, isGroup, itemsIn } from "../menu/items.js";
import { summaryOf } from "../shared/summary.js";
import type { Entry } from "./types.js";

/** A command with one value of `args`, as keys and menu items bind it. */
interface Use {
  readonly args: unknown;
  readonly keys: Keys[];
  readonly items: MenuAction[];
  label?: string | undefined;
}

const actionsIn = (items: readonly MenuItem[]): MenuAction[] =>
  items.flatMap((item) => (isGroup(item) ? actionsIn(itemsIn(item)) : isAction(item) ? item : []));

function usesByCommand(context: KeyContext): Map<string, Use[]> {
  const { options } = context;
  const maps = context.maps();
  const found = new Map<string, Use[]>();
  function useOf(command: string, args: unknown): Use {
    const uses = found.get(command) ?? [];
    const known = uses.find((use) => use.args === args || JSON.stringify(use.args) === JSON.stringify(args));
    const use = known ?? { args, keys: [], items: [] };
    if (!known) found.set(command, [...uses, use]);
    return use;
  }
  for (const row of describeBindings(maps, options)) {
    if (row.type !== "command") continue;
    const use = useOf(row.command, row.binding.args);
    use.keys.push(row.keys);
    use.label ??= row.binding.label;
  }
  for (const item of actionsIn([
    ...resolveMenuBar(maps, options).items,
    ...resolveToolBar(maps, options).items,
  ]))
    if (item.command) useOf(item.command, item.args).items.push(item);
  return found;
}

function titleOf(title: string, { args, label, items }: Use): string {
  if (args === undefined) return title;
  const values = typeof args === "object" && args ? Object.values(args) : [args];
  const spelled = values.map((value) => (typeof value === "object" ? JSON.stringify(value) : String(value)));
  return label ?? `${title}: ${items[0]?.label ?? spelled.join(", ")}`;
}

/** The commands that can be run just now. One that is bound with `args` has an entry for each value. */
export function commandEntries(context: KeyContext): (Entry<string> & { readonly command: string })[] {
  const uses = usesByCommand(context);
  return context.commandNames().flatMap((command) => {
    const { title, keywords, section, icon, hidden } = context.describe(command);
    if (hidden || !context.isEnabled(command)) return [];
    const description = summaryOf(context, command);
    const ranked = context.whereIs(command);
    return (uses.get(command) ?? [{ args: undefined, keys: [], items: [] }])
      .filter(({ items }) => items.length === 0 || items.some(({ enabled }) => enabled))
      .map((use) => ({
        command,
        args: use.args,
        title: titleOf(title, use),
        keys: ranked.find((keys) => use.keys.some((own) => String(own) === String(keys))) ?? use.keys[0],
        description,
        keywords,
        section,
        icon: icon ?? use.items.find((item) => item.icon)?.icon,
      }));
  });
}
