// The keymaps that the manual is checked against, taken from the code that uses them.
// docs/keybook.config.json lists this module beside the terminal reader's keymap file.
import { emacs, emacsMacros } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { createMinibuffer } from "@keybook/minibuffer";
import { SITE_KEYS } from "../../packages/reader/dist/keys.js";

const siteBindings = Object.values(SITE_KEYS)
  .flatMap(Object.entries)
  .flatMap(([title, keys]) => keys.map((key) => [key, title]));

export const keymaps = {
  site: keymap(Object.fromEntries(siteBindings)),
  emacs: keymap(emacs.bindings),
  emacsMacros: keymap(emacsMacros.bindings),
  ...createMinibuffer().maps,
};

// These belong to different programs, so none is in force beneath the others.
export const active = [];
