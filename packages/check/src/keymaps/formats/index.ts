import { generic } from "../generic/index.js";
import type { Format, Source } from "../model/format.js";
import { browserExtension } from "./browser-extension.js";
import { jupyterLab } from "./jupyterlab.js";
import { keybook, keybookText } from "./keybook.js";
import { mapLines } from "./map-lines.js";
import { readline } from "./readline.js";
import { sublime } from "./sublime.js";
import { tmux } from "./tmux.js";
import { vsCodeEmpty, vsCodeExtension, vsCodeKeybindings } from "./vscode.js";
import { zed } from "./zed.js";

/** The formats that are known by a file's text. They are tried first, in this order. */
export const TEXT_FORMATS: readonly Format<Source>[] = [keybookText, vsCodeEmpty];

/** The formats that are made of lines. They are tried next, unless the file's name promises JSON, TOML or YAML. */
export const LINE_FORMATS: readonly Format<Source>[] = [tmux, readline, mapLines];

/** The formats that are known by a file's JSON, TOML or YAML, in the order in which they are tried. */
export const DATA_FORMATS: readonly Format[] = [
  sublime,
  keybook,
  vsCodeExtension,
  browserExtension,
  jupyterLab,
  zed,
  vsCodeKeybindings,
  generic,
];
