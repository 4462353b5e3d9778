import type { ListedKey } from "@keybook/check";
import stringWidth from "string-width";
import { paint, printable } from "../terminal/print.js";

const GUTTER = 8;

/** The line of a key with the key underlined, cut to the terminal's width around it. */
export function excerptOf(
  { line, column, endColumn, text }: ListedKey,
  source: string,
  columns: number,
): string {
  const whole = (source.replace(/^\ufeff/, "").split(/\r\n?|\n/, line)[line - 1] ?? "").replaceAll("\t", " ");
  const end = Math.min(whole.length, (endColumn ?? column + text.length) - 1);
  const key = printable(whole.slice(column - 1, end));
  const squeeze = (part: string): string[] => [...printable(part.replace(/ {2,}/g, " "))];
  const [before, after] = [
    squeeze(whole.slice(0, column - 1).trimStart()),
    squeeze(whole.slice(end).trimEnd()),
  ];
  const room = Math.max(20, columns - GUTTER - 3 - stringWidth(key));
  const fit = (characters: string[], width: number): string[] => {
    let used = 0;
    const count = characters.findIndex((character) => {
      used += stringWidth(character);
      return used > width;
    });
    return count < 0 ? characters : [...characters.slice(0, Math.max(0, count - 1)), "…"];
  };
  const left = fit(before.reverse(), Math.max(room >> 1, room - after.length))
    .reverse()
    .join("");
  const right = fit(after, room - stringWidth(left)).join("");
  const margin = (label: string): string => paint("dim", `${label.padStart(GUTTER - 3)} | `);
  const marks = paint("red", "^".repeat(Math.max(1, stringWidth(key))));
  return `${margin(String(line))}${left}${paint("bold", key)}${right}\n${margin("")}${" ".repeat(stringWidth(left))}${marks}\n`;
}
