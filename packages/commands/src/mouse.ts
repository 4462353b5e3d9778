import {
  type EventModifier,
  type EventPosition,
  eventBasicType,
  eventConvertList,
  type Key,
  type KeyEvent,
  keyEvent,
} from "@keybook/core";

/** What tells one gesture from another. */
export interface GestureOptions {
  /** How far the pointer may stray, in the host's units, before a click is a drag or not double. Default: 3. */
  readonly fuzz?: number;
  /** The most milliseconds between the presses of a double click. Default: 500. */
  readonly time?: number;
}

/** Where and when a button moved. */
export interface RawPress {
  readonly position: EventPosition;
  readonly timestamp: number;
}

/** Makes events to feed to a loop. A button is a key such as `<mouse-1>` or `C-<wheel-up>`. */
export interface MouseGestures {
  /** The `down` event. */
  press(button: Key, details: RawPress): KeyEvent;
  /** The click or the drag. `undefined` if the press was not seen. */
  release(button: Key, details: RawPress): KeyEvent | undefined;
  /** One step of a wheel. Quick steps are `double` and `triple`. */
  wheel(button: Key, details: RawPress): KeyEvent;
}

interface Press extends RawPress {
  readonly button: Key;
  readonly clickCount: number;
}

/** The gesture and then each simpler one, so that the first that is bound wins. */
function candidates(button: Key, clickCount: number, actions: readonly EventModifier[][]): Key[] {
  const repeats: EventModifier[][] = [["triple"], ["double"], []];
  return actions.flatMap((action) =>
    repeats
      .slice(Math.max(0, 3 - clickCount))
      .map((repeat) => eventConvertList([...repeat, ...action], button)),
  );
}

/** Turns raw presses into clicks, drags, and double and triple ones. Each falls back to the simpler when unbound. */
export function mouseGestures({ fuzz = 3, time = 500 }: GestureOptions = {}): MouseGestures {
  const held = new Map<Key, Press>();
  let last: Press | undefined;

  const isNear = (first: EventPosition, second: EventPosition): boolean =>
    first.area === second.area &&
    Math.max(Math.abs(first.x - second.x), Math.abs(first.y - second.y)) <= fuzz;

  function count(button: Key, details: RawPress): Press {
    const isRepeat =
      last?.button === button &&
      details.timestamp - last.timestamp <= time &&
      isNear(last.position, details.position);
    last = { ...details, button, clickCount: isRepeat ? (last?.clickCount ?? 0) + 1 : 1 };
    return last;
  }

  return {
    press(button, details) {
      const press = count(button, details);
      held.set(eventBasicType(button), press);
      return keyEvent(candidates(button, press.clickCount, [["down"]]), {
        ...details,
        clickCount: press.clickCount,
      });
    },
    release(button, details) {
      const press = held.get(eventBasicType(button));
      if (!press) return undefined;
      held.delete(eventBasicType(button));
      const { clickCount, position: start } = press;
      if (isNear(start, details.position))
        return keyEvent(candidates(button, clickCount, [[]]), { ...details, clickCount });
      last = undefined;
      return keyEvent(candidates(button, clickCount, [["drag"], []]), { ...details, clickCount, start });
    },
    wheel(button, details) {
      const { clickCount } = count(button, details);
      return keyEvent(candidates(button, clickCount, [[]]), { ...details, clickCount });
    },
  };
}
