import { UserError } from "@keybook/commands";
import { charactersOf, columnAt, offsetAt, rowOf } from "../view/page.js";
import type { Reader } from "../view/reader.js";
import type { Context, Handlers } from "./context.js";

/** The lines that stay in sight when a page is turned. */
const OVERLAP = 2;
const WHEEL_LINES = 3;

/** Goes to the node before or after this one in reading order. */
export function stepNode(reader: Reader, step: 1 | -1): void {
  const { book, name, list } = reader.view.location;
  const next = list ? undefined : book.order[book.order.indexOf(name) + step];
  const edge = `This is the ${step > 0 ? "end" : "start"} of the ${list ? "list" : "manual"}`;
  if (next === undefined) throw new UserError(edge);
  reader.visit({ book, name: next });
}

/** The commands that move within a node, and the two that read on past its ends. */
export function scrollingCommands({ reader, loop }: Context): Handlers {
  let goalColumn = 0;
  const scroll = (rows: number): void => reader.scrollTo(reader.topRow + rows);
  const turn = (pages: number): void => scroll(pages * Math.max(reader.height - OVERLAP, 1));

  function moveLines(lines: number): void {
    const { page, point } = reader.view;
    if (loop.lastCommand !== "cursor-down" && loop.lastCommand !== "cursor-up") {
      goalColumn = columnAt(page, point);
    }
    reader.moveTo(offsetAt(page, reader.pointRow + lines, goalColumn), lines > 0 ? reader.height - 1 : 0);
  }

  function moveCharacters(count: number): void {
    for (let left = Math.min(Math.abs(count), reader.view.page.text.length); left > 0; left--) {
      const { page, point } = reader.view;
      const { start, end } = rowOf(page, reader.pointRow - Number(count < 0 && columnAt(page, point) === 0));
      const stops = [...charactersOf(page.text.slice(start, end)).map(({ offset }) => start + offset), end];
      const next = count > 0 ? stops.find((at) => at > point) : stops.findLast((at) => at < point);
      reader.moveTo(next ?? point + Math.sign(count), count > 0 ? reader.height - 1 : 0);
    }
  }

  return {
    "read-on": () => (reader.topRow < reader.lastTopRow ? turn(1) : stepNode(reader, 1)),
    "read-back"() {
      if (reader.topRow > 0) return turn(-1);
      stepNode(reader, -1);
      reader.scrollTo(reader.lastTopRow);
    },
    "next-page": ({ count }) => turn(count),
    "previous-page": ({ count }) => turn(-count),
    "scroll-lines-down": () => scroll(WHEEL_LINES),
    "scroll-lines-up": () => scroll(-WHEEL_LINES),
    "beginning-of-node": () => reader.moveTo(0),
    "end-of-node": () => reader.moveTo(Infinity),
    "cursor-down": ({ count }) => moveLines(count),
    "cursor-up": ({ count }) => moveLines(-count),
    "cursor-forward": ({ count }) => moveCharacters(count),
    "cursor-backward": ({ count }) => moveCharacters(-count),
    "cursor-line-start": () => reader.moveTo(offsetAt(reader.view.page, reader.pointRow, 0)),
    "cursor-line-end": () => reader.moveTo(offsetAt(reader.view.page, reader.pointRow, Infinity)),
    "center-line": () => reader.scrollTo(reader.pointRow - (reader.height >> 1)),
  };
}
