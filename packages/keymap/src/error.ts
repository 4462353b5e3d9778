/** An edit that a keymap cannot take, or a request for something that is not there. */
export class KeymapError extends Error {
  override name = "KeymapError";
}
