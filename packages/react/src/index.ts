"use client";

export { onRelease, whileHeld } from "@keybook/dom";
export type { MenuEntry } from "@keybook/dom/context-menu";
export { Command, type CommandProps, useCommand } from "./command.js";
export { type CommandState, useCommandState } from "./command-state.js";
export { KeybookProvider, type KeybookProviderProps } from "./provider.js";
export type {
  CommandAction,
  CommandKeys,
  CommandOptions,
  PaletteItem,
  PalettePage,
  PaletteSource,
} from "./registry/types.js";
export { Scope, type ScopeProps } from "./scope.js";
export { KeyHelp, type KeyHelpProps } from "./widgets/help.js";
export { KeyHints } from "./widgets/hints.js";
export { KeyEditor, type KeyEditorProps } from "./widgets/key-editor.js";
export { ContextMenu, type ContextMenuProps, MenuBar, type MenuBarProps } from "./widgets/menus.js";
export { CommandPalette } from "./widgets/palette.js";
export type { PaletteOptions } from "./widgets/palette-state.js";
export { Shortcut, type ShortcutProps } from "./widgets/shortcut.js";
export { type Palette, type PaletteRow, usePalette } from "./widgets/use-palette.js";
