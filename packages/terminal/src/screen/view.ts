import type { CommandLoop } from "@keybook/commands";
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

export const hasBar = ({ options, menuBar }: Parts, { rows }: Size): boolean =>
  options.menuBar !== false && rows > 3 && menuBar.current().items.length > 0;

export function bodySizeOf(parts: Parts, size: Size): Size {
  const taken = Number(hasBar(parts, size)) + Number(!!parts.options.status) + 1;
  return { columns: size.columns, rows: Math.max(size.rows - taken, 1) };
}

export function compose(parts: Parts, size: Size, showsHints: boolean): View {
  const { loop, options, menuBar, popups } = parts;
  const { columns, rows } = size;
  const bar = hasBar(parts, size) ? layOutBar(menuBar.current(), columns) : undefined;
  const top = bar ? 1 : 0;
  const bodySize = bodySizeOf(parts, size);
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
