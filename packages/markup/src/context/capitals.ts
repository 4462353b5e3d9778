import type { Kbd, Key } from "@keybook/texinfo";
import { addContext, contextOf } from "../keys/context.js";
import { textOf } from "../tree.js";
import type { Line } from "./line.js";

const EMACS_CHORD = /^<?([ACHMSs]-)+\S/;
const LABEL_CHORD =
  /\p{L}\p{L} ?[+-] ?\S|[⌃⌥⇧⌘]|^(ctrl|control|alt|option|shift|cmd|command|super|win|meta)$/iu;

const lettersIn = (text: string): string[] => text.split(" ").filter((word) => /^\p{L}$/u.test(word));

/**
 * Decides, for one page, whether a lone capital in HTML's `<kbd>` is the label on the key or the letter with Shift.
 * It is the label, unless it follows an Emacs chord, or the page or the keymap uses both cases of some letter.
 */
export class Capitals {
  private readonly letters = new Set<string>();
  private readonly undecided: (Kbd | Key)[] = [];
  private spellsShift = false;

  add({ mentions }: Line): void {
    let lead = "";
    for (const { node, before } of mentions) {
      const source = contextOf(node)?.source;
      if (source === undefined) continue;
      // The keys of one sequence may each have an element, and the first says how the rest are written.
      if (!lead || !/^\s*([+-]|,?\s*then)?\s*$/.test(before)) lead = source;
      this.spellsShift ||= /^(shift ?[+-] ?|⇧ ?\+? ?)\p{L}$/iu.test(source);
      const letters = lettersIn(source);
      if (LABEL_CHORD.test(lead) || LABEL_CHORD.test(source) || letters.length === 0) continue;
      const hasCapital = source !== textOf(node);
      if (EMACS_CHORD.test(lead)) {
        if (hasCapital) addContext(node, { isShifted: true });
        continue;
      }
      if (letters.length === source.split(" ").length) for (const letter of letters) this.letters.add(letter);
      if (hasCapital) this.undecided.push(node);
    }
  }

  /** Ends the page. One that writes Shift out has no need of capitals for it, whatever the keymap holds. */
  finish(keymapHasBothCases: boolean): void {
    if (this.undecided.length === 0) return;
    const hasBothCases = [...this.letters].some(
      (letter) => letter !== letter.toLowerCase() && this.letters.has(letter.toLowerCase()),
    );
    if (hasBothCases || (!this.spellsShift && keymapHasBothCases))
      for (const node of this.undecided) addContext(node, { isShifted: true });
  }
}
