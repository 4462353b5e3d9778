import type { CommandLoop } from "@keybook/commands";
import type { Menu } from "@keybook/keymap";
import { clamp, fitLine, overlay } from "../draw/layout.js";
import type { Frame, Size } from "../draw/painter.js";
import { type Line, styled } from "../draw/style.js";
import { echoLines } from "../widgets/echo.js";
import { hintLines } from "../widgets/hints.js";
import { layOutBar } from "../widgets/menu-bar.js";
import type { Popup } from "../widgets/popup.js";
import { type PromptView, promptView } from "../widgets/prompt.js";
import type { MenuBar } from "./menus.js";
import type { ScreenOptions } from "./types.js";

export interface Parts {
  readonly loop: CommandLoop;
  readonly options: ScreenOptions;
  readonly menuBar: MenuBar;
  readonly popups: readonly Popup[];
}

/** A frame, and where its parts are, for the mouse. */
export interface View extends Frame {
  readonly bar: ReturnType<typeof layOutBar> | undefined;
  /** The row after the last that shows the body. */
  readonly bodyEnd: number;
  /** The row after the status line. */
  readonly footStart: number;
  readonly prompt: PromptView | undefined;
}

/** The menu bar, if one is shown, and the room that is left for the body. */
export function measure(
  { options, menuBar }: Parts,
  { columns, rows }: Size,
): { menus?: Menu; bodySize: Size } {
  const found = options.menuBar !== false && rows > 3 ? menuBar.current() : undefined;
  const menus = found?.items.length ? found : undefined;
  const taken = Number(!!menus) + Number(!!options.status) + 1;
  return { menus, bodySize: { columns, rows: Math.max(rows - taken, 1) } };
}

export function compose(parts: Parts, size: Size, showsHints: boolean): View {
  const { loop, options, popups } = parts;
  const { columns, rows } = size;
  const { menus, bodySize } = measure(parts, size);
  const bar = menus && layOutBar(menus, columns);
  const top = bar ? 1 : 0;
  const body = options.body(bodySize);
  const half = { columns, rows: Math.max(rows >> 1, 1) };
  const popup = popups.at(-1);
  const { reading, pending } = loop.getSnapshot();

  const prompt = options.minibuffer && !reading ? promptView(options.minibuffer, half, "foot") : undefined;
  const hints =
    showsHints && pending.length && !reading ? hintLines(loop, { columns, rows: half.rows - 1 }) : [];
  const help = popup && (popup.help?.() ?? "");
  const echo = help === undefined ? echoLines(loop, half) : [fitLine(help.replaceAll("\n", " "), columns)];
  const shownPrompt = hints.length || help ? undefined : prompt;
  const foot = shownPrompt?.lines ?? [...hints, ...echo];

  const footStart = rows - foot.length;
  const status = options.status
    ? [styled(fitLine(options.status(bodySize), columns), { inverse: true })]
    : [];
  const bodyEnd = clamp(footStart - status.length, top, rows);
  const visible = Array.from({ length: bodyEnd - top }, (_, y) => body.lines[y] ?? "");
  let lines: Line[] = [...(bar ? [bar.line] : []), ...visible, ...status, ...foot].slice(-rows);
  for (const patch of popups.flatMap((each) => each.render({ columns, rows: Math.max(rows - 1, 1) }))) {
    lines = overlay(lines, patch);
  }

  function cursor(): Frame["cursor"] {
    if (popup) return undefined;
    if (shownPrompt) return { x: shownPrompt.cursor.x, y: footStart + shownPrompt.cursor.y };
    const at = body.cursor;
    return at && at.y >= 0 && at.y < visible.length ? { x: at.x, y: at.y + top } : undefined;
  }

  return { lines, cursor: cursor(), bar, bodyEnd, footStart, prompt: shownPrompt };
}
