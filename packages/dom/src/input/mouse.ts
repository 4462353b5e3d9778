import { type CommandLoop, type GestureOptions, mouseGestures, type RawPress } from "@keybook/commands";
import { joinKey, type Key, type Keys, type Modifier } from "@keybook/core";
import { feedOptions, type LoopScope, mapsOf, peek, scopesOf } from "./loop-scopes.js";
import { on } from "./on.js";
import { isReserved } from "./text-field.js";

interface Attachment {
  readonly target: EventTarget;
  readonly loop: CommandLoop;
  readonly inTextFields: boolean | undefined;
}

/** How far a touchpad must scroll, in pixels, to count as one more step of a wheel. */
const WHEEL_STEP = 40;
/** The pause, in milliseconds, after which any scrolling counts as a new step. */
const WHEEL_PAUSE = 200;

function keyOf(event: MouseEvent, name: string): Key {
  const { ctrlKey, altKey, shiftKey, metaKey } = event;
  const held = [ctrlKey && "control", altKey && "meta", shiftKey && "shift", metaKey && "super"];
  return joinKey(held.filter(Boolean) as Modifier[], `<${name}>`);
}

/** Numbered as X does, where 4 to 7 are the wheel's: back and forward are 8 and 9. */
const buttonName = ({ button }: MouseEvent): string => `mouse-${button + (button < 3 ? 1 : 5)}`;

const detailsOf = (event: MouseEvent): RawPress => ({
  position: { x: event.clientX, y: event.clientY },
  timestamp: event.timeStamp,
});

/** A text field keeps its plain clicks and scrolling, as it keeps its plain keys. */
const isTaken = (event: MouseEvent, { target, inTextFields }: Attachment): boolean =>
  event.defaultPrevented ||
  (!(event.ctrlKey || event.altKey || event.metaKey) && isReserved(event, target, inTextFields));

const isBound = (loop: CommandLoop, scopes: readonly LoopScope[], candidates: Keys): boolean =>
  !!peek(loop, [...mapsOf(scopes), loop.activeMaps()], candidates);

/** Feeds a loop presses, clicks and drags, and gives the functions that stop it. */
export function attachButtons(attachment: Attachment, options: GestureOptions): (() => void)[] {
  const { target, loop } = attachment;
  const gestures = mouseGestures(options);
  let scopes: LoopScope[] = [];
  /** Whether the last press or its release was the loop's, so that the browser must not act on the click. */
  let isUsed = false;

  function onPress(event: MouseEvent): void {
    isUsed = false;
    if (isTaken(event, attachment)) return;
    scopes = scopesOf(event, loop);
    const button = keyOf(event, buttonName(event));
    // Some systems open the context menu on the press, and then never report the release.
    const awaitsRelease = event.button === 2 && isBound(loop, scopes, [button]);
    const isPressUsed = loop.feed(gestures.press(button, detailsOf(event)), feedOptions(scopes, true));
    if (isPressUsed) event.preventDefault();
    isUsed = isPressUsed || awaitsRelease;
  }

  function onRelease(event: MouseEvent): void {
    const gesture = gestures.release(keyOf(event, buttonName(event)), detailsOf(event));
    if (!gesture || !loop.feed(gesture, feedOptions(scopes, true))) return;
    isUsed = true;
    event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    if (isUsed) event.preventDefault();
  }

  return [
    on(target, "mousedown", onPress),
    // A drag may end outside the target.
    on((target as Node).ownerDocument ?? target, "mouseup", onRelease, { capture: true }),
    ...(["click", "auxclick", "contextmenu"] as const).map((type) => on(target, type, onClick)),
    // The keyboard makes clicks and context menus too.
    on(
      target,
      "keydown",
      () => {
        isUsed = false;
      },
      { capture: true },
    ),
  ];
}

/** Feeds a loop the steps of the wheel that it binds, and gives the function that stops it. */
export function attachWheel(attachment: Attachment): () => void {
  const { target, loop } = attachment;
  const gestures = mouseGestures();
  let last: { key: Key; time: number; distance: number } | undefined;

  function onWheel(event: WheelEvent): void {
    const { deltaX, deltaY, timeStamp: time } = event;
    const isVertical = Math.abs(deltaY) >= Math.abs(deltaX);
    const delta = isVertical ? deltaY : deltaX;
    if (delta === 0 || isTaken(event, attachment)) return;
    const [back, forward] = isVertical ? ["up", "down"] : ["left", "right"];
    const key = keyOf(event, `wheel-${delta < 0 ? back : forward}`);
    const scopes = scopesOf(event, loop);
    // Scrolling a list of hints must not end the prefix that they are for.
    if (!isBound(loop, scopes, [key])) return;

    const before = last?.key === key && time - last.time < WHEEL_PAUSE ? last.distance : WHEEL_STEP;
    const distance = before + (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? Math.abs(delta) : WHEEL_STEP);
    const isStep = distance >= WHEEL_STEP;
    last = { key, time, distance: isStep ? 0 : distance };
    if (!isStep || loop.feed(gestures.wheel(key, detailsOf(event)), feedOptions(scopes, true)))
      event.preventDefault();
    else last = undefined;
  }

  return on(target, "wheel", onWheel, { passive: false });
}
