import type { EventPosition } from "@keybook/core";
import type { MenuAction } from "@keybook/keymap";
import type { Minibuffer } from "@keybook/minibuffer";
import type { Frame, Size } from "../draw/painter.js";
import type { Line } from "../draw/style.js";
import type { Terminal, TerminalOptions } from "../terminal.js";
import type { MenuSource } from "../widgets/choices.js";

export interface ScreenOptions extends Omit<TerminalOptions, "fullScreen" | "mouse"> {
  /** Draws the application. It is asked again after every command and every change of size. */
  readonly body: (size: Size) => Frame;
  /** The line beneath the body, drawn in inverse. Clicks on it come as `<mode-line> <mouse-1>`. */
  readonly status?: (size: Size) => Line;
  /** The minibuffer whose prompts to show. It must belong to the same loop. */
  readonly minibuffer?: Minibuffer;
  /** Whether to show the menu bar, if the maps have one. F10 opens it either way. Default: `true`. */
  readonly menuBar?: boolean;
  /** Milliseconds after a prefix until the keys that may follow are shown, or `false`. Default: 400. */
  readonly hintDelay?: number | false;
  /** Whether to take the mouse. Most terminals then select text only with Shift held. Default: `true`. */
  readonly mouse?: boolean;
}

/** An application on the whole terminal. Its methods can be used unbound. */
export interface Screen {
  /** For focus events and `suspend`, and to `print` a line that is seen afterwards. */
  readonly terminal: Terminal;
  /** What `body` is given. Prompts and hints cover its last rows, and do not change it. */
  readonly bodySize: Size;
  /** Resolves when the screen has been closed, or its input has ended. */
  readonly closed: Promise<void>;
  /** Asks for `body` and `status` again, after a change that no command made. */
  redraw(): void;
  /**
   * Shows a menu at a position in the body, such as a mouse event's, or else in the middle. It resolves to the
   * item chosen, which `loop.runAction` can run, or to `undefined` if the menu was dismissed.
   */
  popupMenu(
    menu: MenuSource,
    options?: { readonly position?: EventPosition },
  ): Promise<MenuAction | undefined>;
  /** Lists a menu's items at the foot of the body, each with a key that chooses it. */
  keyboardMenu(menu: MenuSource): Promise<MenuAction | undefined>;
  /** Shows text in a box, and resolves to the button chosen, or to `undefined` if it was dismissed. */
  dialog<const Label extends string>(text: string, buttons: readonly Label[]): Promise<Label | undefined>;
  /** Dismisses any popup and restores the terminal. */
  close(): void;
}
