import type { KeyContext } from "../context/types.js";
import type { PaletteState } from "./state.js";
import type { Entry } from "./types.js";

/** Calls `then` once Enter has a row to take: at once, unless a source is awaited. More typing calls it off. */
export function whenReady<Icon>(state: PaletteState<Icon>, then: () => void): void | Promise<void> {
  if (!state.isEarly()) return then();
  const { query, path } = state.getSnapshot();
  return new Promise<boolean>((resolve) => {
    const stop = state.subscribe(() => {
      const now = state.getSnapshot();
      const isWanted = now.isOpen && now.query === query && now.path.length === path.length;
      if (isWanted && state.isEarly()) return;
      stop();
      resolve(isWanted);
    });
  }).then((isWanted) => (isWanted ? then() : undefined));
}

export function runRow<Icon>(context: KeyContext, { run, command, args, keys }: Entry<Icon>): void {
  if (command === undefined) run?.();
  else context.run({ command, args, keys });
}
