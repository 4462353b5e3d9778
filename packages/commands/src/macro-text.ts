import { type Key, KeySyntaxError, parseKeys, readKbdMacro, splitKey } from "@keybook/core";
import type { Command, CommandContext, CommandProperties } from "./command.js";
import type { Action, Macro } from "./types.js";

const MOST_STEPS = 1_000_000;

/** A command that types a macro, as many times as its prefix argument says. Define it to name the macro. */
export function macroCommand(
  macro: Macro,
  properties: CommandProperties = {},
): Command & { readonly macro: Macro } {
  return {
    ...properties,
    macro,
    run: ({ loop, count }: CommandContext) => loop.executeKbdMacro(macro, { count }),
  };
}

export const macroOf = (command: Command | undefined): Macro | undefined =>
  (command as { readonly macro?: Macro } | undefined)?.macro;

/** Characters that mean only themselves wherever they stand in a word. */
const isPlain = (key: string): boolean => /^[\p{Ll}\p{Lo}\d_./]$/u.test(key);

function actionLine({ command, args }: Action): string {
  if (command === "insert-text" && typeof args === "string") return `:insert ${JSON.stringify(args)}`;
  return `:run ${JSON.stringify(command)}${args === undefined ? "" : ` ${JSON.stringify(args)}`}`;
}

/** Emacs's notation has no `Mod`, so such a key cannot stand among the others. */
const isWord = (step: Key | Action | undefined): step is Key =>
  typeof step === "string" && !splitKey(step).modifiers.includes("mod");

/** Writes a macro as text to edit or save: keys in Emacs notation, and a line for each paste or action. */
export function formatMacro(macro: Macro): string {
  let text = "";
  macro.forEach((step, index) => {
    const before = macro[index - 1];
    if (isWord(before) && isWord(step)) {
      if (before === "RET" || before === "<return>") text += "\n";
      else if (!isPlain(before) || !isPlain(step)) text += " ";
    } else if (before) text += "\n";
    if (typeof step !== "string") text += actionLine(step);
    else text += isWord(step) ? step : `:keys ${JSON.stringify(step)}`;
  });
  return text;
}

function readLine(line: string): Macro {
  if (!/^\s*:(insert|keys|run)\b/.test(line)) return readKbdMacro(line);
  const [, kind, quoted, rest = ""] = /^\s*:(\w+)\s+("(?:[^"\\]|\\.)*")(.*)$/s.exec(line) ?? [];
  if (!quoted) throw new SyntaxError("expected text in double quotes");
  const text: string = JSON.parse(quoted);
  if (kind === "run") return [rest.trim() ? { command: text, args: JSON.parse(rest) } : { command: text }];
  if (rest.trim()) throw new SyntaxError("nothing may follow the text");
  return kind === "keys" ? parseKeys(text) : [{ command: "insert-text", args: text }];
}

/**
 * Reads what `formatMacro` writes, and all that `readKbdMacro` takes: repeats (`3*C-n`) and comments (`;;`).
 * @throws {SyntaxError} with the number of the line.
 */
export function parseMacro(text: string): Macro {
  let length = 0;
  return text.split(/\r?\n/).flatMap((line, index) => {
    try {
      const steps = readLine(line);
      length += steps.length;
      if (length > MOST_STEPS) throw new RangeError(`The macro grows past ${MOST_STEPS} keys`);
      return steps;
    } catch (cause) {
      const reason = cause instanceof KeySyntaxError ? cause.reason : (cause as Error).message;
      throw new SyntaxError(`Line ${index + 1} of the macro: ${reason}`, { cause });
    }
  });
}
