import { toCapital, toSmall } from "./case.js";
import {
  controlLetter,
  foldKey,
  joinKey,
  type Key,
  type Keys,
  type Modifier,
  nameOf,
  splitKey,
  without,
} from "./key.js";

/** Where a mouse event happened, in the host's units: CSS pixels, or a terminal's cells from zero. */
export interface EventPosition {
  readonly x: number;
  readonly y: number;
  /** The named part of the display, such as `mode-line`. */
  readonly area?: string;
}

export interface EventDetails {
  /** In milliseconds, from any fixed origin. */
  readonly timestamp?: number;
  /** Where a mouse event happened; for a drag, where it ended. */
  readonly position?: EventPosition;
  /** Where a drag began. */
  readonly start?: EventPosition;
  /** How many presses in quick succession this one completes; it goes on counting after `triple`. */
  readonly clickCount?: number;
  /** Whether the key is being held down. */
  readonly repeat?: boolean;
}

/** One press of a key or button, as a host reports it. */
export interface KeyEvent extends EventDetails {
  /** The first of `candidates`. */
  readonly key: Key;
  /** The keys that the press may be bound as. The first that is bound wins. */
  readonly candidates: Keys;
}

export type MouseModifier = "click" | "down" | "drag" | "double" | "triple";

export type EventModifier = Modifier | MouseModifier;

/** Makes a frozen event from a key, or from its candidates in order. */
export function keyEvent(keys: Key | Keys, details: EventDetails = {}): KeyEvent {
  const candidates = Object.freeze(typeof keys === "string" ? [keys] : [...keys]);
  const [key] = candidates;
  if (!key) throw new RangeError("An event needs at least one key");
  const { position, start } = details;
  return Object.freeze({
    ...details,
    ...(position && { position: Object.freeze({ ...position }) }),
    ...(start && { start: Object.freeze({ ...start }) }),
    key,
    candidates,
  });
}

const mouseName = /^<(?:(double|triple)-)?(?:(down|drag)-)?(mouse-\d+|wheel-[a-z]+)>$/;

function analyse(event: Key | KeyEvent): { modifiers: EventModifier[]; base: string } {
  const { modifiers, base } = splitKey(foldKey(typeof event === "string" ? event : event.key));
  const mouse = mouseName.exec(base);
  if (mouse) {
    const gestures = [mouse[1], mouse[2]].filter(Boolean) as MouseModifier[];
    return {
      modifiers: [...modifiers, ...(gestures.length ? gestures : ["click" as const])],
      base: `<${mouse[3]}>`,
    };
  }
  const letter = controlLetter(base);
  if (letter) return { modifiers: [...without(modifiers, "control"), "control"], base: letter };
  const small = toSmall(base);
  return {
    modifiers: small === base ? [...modifiers] : [...without(modifiers, "shift"), "shift"],
    base: small,
  };
}

/** An event's modifiers, implied ones too: `shift` for a capital, `control` for `RET`, `click` for a button. */
export const eventModifiers = (event: Key | KeyEvent): EventModifier[] => analyse(event).modifiers;

/** An event's key with no modifier at all: `a` for `C-S-a` and for `A`, `<mouse-1>` for `<drag-mouse-1>`. */
export const eventBasicType = (event: Key | KeyEvent): Key => analyse(event).base as Key;

const gestureOrder: readonly EventModifier[] = ["double", "triple", "down", "drag"];

/** Adds modifiers to a key as Emacs does: `shift` and `a` make `A`, `control` and `i` make `TAB`. */
export function eventConvertList(modifiers: readonly EventModifier[], key: Key): Key {
  const parts = splitKey(key);
  const held = [...parts.modifiers, ...modifiers] as Modifier[];
  const name = nameOf(parts.base);
  if (name) {
    const [, count, action, button = name] = mouseName.exec(parts.base) ?? [];
    const gestures = gestureOrder.filter(
      (each) => modifiers.includes(each) || each === count || each === action,
    );
    return joinKey(held, `<${[...gestures, button].join("-")}>`);
  }
  if (!/^[a-z]$/i.test(parts.base)) return foldKey(joinKey(held, parts.base));
  if (held.includes("control")) {
    return foldKey(joinKey(toSmall(parts.base) === parts.base ? held : [...held, "shift"], parts.base));
  }
  return held.includes("shift")
    ? joinKey(without(held, "shift"), toCapital(parts.base))
    : joinKey(held, parts.base);
}
