/** Thrown when there is no terminal to work with, or it has gone. The message says which. */
export class TerminalError extends Error {
  override readonly name = "TerminalError";
}
