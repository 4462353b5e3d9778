const STOPS = ".?!";

/** What may stand between a full stop and the space after it. */
const CLOSERS = ")]'\"";

const SMALL_A = 97;
const CAPITAL = /\p{Lu}/u;

/**
 * Follows the text to tell whether a sentence has just ended. As in TeX, one ends at a full stop, question mark
 * or exclamation mark that does not follow a capital letter, which would make it an abbreviation.
 */
export class Sentence {
  hasEnded = false;
  /** The last character other than a stop or a closer. */
  private last = "";

  /** Takes the next piece of a word. With `hasPlainStops`, it ends no sentence. */
  read(piece: string, hasPlainStops: boolean): void {
    let hasStop = false;
    let end = piece.length;
    for (; end > 0; end--) {
      const character = piece.charAt(end - 1);
      if (STOPS.includes(character)) hasStop = true;
      else if (!CLOSERS.includes(character)) break;
    }
    if (end > 0) this.last = piece.charAt(end - 1);
    if (hasStop) this.hasEnded = !hasPlainStops && !CAPITAL.test(this.last);
    else if (end > 0) this.hasEnded = false;
  }

  /** Takes a whole word, which lies between `start` and `end`. */
  readWord(text: string, start: number, end: number, hasPlainStops: boolean): void {
    this.hasEnded = false;
    this.last = "";
    // Most words end in a small letter, and no stop or closer comes after `a`.
    if (text.charCodeAt(end - 1) < SMALL_A) this.read(text.slice(start, end), hasPlainStops);
  }

  /** Lets the next stop end a sentence even after a capital, as after `@code{FOO}` or a space. */
  allowEnd(): void {
    this.last = "";
  }
}
