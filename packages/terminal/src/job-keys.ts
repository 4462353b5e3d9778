import type { KeyEvent } from "@keybook/core";
import type { Terminal } from "./terminal.js";

export const isKey = (event: KeyEvent, key: string): boolean => event.candidates.some((each) => each === key);

/** Does for `C-c` and `C-z` what the terminal would if it were not raw, and says whether it was one of them. */
export function obeyJobKey(terminal: Terminal, event: KeyEvent): boolean {
  if (isKey(event, "C-z")) terminal.suspend();
  else if (isKey(event, "C-c")) process.kill(process.pid, "SIGINT");
  else return false;
  return true;
}
