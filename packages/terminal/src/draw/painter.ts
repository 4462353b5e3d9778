import type { EventPosition } from "@keybook/core";
import { inAscii } from "./ascii.js";
import { type Cell, cellsOf, sliceCells, widthOf } from "./cells.js";
import { clamp } from "./layout.js";
import { type Line, styleCodes } from "./style.js";

/** All that is to be seen. What does not fit is cut off. */
export interface Frame {
  readonly lines: readonly Line[];
  /** Where to show the cursor. Default: it is hidden. */
  readonly cursor?: EventPosition;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What a terminal may be sent. */
export interface Display {
  readonly color: boolean;
  readonly unicode: boolean;
}

/** Gives the text that takes the display from one frame to the next. */
export interface Painter {
  paint(frame: Frame, size: Size): string;
  /** Takes the frame off the display, and shows the cursor where it began. */
  erase(size: Size): string;
  /** Makes the next `paint` start afresh, whatever is on the display. */
  forget(): void;
}

/** Cells as text with styles. With `align`, it says the column anew wherever terminals disagree on a width. */
export function encode(given: readonly Cell[], display: Display, align = false): string {
  const cells = display.unicode ? given : given.map(inAscii);
  let text = "";
  let codes = "";
  let column = 0;
  cells.forEach((cell, index) => {
    const next = cell.style === cells[index - 1]?.style ? codes : styleCodes(cell.style, display.color);
    if (next !== codes) text += `\x1b[0${next}m`;
    codes = next;
    column += cell.width;
    const isUnsure = align && cell.text.length > 1;
    // The cell is blanked first, in case the terminal draws it narrower.
    if (isUnsure && cell.width > 1) text += `${" ".repeat(cell.width)}\x1b[${column - cell.width + 1}G`;
    text += isUnsure ? `${cell.text}\x1b[${column + 1}G` : cell.text;
  });
  return codes ? `${text}\x1b[0m` : text;
}

/** Draws on the whole screen, or from the cursor's row downwards. Only rows that changed are written. */
export function painter(fullScreen: boolean, display: Display): Painter {
  let shown: { text: string; width: number }[] = [];
  let size: Size | undefined;
  let at = { x: 0, y: 0 };
  let cursorText = "";
  let isForgotten = false;

  function moveTo(y: number): string {
    const down = y - at.y;
    at = { x: 0, y };
    if (fullScreen) return `\x1b[${y + 1}H`;
    // A line feed, unlike a cursor movement, makes room at the foot of the screen.
    return `\r${down < 0 ? `\x1b[${-down}A` : "\n".repeat(down)}`;
  }

  function clear({ columns }: Size): string {
    if (size && columns < size.columns) {
      // A narrower terminal has folded the rows above the cursor.
      const above = shown.slice(0, at.y).reduce((sum, row) => sum + (Math.ceil(row.width / columns) || 1), 0);
      at = { x: 0, y: above + Math.floor(at.x / columns) };
    }
    shown = [];
    size = undefined;
    cursorText = "";
    // Erasing down from the top left corner would make tmux keep the frame in its history.
    return fullScreen ? `${moveTo(0)}\x1b[2J` : `${moveTo(0)}\x1b[K\x1b[C\x1b[J\r`;
  }

  return {
    paint({ lines, cursor }, next) {
      const { columns, rows } = next;
      const isCurrent = !isForgotten && size?.columns === columns && size.rows === rows;
      // Whoever wrote over the frame may have left a colour on.
      let text = isCurrent ? "" : (isForgotten ? "\x1b[0m" : "") + clear(next);
      isForgotten = false;
      size = { columns, rows };
      const wanted = lines.slice(0, rows).map((line) => {
        const cells = sliceCells(cellsOf(line), 0, columns);
        return { text: encode(cells, display, true), width: widthOf(cells) };
      });
      for (let y = 0; y < Math.max(wanted.length, shown.length); y++) {
        const row = wanted[y] ?? { text: "", width: 0 };
        if (row.text === (shown[y]?.text ?? "")) continue;
        text += moveTo(y) + row.text + (row.width < columns ? "\x1b[K" : "");
      }
      shown = wanted;
      const x = clamp(cursor?.x ?? 0, 0, columns - 1);
      const y = clamp(cursor?.y ?? 0, 0, rows - 1);
      const place = cursor ? `${x},${y}` : "hidden";
      if (!text && place === cursorText) return "";
      cursorText = place;
      text += `${moveTo(y)}\x1b[${x + 1}G`;
      at = { x, y };
      // As one update, with the cursor hidden and wrapping off meanwhile.
      return `\x1b[?2026h\x1b[?25l\x1b[?7l${text}\x1b[?7h${cursor ? "\x1b[?25h" : ""}\x1b[?2026l`;
    },
    forget() {
      isForgotten = true;
    },
    erase: (now) => (size ? `${clear(now)}\x1b[?25h` : ""),
  };
}
