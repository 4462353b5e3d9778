import { commandLoop, Quit } from "@keybook/commands";
import { createMinibuffer, type Minibuffer } from "@keybook/minibuffer";
import { scheduler } from "../draw/schedule.js";
import type { Line } from "../draw/style.js";
import { TerminalError } from "../error.js";
import { isKey } from "../job-keys.js";
import { whyNoTerminal } from "../session/streams.js";
import { openAlone } from "../terminal.js";
import { promptView } from "../widgets/prompt.js";
import { type AskOptions, interrupt } from "./cancel.js";
import { answerPlainly } from "./plain.js";

function newMinibuffer(): Minibuffer {
  const loop = commandLoop({ quitKeys: "C-c C-g <escape> ESC" });
  const minibuffer = createMinibuffer({ loop, messageTimeout: Number.POSITIVE_INFINITY });
  // What these keys do at a shell's prompt.
  minibuffer.maps.editing.set("C-h", "delete-backward-char");
  minibuffer.maps.editing.set("C-u", "backward-kill-line");
  return minibuffer;
}

/** Shows a minibuffer beneath the cursor, and gives the function that takes it away and leaves a line. */
function showInline(minibuffer: Minibuffer, options: AskOptions, onEnd: () => void): (line?: Line) => void {
  const terminal = openAlone(options);
  const drawing = scheduler(() => {
    const view = promptView(
      minibuffer,
      { columns: terminal.columns, rows: Math.max(terminal.rows - 1, 1) },
      "inline",
    );
    if (view) terminal.draw(view);
  });
  const unsubscribe = minibuffer.subscribe(drawing.request);
  terminal.listen((event) => {
    if (event.type === "end") onEnd();
    else if (event.type === "paste") minibuffer.loop.insertText(event.text);
    else if (event.type === "resize") {
      drawing.request();
      drawing.flush();
    } else if (event.type === "key") {
      if (isKey(event, "C-z")) terminal.suspend();
      else if (isKey(event, "C-l")) terminal.repaint();
      else minibuffer.loop.feed(event, { onlyIfBound: !minibuffer.loop.getSnapshot().busy });
    }
  });
  return (line) => {
    unsubscribe();
    drawing.stop();
    terminal.draw({ lines: [] });
    if (line) terminal.print(line);
    terminal.close();
  };
}

/** `ask`, leaving on the terminal the line that `summary` makes of the answer, or of none. */
export async function askWith<Value>(
  read: (minibuffer: Minibuffer) => Value | PromiseLike<Value>,
  options: AskOptions,
  summary?: (answer?: { readonly value: Value }) => Line,
): Promise<Value> {
  const { signal } = options;
  signal?.throwIfAborted();
  const minibuffer = newMinibuffer();
  let fail: (reason: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const onAbort = (): void => fail(signal?.reason);
  const onEnd = (): void => fail(new TerminalError("The input ended before an answer was given"));
  const finish = whyNoTerminal(options) ? undefined : showInline(minibuffer, options, onEnd);
  signal?.addEventListener("abort", onAbort);
  // As a command, so that keys typed between its prompts wait, and a quit key can end it at any point.
  const answer = minibuffer.loop.callInteractively(() => read(minibuffer)) as Promise<Value>;
  const result = Promise.race([answer, failure]);
  try {
    if (!finish) await answerPlainly(minibuffer, result, options).catch(fail);
    const value = await result;
    finish?.(summary?.({ value }));
    return value;
  } catch (error) {
    minibuffer.cancel();
    finish?.(summary?.());
    if (error instanceof Quit) interrupt(options);
    throw error;
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}

/**
 * Runs any of `@keybook/minibuffer`'s readers in a script, beneath the cursor, and then gives the terminal
 * back. `C-c`, `C-g` and Escape cancel: see `interrupt`. Without a terminal, questions go to standard error and
 * each answer is a line of input; if that is refused, or missing with no default, it rejects with a
 * `TerminalError`.
 */
export const ask = <Value>(
  read: (minibuffer: Minibuffer) => Value | PromiseLike<Value>,
  options: AskOptions = {},
): Promise<Value> => askWith(read, options);
