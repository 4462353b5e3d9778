import type { Piece } from "@keybook/markup/internal";
import type { Kbd, Key, Style } from "@keybook/texinfo";
import { isCodeStyle, smarten } from "../../content/punctuation.js";
import { escapeText, serialize } from "../serialize.js";
import type { State } from "../state.js";
import { isQuotedStyle, STYLES } from "../style-tags.js";
import { write, writeCode } from "./nodes.js";

const SPECIAL = /[<&`']|--/;

/** What stands before and after the content of each style. */
const WRAPPERS: ReadonlyMap<string, { start: string; end: string; isCode: boolean }> = new Map(
  [...STYLES].map(([command, [tagName, className]]) => {
    const [open, close] = isQuotedStyle(command) ? "‘’" : ["", ""];
    // Unlike `+`, `join` makes one flat string, which is then copied in one step wherever it stands.
    const start = [open, "<", tagName, className ? ` class="${className}"` : "", ">"].join("");
    return [command, { start, end: ["</", tagName, ">", close].join(""), isCode: isCodeStyle(command) }];
  }),
);

export function text(value: string, smart: boolean): string {
  return SPECIAL.test(value) ? escapeText(smart ? smarten(value) : value) : value;
}

export function style({ command, children }: Style, state: State): string {
  const wrapper = WRAPPERS.get(command);
  if (!wrapper) return write(children, state);
  const { start, end, isCode } = wrapper;
  return (
    start + (isCode || command === "r" ? writeCode(children, state, isCode) : write(children, state)) + end
  );
}

function readsAlikeEverywhere(piece: Piece): boolean {
  return piece.type === "held" ? piece.children.every(({ type }) => type === "text") : piece.type !== "node";
}

export function keys(node: Kbd | Key, state: State): string {
  const { speller, keyMarkup } = state.renderer;
  const pieces = speller.read(node);
  const known = keyMarkup.get(pieces);
  if (known !== undefined) return known;
  const html = serialize(state.all([node]));
  if (pieces.every(readsAlikeEverywhere)) keyMarkup.set(pieces, html);
  return html;
}
