import type { NotationName, Platform } from "@keybook/core";
import type { Keymap } from "../types.js";

/** What a keymap file says of a command. */
export interface CommandInfo {
  readonly title?: string;
  readonly doc?: string;
  /** The command that this is another name for. Following these always ends. */
  readonly aliasOf?: string;
}

/** An application's keymaps, by name, and what goes with them. */
export interface KeymapFile {
  /** How the application shows keys. */
  readonly notation?: NotationName;
  /** The names of the maps that are always in force, the one that wins first. */
  readonly active: readonly string[];
  /** Every map, including those that are only parents or prefixes, in the file's order. */
  readonly keymaps: ReadonlyMap<string, Keymap>;
  /** By name, the maps that hold only on some platforms. `active` may list maps of several platforms. */
  readonly platforms?: ReadonlyMap<string, readonly Platform[]>;
  /** Whether these are only some of the application's keys: those of an extension, or a user's overrides. */
  readonly partial?: boolean;
  /** The commands that are described. A command may be bound without being here. */
  readonly commands: ReadonlyMap<string, CommandInfo>;
  /** The text that it was read from, whose comments and spellings of keys are kept when it is saved. */
  readonly source?: string;
}
