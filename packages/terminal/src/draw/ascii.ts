import type { Cell } from "./cells.js";

/** Each ASCII character, and those that it stands in for. */
const STAND_INS: Readonly<Record<string, string>> = {
  "-": "─–—−‐‑",
  "|": "│⊣",
  "+": "┌┐└┘├┤┬┴┼✔",
  "'": "‘’",
  '"': "“”",
  "*": "•∗★",
  ">": "▸❯→⇒↦»",
  "<": "←«",
  "^": "↑",
  v: "↓",
  x: "✖×",
  ".": "…·",
  "=": "≡",
  c: "©",
  " ": "\u00a0",
};

/** Whether the locale is UTF-8. With no locale at all, as in a container, the terminal is taken to be. */
export function hasUnicodeLocale(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG;
  return !locale || process.platform === "win32" || /utf-?8/i.test(locale);
}

/** A cell as ASCII of the same width: a look-alike, a letter without its accent, or question marks. */
export function inAscii(cell: Cell): Cell {
  if (/^[ -~]$/.test(cell.text)) return cell;
  const similar = Object.keys(STAND_INS).find((plain) => STAND_INS[plain]?.includes(cell.text));
  const plain = similar ?? /^[ -~]/.exec(cell.text.normalize("NFD"))?.[0] ?? "?";
  return { ...cell, text: plain.padEnd(cell.width, "?") };
}
