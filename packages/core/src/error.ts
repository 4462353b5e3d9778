/** Text that is not a key sequence. The message names the place and the cause. */
export class KeySyntaxError extends SyntaxError {
  override readonly name = "KeySyntaxError";
  /** What is wrong, without the place. */
  declare readonly reason: string;
  /** The whole text that was being read. */
  declare readonly text: string;
  /** The offset of the fault in `text`, from zero. */
  declare readonly position: number;
  /** What the word at `position` was probably meant to be. */
  declare readonly suggestion: string | undefined;

  constructor(reason: string, text: string, position: number, suggestion?: string) {
    const hint = suggestion ? `; did you mean ${quote(suggestion)}?` : "";
    super(`${reason} at column ${position + 1} of ${quote(text)}${hint}`);
    Object.assign(this, { reason, text, position, suggestion });
  }
}

export const quote = (text: string): string => JSON.stringify(text.replace(/^(.{80}).+/s, "$1…"));
