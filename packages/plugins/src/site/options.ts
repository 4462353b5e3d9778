import { notations } from "@keybook/core";
import type { SiteNotation } from "../page/views.js";

/** What every plugin takes. */
export interface KeybookOptions {
  /**
   * The path of the application's keymap, in any format that `keybook check` reads, or several paths. It gives
   * `@keyfor` and `@keytable` their keys, and the pages are checked against it.
   */
  keymap?: string | readonly string[] | undefined;
  /** What every visitor sees until they choose. Default: their platform's, unless the keymap names another kind. */
  notation?: SiteNotation | undefined;
  /** With `false`, pages have one notation, and no switch or script. Default: `true`. */
  switch?: boolean | undefined;
  /** Fails the build on a stale key. An unknown command or keymap always fails it. Default: `false`. */
  strict?: boolean | undefined;
}

const NAMES = ["keymap", "notation", "switch", "strict"];

/** Configuration files are seldom type-checked, and a misspelt `strict` would pass in silence. */
export function checkOptions(options: KeybookOptions): void {
  const refuse = (message: string): never => {
    throw new TypeError(`Keybook: ${message}`);
  };
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) refuse(`there is no option "${unknown}"; use ${NAMES.join(", ")}`);
  const { keymap = [], notation = "pc" } = options;
  const known = [...Object.keys(notations), "written", "untranslated"];
  if (!known.includes(notation))
    refuse(`there is no notation ${JSON.stringify(notation)}; use ${known.join(", ")}`);
  if (![keymap].flat().every((path) => typeof path === "string"))
    refuse('"keymap" is a path, or a list of paths');
}
