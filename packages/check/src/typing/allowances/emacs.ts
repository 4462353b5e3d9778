import type { Key } from "@keybook/core";
import type { Bindings } from "../bindings.js";
import type { Written } from "./types.js";

/** Whether the keymaps are those of Emacs, or of a program that follows it. */
export function isEmacsLike(bindings: Bindings): boolean {
  const { notation } = bindings.catalogue.file;
  return notation ? /^(emacs|naked|info|texinfo)/.test(notation) : bindings.at(["M-x" as Key]).length > 0;
}

export const isWrittenForEmacs = ({ strokes }: Written): boolean =>
  strokes.every((stroke) => stroke.type !== "key" || (stroke.manner !== "plus" && stroke.manner !== "glyph"));
