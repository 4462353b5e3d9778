import type { CommandLoop, Message } from "@keybook/commands";
import { formatKeys } from "@keybook/core";
import { wrapText } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { type Line, type Style, styled } from "../draw/style.js";

export const messageStyle = (message: Message | undefined): Style =>
  message?.type === "error" ? { color: "red" } : {};

/** The prompt of a read or a prefix with the keys so far, or else the last message. Always at least one line. */
export function echoLines(loop: CommandLoop, { columns, rows }: Size): Line[] {
  const { prefixKeys, pending, prompt = "", message, reading } = loop.getSnapshot();
  const keys = [...prefixKeys, ...pending];
  const typed = keys.length ? `${formatKeys(keys, loop.options.notation, loop.options)}-` : "";
  const waiting = reading ? prompt + typed : [typed, prompt].filter(Boolean).join(" ");
  const text = reading && message ? `${waiting} [${message.text}]` : (message?.text ?? waiting);
  const lines = wrapText(text, columns).map((line) => styled(line, messageStyle(message)));
  if (lines.length <= rows || rows < 2) return lines.slice(0, rows);
  return [...lines.slice(0, rows - 1), [{ text: `… ${lines.length - rows + 1} more lines`, dim: true }]];
}
