import type { Action } from "@keybook/commands";
import { clamp } from "./prompt.js";

export interface Line {
  readonly text: string;
  readonly point: number;
}

/** Puts `text` in place of a stretch that is counted from point, or of everything. `point` is from its start. */
export interface Change extends Line {
  readonly from?: number;
  readonly to?: number;
}

/** The action that makes one line into another. It is relative to point, so a macro can replay it on other text. */
export function changeBetween(old: Line | undefined, next: Line): Action | undefined {
  const point = clamp(next.point, next.text.length);
  if (!old) return { command: "minibuffer-change", args: { text: next.text, point } };
  if (old.text === next.text && old.point === point) return undefined;
  const shorter = Math.min(old.text.length, next.text.length);
  let tail = 0;
  while (
    tail < Math.min(shorter, next.text.length - point) &&
    old.text.at(-1 - tail) === next.text.at(-1 - tail)
  )
    tail++;
  let start = 0;
  while (start < shorter - tail && old.text[start] === next.text[start]) start++;
  const change: Change = {
    from: start - old.point,
    to: old.text.length - tail - old.point,
    text: next.text.slice(start, next.text.length - tail),
    point: point - start,
  };
  const isTyping = change.from === 0 && change.to === 0 && change.point === change.text.length;
  return isTyping && !/[\r\n]/.test(change.text)
    ? { command: "insert-text", args: change.text }
    : { command: "minibuffer-change", args: change };
}

export function applyChange({ text, point }: Line, change: Change): Line {
  const start = clamp(point + (change.from ?? -point), text.length);
  const end = clamp(point + (change.to ?? text.length), text.length);
  return { text: text.slice(0, start) + change.text + text.slice(end), point: start + change.point };
}
