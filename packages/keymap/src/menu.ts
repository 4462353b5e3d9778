import { formatKeys, type Key, type Keys } from "@keybook/core";
import type { Menu, MenuAction, MenuBarOptions, MenuItem, MenuOptions } from "./menu-types.js";
import {
  type Found,
  findKey,
  findStep,
  follow,
  keySteps,
  type Level,
  refresh,
  remap,
  rootOf,
  test,
} from "./resolve.js";
import { META, REMAP, type Step, spell, toKeys } from "./steps.js";
import { promptOf } from "./target.js";
import type { Binding, Condition, Keymaps, KeySequence } from "./types.js";
import { survey } from "./walk.js";
import { collectKeys } from "./where-is.js";

interface Context {
  readonly options: MenuOptions;
  readonly active: Level;
  /** The best key for a binding, other than the item's own. */
  shortcutOf(binding: Binding, own: Keys): Keys | undefined;
}

function contextOf(maps: Keymaps, options: MenuOptions): Context {
  const active = options.active ?? maps;
  const { root } = survey(active, options);
  const keysByCommand = collectKeys(active, options);
  const argsOf = (keys: Keys): string | undefined => JSON.stringify(follow(root, keys).found?.binding.args);
  return {
    options,
    active: rootOf(active, options),
    shortcutOf: ({ command, args }, own) =>
      keysByCommand
        .get(command ?? "")
        ?.find(
          (keys) =>
            !(isNamedItem(own) && String(keys) === String(own)) && argsOf(keys) === JSON.stringify(args),
        ),
  };
}

/** An item bound to a made-up name such as `<open>`, which cannot be typed. */
const isNamedItem = (keys: Keys): boolean => /^<..+>$/.test(keys.at(-1) ?? "");

/** The keys of a menu's items. Lower maps come first, so that a mode's items follow the standard ones. */
function itemKeys(level: Level, before: readonly Step[] = []): Key[] {
  const keys = refresh(level)
    .toReversed()
    .flatMap((source) => [...(source.entries?.values() ?? [])])
    .flatMap(({ path }) => {
      const step = path.at(-1) as Step;
      if (step !== META) return step === REMAP ? [] : spell([...before, step]);
      const meta = before.length === 0 && findStep(level, META)?.level;
      return meta ? itemKeys(meta, [META]) : [];
    });
  return [...new Map(keys.map((key) => [String(keySteps(key, level.scope)), key])).values()];
}

function actionOf(
  found: Found,
  keys: Keys,
  context: Context,
): Omit<MenuAction, "keys" | "label" | "enabled"> {
  const { options } = context;
  const { toggle, radio } = found.binding;
  const target = remap(context.active, found).binding;
  const { command, args, macro } = target;
  const state = toggle ?? radio;
  const shortcut = context.shortcutOf(target, keys);
  return {
    type: toggle !== undefined ? "toggle" : radio !== undefined ? "radio" : "item",
    ...(command ? { command } : { macro }),
    ...(args !== undefined && { args }),
    ...(state !== undefined && { checked: isChecked(state, options) }),
    ...(shortcut && { shortcut: { keys: shortcut, text: formatKeys(shortcut, options.notation, options) } }),
  };
}

/** With nobody to decide a named state, a box is shown empty. */
const isChecked = (state: Condition, options: MenuOptions): boolean =>
  Boolean(test(state, { holds: options.holds ?? (() => false) }));

function separatorOf({ separator, label }: Binding, keys: Keys): MenuItem | undefined {
  const style = separator ?? /^--+:?(.*)/.exec(label ?? "")?.[1];
  if (style === undefined) return undefined;
  return { type: "separator", keys, ...(style && style !== true && { style }) };
}

function itemOf(found: Found, keys: Keys, context: Context, open: readonly unknown[]): MenuItem | undefined {
  const { label, help, icon, enable = true, visible = true } = found.binding;
  if (!test(visible, context.options)) return undefined;
  const separator = found.binding.command ? undefined : separatorOf(found.binding, keys);
  if (separator || !label) return separator;

  const enabled = Boolean(test(enable, context.options));
  const common = { keys, label, ...(help && { help }), ...(icon && { icon }), enabled };
  if (!found.level) return { ...common, ...actionOf(found, keys, context) };
  if (found.entry.inner && itemKeys(found.level).length === 0)
    return { ...common, type: "text", enabled: false };
  // A menu may contain itself.
  if (open.includes(found.entry)) return undefined;
  const items = itemsOf(found.level, keys, context, [...open, found.entry]);
  return label.startsWith("@")
    ? { ...common, type: "pane", label: label.slice(1), items }
    : { ...common, type: "submenu", items };
}

/** Hidden items must not leave lines at the ends, or two together. */
function tidy(items: readonly MenuItem[]): MenuItem[] {
  const isLine = (item: MenuItem | undefined): boolean => !item || item.type === "separator";
  const kept = items.filter((item, index) => !(isLine(item) && isLine(items[index - 1])));
  return isLine(kept.at(-1)) ? kept.slice(0, -1) : kept;
}

function itemsOf(level: Level, prefix: Keys, context: Context, open: readonly unknown[]): MenuItem[] {
  return tidy(
    itemKeys(level).flatMap((key) => {
      const found = findKey(level, keySteps(key, context.options));
      return (found && itemOf(found, [...prefix, key], context, open)) ?? [];
    }),
  );
}

/**
 * The menu that maps hold, or hold beneath `prefix`, as plain data for any host to draw. Conditions and
 * filters are asked now, so resolve a menu each time that it opens.
 */
export function resolveMenu<Command extends string>(
  maps: Keymaps<Command>,
  options: MenuOptions & { readonly prefix?: KeySequence } = {},
): Menu<Command> {
  const prefix = toKeys(options.prefix ?? []);
  const root = rootOf(maps, options);
  const { found } = follow(root, prefix);
  const level = prefix.length === 0 ? root : found?.level;
  if (!level) return { items: [] };
  const prompt = found ? promptOf(found) : refresh(root).find((source) => source.prompt)?.prompt;
  const items = itemsOf(level, prefix, contextOf(maps, options), []) as MenuItem<Command>[];
  return { ...(prompt && { prompt }), items };
}

/** The menus under `<menu-bar>`, merged across active maps: the lowest map's first, the final items last. */
export function resolveMenuBar<Command extends string>(
  maps: Keymaps<Command>,
  options: MenuBarOptions = {},
): Menu<Command> {
  const { finalItems = ["help", "help-menu"] } = options;
  const rank = ({ keys }: MenuItem): number => finalItems.findIndex((name) => keys.at(-1) === `<${name}>`);
  const menu = resolveMenu(maps, { ...options, prefix: "<menu-bar>" });
  return { ...menu, items: menu.items.toSorted((first, second) => rank(first) - rank(second)) };
}

/** The items under `<tool-bar>`, merged across active maps. */
export const resolveToolBar = <Command extends string>(
  maps: Keymaps<Command>,
  options: MenuOptions = {},
): Menu<Command> => resolveMenu(maps, { ...options, prefix: "<tool-bar>" });
