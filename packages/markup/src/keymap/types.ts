import type { Keymap } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";

/** An application's keymaps: a keymap file, or one map, which is then the active one. */
export type KeymapSource = KeymapFile | Keymap;

declare module "mdast" {
  interface Data {
    /** Set on the nodes that were made from a keymap. */
    fromKeymap?: boolean;
    /** On such a node, the command of the `@keyfor` that it replaced. */
    command?: string;
  }
}
