/** The user gave up. A cancelled prompt or read rejects with it, and it is the reason of a quit signal. */
export class Quit extends Error {
  override readonly name = "Quit";
  constructor() {
    super("Quit");
  }
}

/** A failure that is no fault in the program, such as "No match". It is shown, and it stops a macro. */
export class UserError extends Error {
  override readonly name = "UserError";
}
