import { type EventPosition, type KeyEvent, keyEvent, parseKeys } from "@keybook/core";
import { keyBinding } from "@keybook/keymap";
import { titleAt } from "../widgets/menu-bar.js";
import type { Pointer } from "../widgets/popup.js";
import type { Parts, View } from "./view.js";

/** Makes the function that gives each mouse event to a widget, or to the keymaps. */
export function pointing({
  loop,
  menuBar,
  popups,
}: Parts): (view: View, pointer: Pointer, event?: KeyEvent) => void {
  /** A click that a widget began must not end in the body, though the widget has gone. */
  let isWidgetsPress = false;

  function toWidget({ bar, footStart, prompt }: View, pointer: Pointer): boolean {
    const { action, x, y } = pointer;
    const popup = popups.at(-1);
    const isOnBar = !!bar && y === 0;
    if (popup) popup.point(pointer);
    else if (prompt && y >= footStart) prompt.point({ ...pointer, y: y - footStart });
    else if (isOnBar && action === "press") {
      const item = titleAt(bar.titles, x);
      if (item) menuBar.open(item);
    }
    return !!popup || isOnBar || y >= footStart;
  }

  function toKeymaps({ bar, bodyEnd }: View, event: KeyEvent): void {
    const inBody = ({ x, y }: EventPosition): EventPosition => ({ x, y: y - (bar ? 1 : 0) });
    const { candidates, start, position = { x: 0, y: 0 } } = event;
    if ((start ?? position).y < bodyEnd) {
      const moved = { ...event, position: inBody(position), start: start && inBody(start) };
      loop.feed(keyEvent(candidates, moved), { onlyIfBound: true });
      return;
    }
    const area = parseKeys("<mode-line>");
    if (
      candidates.some((key) => keyBinding(loop.activeMaps(), [...area, key], loop.options).type !== "unbound")
    ) {
      const details = { ...event, position: { x: position.x, y: 0, area: "mode-line" } };
      loop.feed(keyEvent(area));
      loop.feed(keyEvent(candidates, details));
    }
  }

  return (view, pointer, event) => {
    const isTaken = toWidget(view, pointer);
    if (pointer.action === "press") isWidgetsPress = isTaken;
    if (event && !isTaken && !(pointer.action === "release" && isWidgetsPress)) toKeymaps(view, event);
  };
}
