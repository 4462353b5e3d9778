import { cellsOf } from "./draw/cells.js";
import { encode, type Frame, painter, type Size } from "./draw/painter.js";
import type { Line } from "./draw/style.js";
import { TerminalError } from "./error.js";
import { type Guard, guard } from "./guard.js";
import type { TerminalEvent } from "./input/events.js";
import { feedOf, type TerminalInput } from "./input/feed.js";
import { type ModeOptions, modeSequences } from "./modes.js";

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
}

export interface TerminalOptions extends StreamOptions, ModeOptions {}

/** A terminal in raw mode. Its methods can be used unbound, and do nothing once it is closed. */
export interface Terminal extends Size {
  /** Calls `listener` with each event, until the function that it returns is called. */
  listen(listener: (event: TerminalEvent) => void): () => void;
  /** Shows a frame in place of the last, writing only the rows that differ. */
  draw(frame: Frame): void;
  /** Writes a line that stays: above the frame or, on a full screen, once the terminal is closed. */
  print(line: Line): void;
  /** Restores the terminal and stops the job, as `C-z` does in a shell. All is set up again on `fg`. */
  suspend(): void;
  /** Takes the frame away, restores the terminal and stops reading, so that the process can exit. */
  close(): void;
}

export const inputOf = (options: StreamOptions): TerminalInput => options.input ?? process.stdin;

const outputOf = (options: StreamOptions): TerminalOutput =>
  options.output ?? (!process.stdout.isTTY && process.stderr.isTTY ? process.stderr : process.stdout);

const canDraw = (output: TerminalOutput): boolean => !!output.isTTY && process.env.TERM !== "dumb";

/** Why there is no terminal to work with, if there is none. */
export function whyNoTerminal(options: StreamOptions): string | undefined {
  if (!inputOf(options).isTTY) return "the input is not a terminal";
  if (!outputOf(options).isTTY) return "the output is not a terminal";
  return canDraw(outputOf(options)) ? undefined : "TERM is dumb";
}

/**
 * Takes over the terminal until `close`. It is restored too when the process exits, dies of an uncaught
 * error or a signal, or is suspended. `C-c` and `C-z` arrive as keys. While a second terminal is open on
 * the same input, the first rests.
 * @throws {TerminalError} if the input or the output is not a terminal.
 */
export function openTerminal(options: TerminalOptions = {}): Terminal {
  const reason = whyNoTerminal(options);
  if (reason) throw new TerminalError(`This program needs an interactive terminal, but ${reason}`);
  return connect(options);
}

/** The terminals open on each input, the one in charge last. */
const stacks = new WeakMap<TerminalInput, { wake(): void; rest(): void }[]>();

/** Opens a terminal on any streams, setting only the modes that they have. */
export function connect(options: TerminalOptions): Terminal {
  const { escapeWait = 50, fullScreen = false, color = !process.env.NO_COLOR } = options;
  if (!(escapeWait >= 0)) throw new RangeError(`escapeWait must be milliseconds, not ${escapeWait}`);
  const input = inputOf(options);
  const output = outputOf(options);
  const feed = feedOf(input);
  const modes = modeSequences(options);
  const paint = painter(fullScreen, color);
  const listeners = new Set<(event: TerminalEvent) => void>();
  let frame: Frame | undefined;
  let printed = "";
  let wasRaw = false;
  let isEntered = false;
  let guarded: Guard | undefined;

  const write = (text: string): unknown => text && input.isTTY && canDraw(output) && output.write(text);
  const onResize = (): void => emit({ type: "resize" });

  function emit(event: TerminalEvent): void {
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
    if (event.type === "resize") repaint();
  }

  function repaint(): void {
    if (!isEntered) return;
    if (printed && !fullScreen) {
      write(paint.erase(terminal) + printed);
      printed = "";
    }
    if (frame) write(paint.paint(frame, terminal));
  }

  function enter(): void {
    if (isEntered) return;
    isEntered = true;
    wasRaw = !!input.isRaw;
    input.setRawMode?.(true);
    write(modes.enter);
    onResize();
  }

  function leave(): void {
    if (!isEntered) return;
    isEntered = false;
    write(paint.erase(terminal) + modes.leave + printed);
    printed = "";
    input.setRawMode?.(wasRaw);
  }

  const tenant = {
    wake() {
      if (input.isTTY) guarded = guard({ enter, leave });
      output.on("resize", onResize);
      feed.start(emit, escapeWait);
      enter();
    },
    rest() {
      leave();
      feed.stop();
      output.off("resize", onResize);
      guarded?.release();
      guarded = undefined;
    },
  };
  const stack = stacks.get(input) ?? [];
  stacks.set(input, stack);

  const terminal: Terminal = {
    get columns() {
      return output.columns || 80;
    },
    get rows() {
      return output.rows || 24;
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    draw(next) {
      frame = next;
      repaint();
    },
    print(line) {
      printed += `${encode(cellsOf(line), color)}\r\n`;
      repaint();
    },
    suspend: () => guarded?.suspend(),
    close() {
      const index = stack.indexOf(tenant);
      if (index < 0) return;
      stack.splice(index, 1);
      listeners.clear();
      if (index < stack.length) return;
      tenant.rest();
      stack.at(-1)?.wake();
    },
  };
  stack.at(-1)?.rest();
  stack.push(tenant);
  tenant.wake();
  return terminal;
}
