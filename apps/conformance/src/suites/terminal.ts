import { keymap, keyReader } from "@keybook/keymap";
import { inputDecoder } from "@keybook/terminal";
import type { Suite } from "../answer.js";

function terminal({ chunks, bound }: { chunks: (string | null)[]; bound: string[] }): string[] {
  const decoder = inputDecoder();
  const reader = keyReader(keymap(Object.fromEntries(bound.map((keys) => [keys, keys]))));
  return [...chunks, null]
    .flatMap((chunk) => (chunk === null ? decoder.pause() : decoder.write(chunk)))
    .flatMap((event) => (event.type === "key" ? reader.feed(event) : []))
    .flatMap((result) => (result.type === "command" ? result.command : []));
}

export const operations: Suite["operations"] = { terminal };
