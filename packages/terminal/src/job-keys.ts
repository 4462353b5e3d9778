import type { KeyEvent } from "@keybook/core";
import type { Terminal } from "./terminal.js";

export const isKey = (event: KeyEvent, key: string): boolean => event.candidates.some((each) => each === key);

/**
 * Does for `C-c` and `C-z` what the terminal would if it were not raw, and says whether it was one of them.
 * Readline acts on both keys itself and Ink on the first, and then they are left to it.
 */
export function obeyJobKey(terminal: Terminal, event: KeyEvent): boolean {
  const { company } = terminal;
  if (isKey(event, "C-z")) {
    if (company !== "keypress") terminal.suspend();
  } else if (isKey(event, "C-c")) {
    if (company !== "keypress" && company !== "readable") process.kill(process.pid, "SIGINT");
  } else return false;
  return true;
}
