import { setFlow, type TerminalInput } from "../input/stream.js";

interface Lines {
  readonly decoder: InstanceType<typeof TextDecoder>;
  /** What was read beyond the last answer. */
  rest: string;
  hasEnded: boolean;
}

const states = new WeakMap<TerminalInput, Lines>();

function readMore(input: TerminalInput, state: Lines, signal?: AbortSignal): Promise<void> {
  const { readableFlowing } = input;
  return new Promise((resolve) => {
    function onData(chunk: Uint8Array | string): void {
      state.rest += typeof chunk === "string" ? chunk : state.decoder.decode(chunk, { stream: true });
      if (state.rest.includes("\n")) stop();
    }
    function onEnd(): void {
      state.hasEnded = true;
      stop();
    }
    function stop(): void {
      input.off("data", onData);
      input.off("end", onEnd);
      input.off("error", onEnd);
      signal?.removeEventListener("abort", stop);
      setFlow(input, readableFlowing);
      resolve();
    }
    input.on("data", onData);
    input.on("end", onEnd);
    input.on("error", onEnd);
    signal?.addEventListener("abort", stop);
    input.resume();
  });
}

/** The next line of a pipe or a file, or `undefined` at its end. */
export async function readLine(input: TerminalInput, signal?: AbortSignal): Promise<string | undefined> {
  const state = states.get(input) ?? { decoder: new TextDecoder(), rest: "", hasEnded: false };
  states.set(input, state);
  if (!state.rest.includes("\n") && !state.hasEnded && !input.readableEnded)
    await readMore(input, state, signal);
  signal?.throwIfAborted();
  if (!state.rest) return undefined;
  const [line = ""] = state.rest.split("\n", 1);
  state.rest = state.rest.slice(line.length + 1);
  return line.replace(/\r$/, "");
}
