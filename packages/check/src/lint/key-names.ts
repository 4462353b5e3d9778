import { KeySyntaxError, parseKeys } from "@keybook/core";
import type { Catalogue, Piece } from "@keybook/markup/internal";
import { diagnosticAt, namedKeys, readTyped } from "@keybook/markup/internal";
import type { Kbd, Key } from "@keybook/texinfo";
import type { Finding } from "../report/types.js";

/** Keys that keyboards have, though applications are seldom told of them. */
const UNBINDABLE = /^((caps|num|scr|scroll) ?lock|break|compose|fn|sys ?rq)$/i;

/** What the parser of keys finds wrong with some text, and its guess, if that is more than adding brackets. */
function faultOf(text: string): { reason: string; guess: string | undefined } | undefined {
  try {
    parseKeys(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof KeySyntaxError)) throw error;
    return {
      reason: error.reason,
      guess: error.suggestion?.startsWith("<") || text.length < 5 ? undefined : error.suggestion,
    };
  }
}

/** The text of a piece that is meant as a key but is none. Other typed text is not meant as one. */
function suspect(piece: Piece): string | undefined {
  if (piece.type === "cap")
    return piece.isModifier || UNBINDABLE.test(piece.written) ? undefined : piece.written;
  if (piece.type === "held") {
    const [name] = piece.children;
    return name?.type === "text" ? name.value : undefined;
  }
  if (piece.type !== "text" || piece.value.length > 40) return undefined;
  const bracketed = /^<([a-z][\w-]+)>$/i.exec(piece.value)?.[1];
  if (bracketed) return faultOf(bracketed)?.guess ? bracketed : undefined;
  const [, first] = /^([a-z]+)[-+]\w[\w+-]*$/i.exec(piece.value) ?? [];
  if (!first) return undefined;
  const isHeld = namedKeys(`${piece.value.slice(0, first.length + 1)}x`) !== undefined;
  if (isHeld)
    return /^[A-Z]|\+/.test(piece.value) && !/^[CM]-[-\d]+$/.test(piece.value) ? piece.value : undefined;
  const fault = /^[A-Z]|\+/.test(piece.value) ? faultOf(piece.value) : undefined;
  return fault?.guess && fault.reason.startsWith("Unknown modifier") ? piece.value : undefined;
}

/** Reports names that are no key, unless the keymap binds a key of that name. */
export function unknownNames(markup: readonly (Kbd | Key)[], file: string, catalogue?: Catalogue): Finding[] {
  return markup.flatMap((node) =>
    readTyped(node).flatMap((piece) => {
      const name = suspect(piece);
      const fault = name === undefined || catalogue?.bindsName(name) ? undefined : faultOf(name);
      if (!fault) return [];
      const reason = piece.type === "text" ? fault.reason : `Unknown key "${name}"`;
      const message = reason + (fault.guess ? `; did you mean "${fault.guess}"?` : "");
      return { diagnostic: diagnosticAt(node, file, "warning", "unknown-key", message) };
    }),
  );
}
