import { formatKeys, type Keys, type NotationName } from "@keybook/core";
import type { Kbd, Key as KeyNode } from "@keybook/texinfo";
import { isCharacter } from "./names.js";
import { isStroke, type Keyboard, type Piece, type StrokePiece } from "./pieces.js";
import { readTyped } from "./read.js";
import { styleOf } from "./style.js";

/** Where key markup came from, if not from `@kbd` or `@key`. A node has it in `data.keyOrigin`. */
export interface KeyOrigin {
  /** For HTML's `<kbd>`, the text that the author typed. The node's content is that text made regular. */
  source?: string;
  /** For markup that was made from a keymap, its keys, and the notation that the application shows them in. */
  bound?: { keys: Keys; notation: NotationName | undefined };
}

/** What the text around key markup says of it. */
export interface Surroundings {
  /** Whether a lone capital in `source` is that letter with Shift, and not the label on the key. */
  isShifted?: boolean;
  isExample?: boolean;
  /** The platform that its column, heading or remark gives it to. */
  keyboard?: Keyboard;
  /** Whether another name for the same key stands beside it, so that one spelling would make nonsense. */
  hasTwin?: boolean;
}

/** All that the meaning of key markup depends on besides its content. */
export type KeyContext = KeyOrigin & Surroundings;

/** Rendering leaves a tree as it was, to anyone who compares or saves it. So its notes are in a hidden property. */
const SURROUNDINGS: unique symbol = Symbol.for("keybook.surroundings");

type Noted = (Kbd | KeyNode) & { data?: { keyOrigin?: KeyOrigin }; [SURROUNDINGS]?: Surroundings };

export function contextOf(node: Kbd | KeyNode): KeyContext | undefined {
  const { data, [SURROUNDINGS]: surroundings } = node as Noted;
  return surroundings ? { ...data?.keyOrigin, ...surroundings } : data?.keyOrigin;
}

export function setOrigin(node: Kbd, keyOrigin: KeyOrigin): void {
  node.data = Object.assign(node.data ?? {}, { keyOrigin });
}

export function addContext(node: Kbd | KeyNode, more: Surroundings): void {
  const value = { ...(node as Noted)[SURROUNDINGS], ...more };
  Reflect.defineProperty(node, SURROUNDINGS, { value, configurable: true });
}

/** A text that only equal contexts share, among markup with the same content. */
export const signatureOfContext = ({
  source,
  bound,
  isShifted,
  isExample,
  keyboard,
  hasTwin,
}: KeyContext): string =>
  `${bound && `b${bound.notation}`},${isShifted},${isExample},${keyboard},${hasTwin},${source?.length},${source}`;

const readText = (value: string): Piece[] => readTyped({ type: "kbd", children: [{ type: "text", value }] });

/** A keymap's keys need no reading. As written, they are what the application shows. */
function boundPieces({ keys, notation }: NonNullable<KeyContext["bound"]>): Piece[] {
  return keys.flatMap((key, index): Piece[] => {
    const isEmacs = (notation ?? "emacs") === "emacs" && !key.startsWith("Mod-");
    const source = isEmacs ? key : formatKeys([key], notation);
    const piece: Piece = { type: "key", key, written: key, source };
    return index > 0 ? [{ type: "space", value: " " }, piece] : [piece];
  });
}

/** Gives the strokes of HTML's `<kbd>` the spelling of its `source`. */
function withSource(pieces: Piece[], source: string): Piece[] {
  const typed = pieces.length === 1 ? [] : readText(source);
  return pieces.map((piece, index) => {
    if (!isStroke(piece)) return piece;
    if (pieces.length === 1) return { ...piece, source };
    const other = typed.length === pieces.length ? typed[index] : undefined;
    return other && isStroke(other) ? { ...piece, source: other.source ?? other.written } : piece;
  });
}

function placed(piece: StrokePiece, { keyboard, hasTwin, bound }: KeyContext): StrokePiece {
  if (hasTwin) return { ...piece, isFixed: true };
  if (!keyboard) return piece;
  const hasMod = piece.type === "key" && piece.key.startsWith("Mod-");
  const isPortable = bound || hasMod || (styleOf(piece) === "emacs" && !isCharacter(piece.written));
  return isPortable ? { ...piece, keyboard } : { ...piece, isFixed: true };
}

/** `readTyped`, with all that the node's context says. */
export function readInContext(node: Kbd | KeyNode): Piece[] {
  const context = contextOf(node);
  if (!context) return readTyped(node);
  const { bound, source, isShifted } = context;
  let pieces: Piece[];
  if (bound) pieces = boundPieces(bound);
  else if (source === undefined) pieces = readTyped(node, context);
  else pieces = isShifted ? readText(source) : withSource(readTyped(node), source);
  return pieces.map((piece) => (isStroke(piece) ? placed(piece, context) : piece));
}
