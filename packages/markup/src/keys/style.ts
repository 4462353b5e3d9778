import { splitKey } from "@keybook/core";
import { asTyped, type StrokePiece } from "./pieces.js";

const EMACS_MODIFIERS = /^(?:(?:Mod|Control|Meta|[ACHMSs])-)*/;

/**
 * Whether a stroke is written the Emacs way (`C-x`, `Meta-SPC`, `M-Up`, `<next>`), or some other (`Ctrl+S`, `⌘S`,
 * `PgDn`, `<C-w>`). A name with no modifier or brackets is Emacs's only if nobody else has it, as with `RET`.
 */
export function styleOf(piece: StrokePiece): "emacs" | "other" {
  const typed = asTyped(piece);
  if (piece.type === "key" && typed === piece.key) return "emacs";
  const rest = typed.replace(EMACS_MODIFIERS, "");
  if (piece.type !== "key") return piece.type === "held" && rest === "" ? "emacs" : "other";
  const { base } = splitKey(piece.key);
  if (rest === base) return "emacs";
  const isOwnName = `<${rest.toLowerCase()}>` === base || rest.toLowerCase() === base.toLowerCase();
  const isClassic = `<${typed.slice(1).replace(EMACS_MODIFIERS, "")}` === base && base.length > 3;
  return isClassic || (isOwnName && (rest !== typed || /^<|mouse-|wheel-|kp-/.test(rest)))
    ? "emacs"
    : "other";
}
