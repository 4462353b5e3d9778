import { type EventPosition, joinKey, keyEvent, type Modifier } from "@keybook/core";
import type { InputEvent } from "./events.js";

export interface MouseReport {
  /** xterm's button code, with its modifier and motion bits. */
  readonly code: number;
  readonly position: EventPosition;
  readonly released: boolean;
}

interface Press {
  readonly button: number;
  readonly position: EventPosition;
  readonly timestamp: number | undefined;
  readonly clickCount: number;
}

const DOUBLE_CLICK_TIME = 400;
const modifierBits: readonly Modifier[] = ["shift", "meta", "control"];
const wheels = ["up", "down", "left", "right"];
const counts = ["", "double-", "triple-"];

const isSameCell = (a: EventPosition, b: EventPosition): boolean => a.x === b.x && a.y === b.y;

/** Makes Emacs's mouse events of reports: a press, then a click or a drag, each perhaps double or triple. */
export function mouseTracker(): (report: MouseReport, timestamp?: number) => InputEvent | undefined {
  let last: Press | undefined;

  return ({ code, position, released }, timestamp) => {
    const modifiers = modifierBits.filter((_, bit) => code & (4 << bit));
    const event = (names: string[], details = {}): InputEvent => ({
      type: "key",
      ...keyEvent(
        names.map((name) => joinKey(modifiers, `<${name}>`)),
        { position, timestamp, ...details },
      ),
    });
    const low = code & 3;
    if (code & 32) return { type: "motion", position };
    if (code & 64) return released ? undefined : event([`wheel-${wheels[low]}`]);

    // The older encodings say that a button went up, but not which.
    const isAnyRelease = low === 3 && !(code & 128);
    const button = isAnyRelease ? (last?.button ?? 1) : low + (code & 128 ? 8 : 1);
    const before = last?.button === button ? last : undefined;
    const counted = (name: string, count: number): string[] =>
      counts
        .slice(0, count)
        .map((prefix) => prefix + name)
        .reverse();

    if (released || isAnyRelease) {
      const { clickCount = 1, position: start = position } = before ?? {};
      const clicks = counted(`mouse-${button}`, clickCount);
      return isSameCell(start, position)
        ? event(clicks, { clickCount })
        : event([...counted(`drag-mouse-${button}`, clickCount), ...clicks], { clickCount, start });
    }
    const isQuick = (timestamp ?? Number.NaN) - (before?.timestamp ?? Number.NaN) <= DOUBLE_CLICK_TIME;
    const clickCount = before && isQuick && isSameCell(before.position, position) ? before.clickCount + 1 : 1;
    last = { button, position, timestamp, clickCount };
    return event(counted(`down-mouse-${button}`, clickCount), { clickCount });
  };
}
