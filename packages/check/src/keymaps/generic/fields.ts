import type { JsonMember } from "@keybook/keymap/json";
import { type Data, membersOf } from "../model/data.js";

/** The names that records give each of their fields, in small letters without `_` or `-`, the surest first. */
const FIELDS = {
  keys: "key keys on shortcut shortcuts accelerator keybinding keybindings keybind keybinds binding bindings bind binds hotkey hotkeys keysequence sequence keystroke keystrokes keycombo combo combos chord keycode code lhs before trigger bindkey accel accels keyboardshortcut defaultshortcut defaultbinding defaultbindings defaulthotkeys defaultkey defaultkeys default",
  modifiers: "mods modifiers modifier mod",
  command:
    "command commands action actions run builtin internal cmd exec execution external rhs after commandid messages message event handler function chars send id role name type",
  args: "args arguments params parameters",
  label: "desc description caption title label help doc text name",
  mode: "mode modes context scope scopes selector view when",
  platform: "platform platforms os",
} as const;

export type Field = keyof typeof FIELDS;

export const plainName = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

const NAMES = new Map(Object.entries(FIELDS).map(([field, names]) => [field, names.split(" ")]));

/** The members of a record that may be a field, the surest first. */
export function fieldsOf(record: Data, field: Field): JsonMember[] {
  const rankOf = ({ name }: JsonMember): number => NAMES.get(field)?.indexOf(plainName(name)) ?? -1;
  return membersOf(record)
    .filter((member) => rankOf(member) >= 0)
    .sort((first, second) => rankOf(first) - rankOf(second));
}

export const isField = (name: string): boolean =>
  [...NAMES.values()].some((names) => names.includes(plainName(name)));

/** Whether a section's name says that it holds keys, among other things, as `editor_keys` does. */
export const speaksOfKeys = (name: string): boolean =>
  /key_?(bind|map)|hotkey|shortcut|bindings|input.?map|(?<!api.?|ssh.?|gpg.?)keys$/i.test(name);

/** Whether a section's name says only that it holds keys, so that it is no part of a map's name. */
export const isKeySection = (name: string): boolean =>
  /^(prepend|append|default|custom|user|global(?=key|hotkey|shortcut)|on)?(keys?|keyboard|(key(board)?)?(maps?|mappings?|binds?|bindings?|shortcuts?)|hotkeys?|accelerators?|mapcommand)$/.test(
    plainName(name),
  );
