import type { TerminalInput } from "../input/stream.js";

/** A stream to draw on, such as `process.stdout`. */
export interface TerminalOutput {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
  write(text: string): unknown;
  on(event: "resize", listener: () => void): unknown;
  off(event: "resize", listener: () => void): unknown;
}

export interface StreamOptions {
  /** Default: `process.stdin`. */
  readonly input?: TerminalInput;
  /** Default: `process.stdout`, or `process.stderr` if only that is a terminal. */
  readonly output?: TerminalOutput;
  /** Milliseconds of silence after which a lone ESC is the Escape key. Default: 50. */
  readonly escapeWait?: number;
  /** Whether to draw colours; bold, inverse and the like stay. Default: unless `NO_COLOR` is set. */
  readonly color?: boolean;
  /** Whether to send characters beyond ASCII. Default: unless the locale is set, and is not UTF-8. */
  readonly unicode?: boolean;
}

export const inputOf = (options: StreamOptions): TerminalInput => options.input ?? process.stdin;

export const outputOf = (options: StreamOptions): TerminalOutput =>
  options.output ?? (!process.stdout.isTTY && process.stderr.isTTY ? process.stderr : process.stdout);

export const canDraw = (output: TerminalOutput): boolean => !!output.isTTY && process.env.TERM !== "dumb";

/** Why there is no terminal to work with, if there is none. */
export function whyNoTerminal(options: StreamOptions): string | undefined {
  if (!inputOf(options).isTTY) return "the input is not a terminal";
  if (!outputOf(options).isTTY) return "the output is not a terminal";
  return canDraw(outputOf(options)) ? undefined : "TERM is dumb";
}
