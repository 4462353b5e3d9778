import type { Keymap, Keymaps } from "./types.js";

/** A map, several with the one that wins first, or nothing, so that `enabled && map` can be written. */
type Slot<Command extends string> =
  Keymaps<Command> | readonly (Keymap<Command> | false | null | undefined)[] | false | null;

export interface ActiveMaps<Command extends string = string> {
  /** Over all others, which still get the keys that it does not bind. */
  readonly transient?: Slot<Command>;
  /** In place of `minor` and `local`. */
  readonly overriding?: Slot<Command>;
  readonly minor?: Slot<Command>;
  readonly local?: Slot<Command>;
  readonly global?: Slot<Command>;
}

/** Puts maps in Emacs's order of precedence. */
export function activeMaps<Command extends string = string>(maps: ActiveMaps<Command>): Keymap<Command>[] {
  const present = (...slots: (Slot<Command> | undefined)[]): Keymap<Command>[] =>
    slots.flat().filter((map): map is Keymap<Command> => !!map);
  const overriding = present(maps.overriding);
  return present(
    maps.transient,
    overriding.length > 0 ? overriding : present(maps.minor, maps.local),
    maps.global,
  );
}
