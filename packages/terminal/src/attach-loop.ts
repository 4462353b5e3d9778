import type { CommandLoop } from "@keybook/commands";
import type { TerminalEvent } from "./input/events.js";
import { isKey, obeyJobKey } from "./job-keys.js";
import type { Terminal } from "./terminal.js";

export function feedLoop(terminal: Terminal, loop: CommandLoop, event: TerminalEvent): void {
  if (event.type === "paste") loop.insertText(event.text);
  if (event.type !== "key") return;
  const isRepaint = isKey(event, "C-l");
  if (isRepaint) terminal.repaint();
  const isJobKey = isKey(event, "C-c") || isKey(event, "C-z");
  if (loop.feed(event, { onlyIfBound: isJobKey || isRepaint || !!event.position }) || !isJobKey) return;
  if (isKey(event, "C-c") && loop.getSnapshot().depth > 0) loop.quit();
  else obeyJobKey(terminal, event);
}

/**
 * Feeds a command loop a terminal's keys, mouse events and pastes, and draws nothing. Unless they are bound,
 * `C-z` suspends, and `C-c` cancels an open prompt or else interrupts the process. `C-l` repaints, besides
 * whatever it is bound to.
 * @returns a function that stops listening.
 */
export const attachLoop = (terminal: Terminal, loop: CommandLoop): (() => void) =>
  terminal.listen((event) => feedLoop(terminal, loop, event));
