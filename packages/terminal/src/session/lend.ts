import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { setFlow, setReadersAside } from "../input/stream.js";
import { inputOf, type StreamOptions } from "./streams.js";
import { moveIn } from "./tenants.js";

/** Long enough for a thread to be scheduled on a busy machine, and too short to be felt after an editor closes. */
const SIGNAL_MILLISECONDS = 100;

function ignore(): void {}

/**
 * Lends the terminal to another program, such as the user's editor, while `run` lasts. Whatever is open on the
 * input (`bindKeys`, a screen, readline or Ink) stops reading, and the terminal is as a shell would leave it.
 * Afterwards all is set up and drawn again, even if `run` throws. Ctrl+C and Ctrl+\ meanwhile are the child's, and
 * do not end this process.
 * @returns what `run` gives.
 */
export async function lendTerminal<Result>(
  run: () => Result | PromiseLike<Result>,
  options: Pick<StreamOptions, "input"> = {},
): Promise<Result> {
  const input = inputOf(options);
  const moveOut = moveIn(input, { wake: ignore, rest: ignore });
  const { isRaw = false, readableFlowing } = input;
  const bringBack = setReadersAside(input);
  process.on("SIGINT", ignore).on("SIGQUIT", ignore);
  try {
    input.setRawMode?.(false);
    // Node notices that the listeners have gone, and then that the stream is paused, each a turn later.
    await nextTurn();
    input.pause();
    await nextTurn();
    return await run();
  } finally {
    // The child's Ctrl+C may go to any of this process's threads, and so arrive after the child has ended.
    // Node then delivers it once the event loop has polled.
    await sleep(SIGNAL_MILLISECONDS);
    await nextTurn();
    process.off("SIGINT", ignore).off("SIGQUIT", ignore);
    bringBack();
    input.setRawMode?.(isRaw);
    setFlow(input, readableFlowing);
    moveOut();
  }
}
