import { formatKeys, type KeysInput, parseKeys, type ReadableNotationName, speakKeys } from "@keybook/core";
import { keyNotation, NOTATIONS } from "../args/flags.js";
import { type Call, flagValue, hasFlag } from "../args/parse.js";
import { loadSettings } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { print, printable } from "../terminal/print.js";

export async function run(call: Call): Promise<number> {
  const text = call.operands.join(" ");
  if (!text.trim()) throw new UsageError("keys needs TEXT, such as 'C-x C-f'");
  const { notation } = await loadSettings({ ...call, operands: [] });
  const from = flagValue(call, "from") as ReadableNotationName | undefined;
  const keys: KeysInput = from ? parseKeys(text, from) : text;
  const lines = hasFlag(call, "all")
    ? [...NOTATIONS, "spoken" as const].map(
        (name) => name.padEnd(15) + (name === "spoken" ? speakKeys(keys) : formatKeys(keys, name)),
      )
    : [formatKeys(keys, keyNotation(notation))];
  print(lines.map((line) => `${printable(line)}\n`).join(""));
  return 0;
}
