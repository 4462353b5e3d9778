import { type CommandLoop, Quit } from "@keybook/commands";
import { feedLoop } from "../attach-loop.js";
import { scheduler } from "../draw/schedule.js";
import { openTerminal } from "../terminal.js";
import { buttonMenu, type MenuSource, menuOf } from "../widgets/choices.js";
import { dialogPopup } from "../widgets/dialog.js";
import { keyboardMenuPopup } from "../widgets/keyboard-menu.js";
import { menuPopup } from "../widgets/menu.js";
import { pointerOf } from "../widgets/popup.js";
import { withAvailability } from "./availability.js";
import { installMenuBar } from "./menus.js";
import { modals } from "./modal.js";
import { pointing } from "./pointing.js";
import type { Screen, ScreenOptions } from "./types.js";
import { compose, measure, type Parts, type View } from "./view.js";

/**
 * Runs an application on the whole terminal: a menu bar from the loop's maps, the body, a status line, and the
 * echo area with its prompts and hints. Keys and pastes go to the loop as with `attachLoop`, and so do clicks
 * and the wheel in the body, with positions counted from its corner. It defines the command `menu-bar-open`.
 * @throws {TerminalError} if the input or the output is not a terminal.
 */
export function openScreen(loop: CommandLoop, options: ScreenOptions): Screen {
  const { hintDelay = 400, mouse = true, minibuffer } = options;
  const terminal = openTerminal({ ...options, fullScreen: true, mouse: mouse && "motion" });
  const life = new AbortController();
  const closed = new Promise<void>((resolve) => life.signal.addEventListener("abort", () => resolve()));
  const drawing = scheduler(() => {
    view = compose(parts, terminal, showsHints);
    terminal.draw(view);
  });
  const modal = modals(loop, life.signal, drawing.request);
  const parts: Parts = { loop, options, popups: modal.popups, menuBar: installMenuBar(loop, modal) };
  const point = pointing(parts);
  let view: View | undefined;
  let showsHints = false;
  let hintTimer: NodeJS.Timeout | undefined;

  function onLoopChange(): void {
    clearTimeout(hintTimer);
    if (!loop.getSnapshot().pending.length) showsHints = false;
    else if (hintDelay !== false) {
      hintTimer = setTimeout(() => {
        showsHints = true;
        drawing.request();
      }, hintDelay);
    }
    drawing.request();
  }

  const stops = [
    loop.subscribe(onLoopChange),
    loop.on("postCommand", drawing.request),
    minibuffer?.subscribe(drawing.request),
    parts.menuBar.remove,
    drawing.stop,
    () => clearTimeout(hintTimer),
    terminal.close,
  ];

  function close(): void {
    for (const stop of stops.splice(0)) stop?.();
    life.abort(new Quit());
  }

  terminal.listen((event) => {
    const pointer = pointerOf(event);
    if (event.type === "end") return close();
    if (pointer?.action === "move" && !modal.popups.length) return;
    if (pointer) {
      drawing.flush();
      if (view) point(view, pointer, event.type === "key" ? event : undefined);
    } else feedLoop(terminal, loop, event);
    drawing.request();
    if (event.type === "resize") drawing.flush();
  });
  drawing.request();

  const resolve = (menu: MenuSource) =>
    withAvailability(menuOf(menu, { ...loop.options, active: loop.activeMaps() }), loop);
  return {
    terminal,
    get bodySize() {
      return measure(parts, terminal).bodySize;
    },
    closed,
    close,
    redraw: drawing.request,
    async popupMenu(menu, { position } = {}) {
      const y = position?.area
        ? terminal.rows
        : (position?.y ?? 0) + Number(!!measure(parts, terminal).menus);
      return modal.show(menuPopup(resolve(menu), position && { x: position.x, y }));
    },
    keyboardMenu: async (menu) => modal.show(keyboardMenuPopup(resolve(menu), loop.options)),
    async dialog(text, buttons) {
      const chosen = await modal.show(dialogPopup(buttonMenu(text, buttons)));
      return buttons.find((label) => label === chosen?.label);
    },
  };
}
