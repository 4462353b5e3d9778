import { substituteCommandKeys } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";

/** A command's description, or else the first line of its help, with the keys that it names filled in. */
export function summaryOf(context: KeyContext, command: string): string | undefined {
  const { description, doc } = context.describe(command);
  if (description !== undefined) return description;
  const line = doc?.split("\n", 1)[0];
  return line?.includes("\\") ? substituteCommandKeys(line, context.maps(), context.options) : line;
}
