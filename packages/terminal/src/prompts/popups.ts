import { Quit } from "@keybook/commands";
import type { MenuAction, MenuOptions } from "@keybook/keymap";
import { fitLine, overlay } from "../draw/layout.js";
import type { Line } from "../draw/style.js";
import { TerminalError } from "../error.js";
import { isKey } from "../job-keys.js";
import { openAlone } from "../terminal.js";
import { buttonMenu, type MenuSource, menuOf } from "../widgets/choices.js";
import { dialogPopup } from "../widgets/dialog.js";
import { keyboardMenuPopup } from "../widgets/keyboard-menu.js";
import { menuPopup } from "../widgets/menu.js";
import type { PopupMaker } from "../widgets/popup.js";
import { type AskOptions, interrupt } from "./cancel.js";

/** Shows a popup beneath the cursor, with nothing else around it. */
function showAlone<Value>(make: PopupMaker<Value>, options: AskOptions): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const { signal } = options;
    signal?.throwIfAborted();
    const popup = make((value) => end(() => resolve(value)));
    const terminal = openAlone(options);
    const onAbort = (): void => end(() => reject(signal?.reason));

    function end(settle: () => void): void {
      signal?.removeEventListener("abort", onAbort);
      terminal.close();
      settle();
    }

    function draw(): void {
      const { columns, rows } = terminal;
      const lines = popup.render({ columns, rows: rows - 1 }).reduce<Line[]>(overlay, []);
      const help = popup.help?.();
      terminal.draw({ lines: help ? [...lines, fitLine([{ text: help, dim: true }], columns)] : lines });
    }

    function cancel(): void {
      interrupt(options);
      reject(new Quit());
    }

    signal?.addEventListener("abort", onAbort);
    terminal.listen((event) => {
      if (event.type === "end")
        end(() => reject(new TerminalError("The input ended before a choice was made")));
      else if (event.type === "key") {
        if (isKey(event, "C-c")) end(cancel);
        else if (isKey(event, "C-z")) terminal.suspend();
        else if (isKey(event, "C-l")) terminal.repaint();
        else popup.key(event);
      }
      draw();
    });
    draw();
  });
}

/**
 * Shows a menu in a script, beneath the cursor. It resolves to the item chosen, or to `undefined` after `C-g`
 * or Escape; only `C-c` counts as cancelling. Without a terminal it rejects with a `TerminalError`.
 */
export const popupMenu = async (
  menu: MenuSource,
  options: AskOptions & MenuOptions = {},
): Promise<MenuAction | undefined> => showAlone(menuPopup(menuOf(menu, options), { x: 0, y: 0 }), options);

/** As `popupMenu`, but each item is listed with a key that chooses it. */
export const keyboardMenu = async (
  menu: MenuSource,
  options: AskOptions & MenuOptions = {},
): Promise<MenuAction | undefined> =>
  showAlone(keyboardMenuPopup(menuOf(menu, options), options, false), options);

/** As `popupMenu`, but it shows text above a row of buttons, and resolves to the label of the one chosen. */
export async function dialog<const Label extends string>(
  text: string,
  buttons: readonly Label[],
  options: AskOptions = {},
): Promise<Label | undefined> {
  const chosen = await showAlone(dialogPopup(buttonMenu(text, buttons), false), options);
  return buttons.find((label) => label === chosen?.label);
}
