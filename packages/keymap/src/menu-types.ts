import type { Keys, Notation, NotationName } from "@keybook/core";
import type { Keymaps, LookupOptions } from "./types.js";

interface Labelled {
  /** The sequence that the item is bound to, such as `<menu-bar> <file> <open>`. */
  readonly keys: Keys;
  readonly label: string;
  readonly help?: string;
  readonly icon?: string;
  readonly enabled: boolean;
}

/** An item to choose. It has a `command`, with remapping applied, or a `macro`. */
export interface MenuAction<Command extends string = string> extends Labelled {
  readonly type: "item" | "toggle" | "radio";
  readonly command?: Command;
  readonly args?: unknown;
  readonly macro?: Keys;
  /** For a toggle or a radio button. */
  readonly checked?: boolean;
  /** The best key that does the same, and its text from `formatKeys`. */
  readonly shortcut?: { readonly keys: Keys; readonly text: string };
}

/** A submenu opens apart; a pane is drawn in place, under its label. */
export interface MenuGroup<Command extends string = string> extends Labelled {
  readonly type: "submenu" | "pane";
  readonly items: readonly MenuItem<Command>[];
}

export type MenuItem<Command extends string = string> =
  | MenuAction<Command>
  | MenuGroup<Command>
  /** A label with nothing bound to it or beneath it. */
  | (Labelled & { readonly type: "text" })
  | { readonly type: "separator"; readonly keys: Keys; readonly style?: string };

export interface Menu<Command extends string = string> {
  readonly prompt?: string;
  readonly items: readonly MenuItem<Command>[];
}

export interface MenuOptions extends LookupOptions {
  /** For shortcuts. Default: `emacs`. */
  readonly notation?: NotationName | Notation;
  /** The maps that give items their shortcuts and remappings. Default: those that hold the menu. */
  readonly active?: Keymaps;
}

export interface MenuBarOptions extends MenuOptions {
  /** The names of the menus that go last, in order. Default: `["help", "help-menu"]`. */
  readonly finalItems?: readonly string[];
}
