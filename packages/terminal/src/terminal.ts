import { hasUnicodeLocale } from "./draw/ascii.js";
import { cellsOf } from "./draw/cells.js";
import { encode, type Frame, painter, type Size } from "./draw/painter.js";
import type { Line } from "./draw/style.js";
import { TerminalError } from "./error.js";
import type { TerminalEvent } from "./input/events.js";
import { feedOf } from "./input/feed.js";
import { type Company, type Lease, leaseInput } from "./input/lease.js";
import { type Guard, guard } from "./session/guard.js";
import { type ModeOptions, modeSequences } from "./session/modes.js";
import { canDraw, inputOf, outputOf, type StreamOptions, whyNoTerminal } from "./session/streams.js";
import { moveIn } from "./session/tenants.js";

export interface TerminalOptions extends StreamOptions, ModeOptions {}

/** A terminal in raw mode. Its methods can be used unbound, and do nothing once it is closed. */
export interface Terminal extends Size {
  /** Calls `listener` with each event, until the function that it returns is called. */
  listen(listener: (event: TerminalEvent) => void): () => void;
  /** Shows a frame in place of the last, writing only the rows that differ. */
  draw(frame: Frame): void;
  /** Draws the last frame again, whole, for when something else has written over it. */
  repaint(): void;
  /** Writes a line that stays: above the frame or, on a full screen, once the terminal is closed. */
  print(line: Line): void;
  /** Restores the terminal and stops the job, as `C-z` does in a shell. All is set up again on `fg`. */
  suspend(): void;
  /** Takes the frame away, and leaves the terminal and the stream as they were found. */
  close(): void;
  /** @internal */
  readonly company?: Company;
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

interface ConnectOptions extends TerminalOptions {
  /** Whether readline, Ink and other readers of the stream are to hear nothing meanwhile. */
  readonly isExclusive?: boolean;
  /** With this, pastes are marked even for other readers, who may not know the marks. */
  readonly onPaste?: unknown;
}

/** `openTerminal` for a question. The answer, which may be a password, reaches no other reader of the stream. */
export function openAlone(options: TerminalOptions): Terminal {
  const alone: ConnectOptions = { ...options, isExclusive: true };
  return openTerminal(alone);
}

/**
 * Opens a terminal on any streams, setting only the modes that they have. It is awake, and holds a `lease` on the
 * stream, while it is the latest tenant. It is on display, with modes to `undo`, while it is awake and the job is
 * not stopped.
 */
export function connect(options: ConnectOptions): Terminal {
  const { escapeWait = 50, fullScreen = false, isExclusive = false } = options;
  if (!(escapeWait >= 0)) throw new RangeError(`escapeWait must be milliseconds, not ${escapeWait}`);
  const display = {
    color: options.color ?? !process.env.NO_COLOR,
    unicode: options.unicode ?? hasUnicodeLocale(),
  };
  const input = inputOf(options);
  const output = outputOf(options);
  const feed = feedOf(input);
  const paint = painter(fullScreen, display);
  const listeners = new Set<(event: TerminalEvent) => void>();
  let frame: Frame | undefined;
  let printed = "";
  let undo: string | undefined;
  let lease: Lease | undefined;
  let guarded: Guard | undefined;

  const write = (text: string): unknown => text && input.isTTY && canDraw(output) && output.write(text);
  const onResize = (): void => emit({ type: "resize" });

  function emit(event: TerminalEvent): void {
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
    if (event.type === "resize") update();
  }

  function update(): void {
    if (undo === undefined) return;
    if (printed && !fullScreen) {
      write(paint.erase(terminal) + printed);
      printed = "";
    }
    if (frame) write(paint.paint(frame, terminal));
  }

  function show(): void {
    // Other readers would take the longer sequences for typing.
    const isAlone = !lease?.company;
    const modes = modeSequences(
      isAlone ? options : { ...options, extendedKeys: false },
      isAlone || !!options.onPaste,
    );
    undo = modes.leave;
    write(modes.enter);
    onResize();
  }

  function hide(): boolean {
    if (undo === undefined) return false;
    write(paint.erase(terminal) + undo + printed);
    printed = "";
    undo = undefined;
    return true;
  }

  function wake(): void {
    lease = leaseInput(input, { feed, isExclusive, onCompanyChange: () => hide() && show() });
    feed.start(emit, escapeWait);
    lease.setActive(true);
    output.on("resize", onResize);
    if (input.isTTY) {
      guarded = guard({
        enter() {
          lease?.setActive(true);
          show();
        },
        leave: () => hide() && lease?.setActive(false),
      });
    }
    show();
  }

  function rest(): void {
    hide();
    feed.stop();
    lease?.release();
    output.off("resize", onResize);
    guarded?.release();
    guarded = undefined;
  }

  const terminal: Terminal = {
    get columns() {
      return output.columns || 80;
    },
    get rows() {
      return output.rows || 24;
    },
    get company() {
      return lease?.company;
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    draw(next) {
      frame = next;
      update();
    },
    repaint() {
      paint.forget();
      update();
    },
    print(line) {
      printed += `${encode(cellsOf(line), display)}\r\n`;
      update();
    },
    suspend: () => guarded?.suspend(),
    close() {
      listeners.clear();
      moveOut();
    },
  };
  const moveOut = moveIn(input, { wake, rest });
  return terminal;
}
