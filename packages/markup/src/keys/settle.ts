// Many manuals use `@kbd` for commands, whose words may look like keys: `printenv HOME`, `DELETE FROM jobs`, `p x`.
// A word is first read on its own, and what is around it then decides here whether it really is a key.
import { chord, splitKey } from "@keybook/core";
import { isCharacter } from "./names.js";
import { asTyped, isStroke, type Piece, type StrokePiece } from "./pieces.js";

const isAsciiName = ({ written }: StrokePiece): boolean => /^(RET|TAB|SPC|ESC|DEL|LFD)$/.test(written);

/** Whether it is a `C-` or `M-` chord, which no command has among its words. */
const isEmacsChord = (piece: StrokePiece): boolean =>
  piece.type === "key" && /^(<|([ACHMSs]-)*)(C|M|Control|Meta)-./.test(piece.written);

/** Whether it is any chord but the likes of `s-a` and `A-1`, which may be names. */
const isChord = (piece: StrokePiece): boolean =>
  isEmacsChord(piece) ||
  (piece.type === "key" && splitKey(piece.key).modifiers.length > 0 && !/^[AHSs]-.$/u.test(piece.written));

const isBracketed = ({ written }: StrokePiece): boolean => /^<.+>$/.test(written);

const isOneCharacter = (piece: StrokePiece): boolean =>
  piece.type === "key" && isCharacter(piece.key) && isCharacter(piece.written);

/**
 * Decides which of the `bare` pieces, those that no `@key` marks, are keys.
 *
 * - With no typed text, all are. In an example, that holds only for markup that starts with a chord.
 * - Before the text, all are if one of them can be nothing but a key: `C-x b` in `C-x b notes`.
 * - After it, only `C-` and `M-` chords, Emacs's names such as `RET`, and Vim's `<CR>` are.
 *
 * Beside a `+` chord or a Mac glyph, a letter is the label on its key.
 */
export function settle(pieces: Piece[], bare: ReadonlySet<Piece>, isExample: boolean): Piece[] {
  const firstText = pieces.findIndex(({ type }) => type === "text");
  const leading = pieces.slice(0, firstText < 0 ? undefined : firstText).filter(isStroke);
  const isSurelyKey = (piece: StrokePiece): boolean =>
    !bare.has(piece) || isChord(piece) || isAsciiName(piece) || isBracketed(piece);
  const [first] = leading;
  const startsWithKeys = isExample
    ? first !== undefined && (isChord(first) || !bare.has(first))
    : firstText < 0 || leading.some(isSurelyKey);
  const keys = new Set(startsWithKeys ? leading : []);
  const staysKey = (piece: StrokePiece): boolean =>
    keys.has(piece) ||
    isEmacsChord(piece) ||
    (isExample && !startsWithKeys
      ? isChord(piece) && firstText < 0
      : isAsciiName(piece) || piece.written === "<CR>");
  const areLabels = pieces.some((piece) => piece.type === "key" && /[a-z]\+.|[⌃⌥⇧⌘]/i.test(piece.written));
  const settled = pieces.map((piece): Piece => {
    if (!isStroke(piece) || !bare.has(piece)) return piece;
    if (!staysKey(piece)) return { type: "text", value: asTyped(piece) };
    return areLabels && piece.type === "key" && isOneCharacter(piece)
      ? { ...piece, key: chord([], piece.key) }
      : piece;
  });
  // A space that only parted two keys has no place in text.
  const isText = (index: number): boolean => settled[index]?.type === "text";
  return settled.filter(
    (piece, index) =>
      !(piece.type === "space" && piece.isImplied && (isText(index - 1) || isText(index + 1))),
  );
}
