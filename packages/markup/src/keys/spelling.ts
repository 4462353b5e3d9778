import {
  formatKeyTokens,
  joinKey,
  type Key,
  type Notation,
  type NotationName,
  resolveMod,
  speakKeys,
} from "@keybook/core";
import { remembering } from "../remember.js";
import { asTyped, type HeldPiece, type KeyPiece, type StrokePiece } from "./pieces.js";
import { styleOf } from "./style.js";

/**
 * How a manual spells its keys: in a notation; `written`, as the author typed each; or `untranslated`, in which
 * keys written the Emacs way get Emacs's spelling and all others stay as written.
 */
export type ManualNotation = NotationName | Notation | "written" | "untranslated";

/** How one stroke is shown. For modifiers that are held with something else, it is of the modifiers alone. */
export interface Spelling {
  text: string;
  /** What a screen reader should say. */
  spoken: string;
  isAsWritten: boolean;
}

/** The key of a piece, with `Mod` resolved if it is for one platform. Held modifiers get a stand-in key. */
export function keyOf(piece: KeyPiece | HeldPiece): Key {
  const key = piece.type === "key" ? piece.key : joinKey(piece.modifiers, "0");
  return piece.keyboard ? resolveMod(key, piece.keyboard === "mac" ? "mac" : undefined) : key;
}

function tableOf(notation: NotationName | Notation) {
  return {
    text: remembering((key: Key) => formatKeyTokens([key], notation)[0]?.text ?? key),
    spoken: remembering((key: Key) => speakKeys([key], notation)),
    modifiers: remembering((key: Key) => {
      const tokens = formatKeyTokens([key], notation)[0]?.tokens ?? [];
      const name = tokens.findIndex(({ type }) => type === "key");
      return tokens.slice(0, name).reduce((all, token) => (token.text === "<" ? all : all + token.text), "");
    }),
  };
}

/** Spells strokes in one notation. */
export interface StrokeSpeller {
  spell(piece: StrokePiece): Spelling;
  /** The text of the modifiers of a key, such as `Ctrl+Alt+`. */
  modifiersOf(key: Key): string;
}

export function strokeSpeller(notation: ManualNotation): StrokeSpeller {
  // `texinfo` is source markup, which no reader should see.
  const isWritten = notation === "written" || notation === "texinfo";
  const usual = tableOf(isWritten || notation === "untranslated" ? "emacs" : notation);
  const platforms = { mac: tableOf("mac"), pc: tableOf("pc") };
  const namesPlatform =
    typeof notation === "string" ? notation === "pc" || notation === "mac" : notation.capitals;

  function spell(piece: StrokePiece): Spelling {
    const typed = asTyped(piece);
    if (piece.type === "cap") {
      const text = isWritten || piece.isFixed ? typed : piece.label;
      return { text, spoken: text, isAsWritten: false };
    }
    const isAsWritten =
      isWritten || piece.isFixed || (notation === "untranslated" && styleOf(piece) !== "emacs");
    if (isAsWritten) {
      // Words speak for themselves, but a screen reader does not know the Mac's glyphs.
      const hasGlyphs = piece.type === "key" && typed !== piece.key && /[^ -~]/.test(typed);
      return { text: typed, spoken: hasGlyphs ? platforms.mac.spoken(piece.key) : typed, isAsWritten };
    }
    const table = piece.keyboard && namesPlatform ? platforms[piece.keyboard] : usual;
    const key = keyOf(piece);
    const text = piece.type === "key" ? table.text(key) : table.modifiers(key);
    return { text, spoken: piece.type === "key" ? table.spoken(key) : text, isAsWritten };
  }

  return { spell, modifiersOf: usual.modifiers };
}
