import { type Key, KeySyntaxError, readKbdMacro } from "@keybook/core";
import type { Command, CommandContext, CommandProperties } from "./command.js";
import type { Action, Macro } from "./types.js";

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

/** Writes a macro as text to edit or save: keys in Emacs notation, and a line for each paste or action. */
export function formatMacro(macro: Macro): string {
  let text = "";
  macro.forEach((step, index) => {
    const before = macro[index - 1];
    if (typeof before === "string" && typeof step === "string") {
      if (before === "RET" || before === "<return>") text += "\n";
      else if (!isPlain(before) || !isPlain(step)) text += " ";
    } else if (before) text += "\n";
    text += typeof step === "string" ? step : actionLine(step);
  });
  return text;
}

function readAction(line: string): Action {
  const [, kind, quoted, rest] = /^\s*:(insert|run)\s+("(?:[^"\\]|\\.)*")(.*)$/s.exec(line) ?? [];
  if (!quoted) throw new SyntaxError("expected text in double quotes");
  const text: string = JSON.parse(quoted);
  if (!rest?.trim()) return kind === "insert" ? { command: "insert-text", args: text } : { command: text };
  if (kind === "insert") throw new SyntaxError("nothing may follow the text");
  return { command: text, args: JSON.parse(rest) };
}

/**
 * Reads what `formatMacro` writes, and all that `readKbdMacro` takes: repeats (`3*C-n`) and comments (`;;`).
 * @throws {SyntaxError} with the number of the line.
 */
export function parseMacro(text: string): Macro {
  return text.split(/\r?\n/).flatMap((line, index): (Key | Action)[] => {
    try {
      return /^\s*:(insert|run)\b/.test(line) ? [readAction(line)] : readKbdMacro(line);
    } catch (cause) {
      const reason = cause instanceof KeySyntaxError ? cause.reason : (cause as Error).message;
      throw new SyntaxError(`Line ${index + 1} of the macro: ${reason}`, { cause });
    }
  });
}
