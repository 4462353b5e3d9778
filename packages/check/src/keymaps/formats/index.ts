import type { Format, Source } from "../model/format.js";
import { keybook, keybookText } from "./keybook.js";
import { vsCodeEmpty, vsCodeExtension, vsCodeKeybindings } from "./vscode.js";

/** The formats that are known by a file's text. They are tried first, in this order. */
export const TEXT_FORMATS: readonly Format<Source>[] = [keybookText, vsCodeEmpty];

/** The formats that are known by a file's JSON, TOML or YAML, in the order in which they are tried. */
export const DATA_FORMATS: readonly Format[] = [keybook, vsCodeExtension, vsCodeKeybindings];
