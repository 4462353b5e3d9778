import type { Platform } from "@keybook/core";
import type { KeymapFile } from "../file/types.js";
import type { JsonOptions, JsonPosition } from "../json/types.js";

/** Our keymap file, VS Code's `keybindings.json`, or a VS Code extension's `package.json`. */
export type KeymapFormat = "keybook" | "vscode-keybindings" | "vscode-extension";

export interface ImportOptions extends JsonOptions {
  /**
   * Takes only this platform's keys from an extension. Default: all of them, as `Mod` where Cmd on a Mac is
   * the only difference, and otherwise in maps whose names add `isMac`, `isLinux` or `isWindows`.
   */
  readonly platform?: Platform;
  /** The texts for titles written `%name%`: the content of the extension's `package.nls.json`. */
  readonly messages?: Readonly<Record<string, unknown>>;
}

/** An entry that was left out, as VS Code would leave it out. */
export interface ImportWarning extends JsonPosition {
  readonly reason: string;
}

export interface ImportedKeymapFile extends KeymapFile {
  readonly format: KeymapFormat;
  readonly warnings: readonly ImportWarning[];
}
