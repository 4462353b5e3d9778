import type { StreamOptions } from "../session/streams.js";

export interface AskOptions extends StreamOptions {
  /**
   * Whether cancelling interrupts the process, as `C-c` does at any other time. If not, or if the process
   * handles `SIGINT` and lives on, the promise rejects with `Quit`. Default: `true`.
   */
  readonly interrupt?: boolean;
  /** Takes the question away, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Call it once the terminal is restored. Handlers run at once, ahead of the rejection that follows. */
export function interrupt(options: AskOptions): void {
  if (options.interrupt !== false && !process.emit("SIGINT", "SIGINT")) process.kill(process.pid, "SIGINT");
}
