import { fallbacks } from "./chord.js";
import { isAsciiName } from "./key.js";

// Tab, Enter, Escape and Backspace each have two names: the key's own, and that of the character which it sends.
const twins = Object.entries(fallbacks).filter(([, fallback]) => isAsciiName(fallback));

/** `TAB` for `<tab>`, and likewise `RET`, `ESC` and `DEL`. */
export const ASCII_TWINS: Readonly<Record<string, string>> = Object.fromEntries(twins);

/** `<tab>` for `TAB`, and likewise `<return>`, `<escape>` and `<backspace>`. */
export const NAMED_TWINS: Readonly<Record<string, string>> = Object.fromEntries(
  twins.map(([named, ascii]) => [ascii, named]),
);
