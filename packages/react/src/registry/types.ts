import type { CommandProperties } from "@keybook/commands";
import type * as dom from "@keybook/dom/palette";
import type { KeyRules } from "@keybook/keymap";
import type { ReactNode } from "react";

export type PaletteItem = dom.PaletteItem<ReactNode>;
export type PalettePage = dom.PalettePage<ReactNode>;
export type PaletteSource = dom.PaletteSource<ReactNode>;

/** Default keys in any notation, such as `Mod+S` or `g i`. With `[]`, a command is only in the palette and menus. */
export type CommandKeys = string | readonly string[];

/** A function to run, which may return `false` to pass the key on, or a page to open the palette at. */
export type CommandAction = ((event: KeyboardEvent) => unknown) | PalettePage;

export interface CommandOptions
  extends Pick<CommandProperties, "title" | "description" | "keywords" | "section" | "hidden">,
    Pick<KeyRules, "repeat" | "inTextFields" | "yieldToControls"> {
  readonly icon?: ReactNode;
  /** While this is false, its keys are passed on, its menu items are grey, and the palette leaves it out. */
  readonly enabled?: boolean;
  /** Whether it works behind a modal dialog too, and takes editing chords such as Mod+Z from fields. Default: `false`. */
  readonly always?: boolean;
}

/** One `Scope` in the tree, or the provider at its root. */
export interface ScopeNode {
  readonly name: string;
  readonly title: string | undefined;
  readonly isModal: boolean;
  readonly parent: ScopeNode | undefined;
  element?: Element | undefined;
}

/** What one call of `useCommand` was given at its latest render. */
export interface Declaration extends CommandOptions {
  readonly name: string;
  readonly keys: readonly string[];
  readonly action: CommandAction;
  readonly scope: ScopeNode;
}

/** A declaration as a component holds it, always up to date. */
export interface Held {
  readonly current: Declaration;
}
