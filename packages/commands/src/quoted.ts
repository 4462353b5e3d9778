import { UserError } from "./errors.js";
import { characterOf } from "./interactive.js";
import type { ReadOptions } from "./options.js";
import type { CommandLoop } from "./types.js";

/**
 * Reads any one character, even `C-g`, or its code in digits of `radix` (default 8). `RET` ends the digits
 * and is used up; any other key ends them and is read again.
 */
export async function readQuotedChar(
  loop: CommandLoop,
  { prompt, signal, radix = 8 }: Pick<ReadOptions, "prompt" | "signal"> & { readonly radix?: number } = {},
): Promise<string> {
  let digits = "";
  for (;;) {
    const event = await loop.readEvent({ prompt: (prompt ?? "") + digits, signal, inhibitQuit: !digits });
    const character = event && characterOf(event);
    if (character !== undefined && !Number.isNaN(Number.parseInt(character, radix))) digits += character;
    else if (digits) {
      if (event && character !== "\r") loop.unreadEvents([event]);
      const code = Number.parseInt(digits, radix);
      if (code > 0x10ffff) throw new UserError(`No character has the code ${digits}`);
      return String.fromCodePoint(code);
    } else if (character === undefined) throw new UserError("That key is not a character");
    else return character;
  }
}
