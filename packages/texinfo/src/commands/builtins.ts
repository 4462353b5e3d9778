import type { Command } from "../frame.js";
import { BLOCK_COMMANDS } from "./blocks.js";
import { CONDITIONAL_COMMANDS } from "./conditionals.js";
import { DEFINITION_COMMANDS } from "./definitions.js";
import { GLYPH_COMMANDS } from "./glyphs.js";
import { INCLUDE_COMMANDS } from "./includes.js";
import { INDEX_COMMANDS } from "./indices.js";
import { KEY_COMMANDS } from "./keys.js";
import { LIST_COMMANDS } from "./lists.js";
import { MACRO_COMMANDS } from "./macros.js";
import { MENU_COMMANDS } from "./menus.js";
import { REFERENCE_COMMANDS } from "./references.js";
import { SECTION_COMMANDS } from "./sections.js";
import { SETTING_COMMANDS } from "./settings.js";
import { STYLE_COMMANDS } from "./styles.js";

/** Every command of the language, by name. */
export const BUILTINS: ReadonlyMap<string, Command> = new Map([
  ...BLOCK_COMMANDS,
  ...CONDITIONAL_COMMANDS,
  ...DEFINITION_COMMANDS,
  ...GLYPH_COMMANDS,
  ...INCLUDE_COMMANDS,
  ...INDEX_COMMANDS,
  ...KEY_COMMANDS,
  ...LIST_COMMANDS,
  ...MACRO_COMMANDS,
  ...MENU_COMMANDS,
  ...REFERENCE_COMMANDS,
  ...SECTION_COMMANDS,
  ...SETTING_COMMANDS,
  ...STYLE_COMMANDS,
]);
