import type { YieldRule } from "./rules.js";
import { isTextField } from "./text-field.js";

/** Undo, selection, the clipboard, and moving or deleting by more than a character. */
const PC = "C-([acvxyz]|S-[vz]|(S-)?<(backspace|delete|insert|home|end|left|right|up|down)>)";
/** A Mac's fields also have some of Emacs's Control keys. */
const MAC = "s-[acvxzVZ]|(M-(S-)?|(S-)?s-)<(backspace|delete|left|right|up|down)>|C-[abdefhknopty]";

/**
 * For `yieldTo`: a text field keeps the chords that edit it, such as `Mod+Z`, `Mod+A` and `Ctrl+Backspace`, and
 * rich text also those for bold, italic and underline. Bindings on the field itself still come first.
 */
export const editingChords: YieldRule = ({ candidates, platform, focus, target }) => {
  if (focus === target || !isTextField(focus)) return false;
  const [plain, rich] = platform === "mac" ? [MAC, "s-[biu]"] : [PC, "C-(b|<i>|u)"];
  const chords = new RegExp(
    (focus as HTMLElement).isContentEditable ? `^(${plain}|${rich})$` : `^(${plain})$`,
  );
  return candidates.some((key) => chords.test(key));
};
