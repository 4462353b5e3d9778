import { type CommandLoop, Quit } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import type { Popup, PopupMaker } from "../widgets/popup.js";

export interface Modals {
  /** The open popups, the one that takes input last. */
  readonly popups: readonly Popup[];
  /** With `unrecorded`, the keys that work the popup stay out of keyboard macros. */
  show<Value>(make: PopupMaker<Value>, unrecorded?: boolean): Promise<Value | undefined>;
}

/** Runs popups as recursive edits, so that keys typed ahead and keyboard macros reach them in turn. */
export function modals(loop: CommandLoop, signal: AbortSignal, redraw: () => void): Modals {
  const popups: Popup[] = [];
  const maps = keymap({ "<t>": "popup-key" });

  async function show<Value>(make: PopupMaker<Value>, unrecorded = false): Promise<Value | undefined> {
    if (signal.aborted) return undefined;
    const popup = make((value) => edit.exit(value));
    popups.push(popup);
    const edit = loop.recursiveEdit<Value | undefined>({
      maps,
      exclusive: true,
      secret: unrecorded,
      signal,
      commands: { "popup-key": ({ event }) => event && popup.key(event), "insert-text": () => {} },
      onExit() {
        popups.splice(popups.indexOf(popup), 1);
        redraw();
      },
    });
    redraw();
    try {
      return await edit.result;
    } catch (error) {
      if (error instanceof Quit) return undefined;
      throw error;
    }
  }

  return { popups, show };
}
