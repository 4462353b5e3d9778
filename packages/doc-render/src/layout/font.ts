import type { Ink } from "./sheet.js";

/** What holds for running text. The commands around it add to this. */
export interface Font extends Ink {
  /** Dashes and quotation marks stay as they are written. */
  isCode: boolean;
  /** It is plain that this is code, so `@code` within it needs no quotation marks. */
  isQuoted: boolean;
  isUpperCase: boolean;
  /** No line breaks at its spaces. */
  isUnbroken: boolean;
  /** Its spaces count as characters, as in `@verb`. */
  isLiteral: boolean;
  /** Its full stops end no sentence. */
  hasPlainStops: boolean;
  /** It also stands elsewhere, as a title does in a menu, so its marks and footnotes are left out. */
  isCopy: boolean;
  /** It names a node, or an index entry, and code in it has no quotation marks. */
  isName: boolean;
}

export const PLAIN_FONT: Font = {
  style: undefined,
  link: undefined,
  isCode: false,
  isQuoted: false,
  isUpperCase: false,
  isUnbroken: false,
  isLiteral: false,
  hasPlainStops: false,
  isCopy: false,
  isName: false,
};

/** What `@example` and a definition's heading make of their text. */
export const CODE: Partial<Font> = { isCode: true, isQuoted: true, hasPlainStops: true };

/** A font with some changes. Naming each field is several times as fast as spreading objects of many shapes. */
export function changed(font: Font, changes: Partial<Font>): Font {
  return {
    style: changes.style ?? font.style,
    link: changes.link ?? font.link,
    isCode: changes.isCode ?? font.isCode,
    isQuoted: changes.isQuoted ?? font.isQuoted,
    isUpperCase: changes.isUpperCase ?? font.isUpperCase,
    isUnbroken: changes.isUnbroken ?? font.isUnbroken,
    isLiteral: changes.isLiteral ?? font.isLiteral,
    hasPlainStops: changes.hasPlainStops ?? font.hasPlainStops,
    isCopy: changes.isCopy ?? font.isCopy,
    isName: changes.isName ?? font.isName,
  };
}
