import { useSyncExternalStore } from "react";
import { usePlace } from "../contexts.js";

/** The title of one of our own commands, in the provider's `words`. */
export function useWord(name: "help" | "editor" | "palette"): string {
  const { context } = usePlace().registry;
  const read = (): string => context.words[name];
  return useSyncExternalStore(context.subscribe, read, read);
}
