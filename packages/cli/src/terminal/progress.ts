import { isInteractive, paint, writeStatus } from "./print.js";

const INTERVAL_MS = 80;

/** One line on a terminal that says what a long job is doing. Elsewhere it prints nothing. */
export class Progress {
  private readonly isShown: boolean;
  private drawnAt = 0;

  constructor(isWanted: boolean) {
    this.isShown = isWanted && isInteractive(process.stderr) && !process.env.CI;
  }

  update(text: string): void {
    if (!this.isShown || Date.now() - this.drawnAt < INTERVAL_MS) return;
    this.drawnAt = Date.now();
    // Wrapping is off while it is drawn, so that a long line stays one line.
    writeStatus(`\r\x1b[?7l${paint("dim", text)}\x1b[K\x1b[?7h`);
  }

  /** Removes the line. Call it before printing anything else. */
  clear(): void {
    if (this.drawnAt) writeStatus("\r\x1b[K");
    this.drawnAt = 0;
  }
}
