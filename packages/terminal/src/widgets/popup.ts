import {
  type EventPosition,
  eventBasicType,
  eventModifiers,
  type KeyEvent,
  keyCharacter,
} from "@keybook/core";
import { keymap, keyReader } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { fitLine, type Patch } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { type Line, spansOf } from "../draw/style.js";
import type { TerminalEvent } from "../input/events.js";

/** What the mouse did, whatever the button. */
export interface Pointer extends EventPosition {
  readonly action: "move" | "press" | "release" | "wheel-up" | "wheel-down";
}

/** A widget that takes all input until it has an answer. */
export interface Popup {
  /** What to draw over an area of this size. */
  render(size: Size): Patch[];
  /** A line for the echo area. */
  help?(): string | undefined;
  key(event: KeyEvent): void;
  /** Positions are those of the last rendering. */
  point(pointer: Pointer): void;
}

/** Makes a popup that calls `done` with the answer, or with nothing if it is dismissed. */
export type PopupMaker<Value> = (done: (value?: Value) => void) => Popup;

export function pointerOf(event: TerminalEvent): Pointer | undefined {
  if (event.type === "motion") return { ...event.position, action: "move" };
  if (event.type !== "key" || !event.position) return undefined;
  const name = eventBasicType(event).slice(1, -1);
  if (name === "wheel-up" || name === "wheel-down") return { ...event.position, action: name };
  if (name.startsWith("wheel")) return { ...event.position, action: "move" };
  return { ...event.position, action: eventModifiers(event).includes("down") ? "press" : "release" };
}

const moves = {
  next: "C-n <down> <tab>",
  previous: "C-p <up> <backtab>",
  forward: "C-f <right>",
  backward: "C-b <left>",
  first: "<home> M-< C-a",
  last: "<end> M-> C-e",
  pageDown: "<next> C-v",
  pageUp: "<prior> M-v",
  choose: "RET C-j SPC",
  cancel: "C-g <escape> <f10> C-c",
};

export type Move = keyof typeof moves;

/** Reads the keys that all popups share. */
export function moveReader(): (event: KeyEvent) => Move | undefined {
  const map = keymap<Move>();
  for (const [move, keys] of Object.entries(moves))
    for (const key of keys.split(" ")) map.set(key, move as Move);
  const reader = keyReader(map);
  return (event) => {
    const result = reader.feed(event);
    return result.type === "command" ? result.command : undefined;
  };
}

/** The character that a press types, if it is a visible one. */
export const characterOf = (event: KeyEvent): string | undefined =>
  event.candidates
    .map(keyCharacter)
    .find((character) => character && character > " " && character !== "\x7f");

export const contains = ({ x, y, lines }: Patch, at: EventPosition): boolean =>
  at.x >= x && at.x < x + lineWidth(lines[at.y - y] ?? "");

/** A horizontal border `width` columns wide between two corners, with a title at its start and a mark at its end. */
export function border(corners: string, width: number, title = "", mark = "─"): Line {
  const room = Math.min(lineWidth(title) + 2, width - 2);
  const label = title && room > 2 ? [" ", ...fitLine([{ text: title, bold: true }], room - 2), " "] : [];
  const rule = "─".repeat(Math.max(width - lineWidth(label) - 1, 0));
  return [corners.charAt(0), ...label, rule, mark, corners.charAt(1)];
}

export const sides = (line: Line): Line => ["│", ...spansOf(line), "│"];
