import { errorCode, reasonOf } from "../errors.js";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Controls, and the marks that reorder a line or break it. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function visible(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20 || code === 0x7f) return `^${String.fromCharCode(code ^ 0x40)}`;
  return `\\u${code.toString(16).padStart(4, "0")}`;
}

/** Text from an input as one line that a terminal shows and does not obey: ESC becomes `^[`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, visible);
}

/** Whether a stream is a terminal that can redraw a line. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== "dumb";
}

/** Text for standard error, made printable, and coloured where colour is wanted. */
export function paint(colour: keyof typeof COLOURS, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isWanted = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : isInteractive(process.stderr);
  return isWanted && !NO_COLOR ? `\x1b[${COLOURS[colour]}m${printable(text)}\x1b[0m` : printable(text);
}

/** A reader that has gone, as `head` does, is no fault. */
function onWriteError(error: Error): void {
  if (errorCode(error) === "EPIPE") return;
  printError(`Cannot write to standard output: ${reasonOf(error)}`);
  process.exitCode = 1;
}

function write(data: string | Uint8Array): void {
  if (!process.stdout.listeners("error").includes(onWriteError)) process.stdout.on("error", onWriteError);
  process.stdout.write(data);
}

/** Writes to standard output. Of the control characters, only newlines and tabs pass. */
export function print(text: string): void {
  write(text.replace(/[^\P{Cc}\n\t]/gu, visible));
}

/** Writes a file's bytes to standard output. A terminal would obey the controls in them, so it gets them as text. */
export function printBytes(bytes: Uint8Array): void {
  if (process.stdout.isTTY) print(new TextDecoder().decode(bytes));
  else write(bytes);
}

/** Writes JSON text to standard output, with the controls that JSON allows in strings escaped too. */
export function printJson(json: string): void {
  print(json.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}

function ignore(): void {}

/** Writes to standard error text that is already printable. */
export function writeStatus(text: string): void {
  if (!process.stderr.listeners("error").includes(ignore)) process.stderr.on("error", ignore);
  process.stderr.write(text);
}

/** Reports an error that has no place in a file. */
export function printError(message: string): void {
  writeStatus(`keybook: ${paint("red", "error")}: ${printable(message)}\n`);
}

/** A number with commas. `toLocaleString` would first load its tables, which takes longer than a small check. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A number with its noun: "1 page", "1,024 pages". */
export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}
