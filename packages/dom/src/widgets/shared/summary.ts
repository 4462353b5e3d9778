import { substituteCommandKeys } from "@keybook/keymap";
import type { KeyContext } from "./context-types.js";

/** The first line of a command's help, with the keys that it names filled in. */
export function summaryOf(context: KeyContext, command: string): string | undefined {
  const line = context.describe(command).doc?.split("\n", 1)[0];
  return line?.includes("\\") ? substituteCommandKeys(line, context.maps(), context.options) : line;
}
