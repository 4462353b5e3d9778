import { fileURLToPath } from "node:url";
import { lineWidth } from "@keybook/terminal";
import { spawnTerminal, type TerminalOptions, type TestTerminal } from "@keybook/testing";
import { expect, onTestFinished } from "vitest";

export const cwd: string = fileURLToPath(new URL("..", import.meta.url));

export function start(command: string, args: string[], options: TerminalOptions = {}): TestTerminal {
  const terminal = spawnTerminal(command, args, { cwd, ...options });
  onTestFinished(() => terminal.kill("SIGKILL"));
  return terminal;
}

/** Node's arguments for a script that has the package as `kb`, and `keymap`. */
export const scriptArguments = (source: string): string[] => [
  "--input-type=module",
  "-e",
  `import * as kb from "@keybook/terminal"; import { keymap } from "@keybook/keymap"; ${source}`,
];

export const run = (source: string, options?: TerminalOptions): TestTerminal =>
  start(process.execPath, scriptArguments(source), options);

export function expectRestored({ emulator, output }: TestTerminal): void {
  expect(emulator.buffer.active.type).toBe("normal");
  expect(emulator.modes).toMatchObject({
    bracketedPasteMode: false,
    mouseTrackingMode: "none",
    sendFocusMode: false,
    wraparoundMode: true,
  });
  const count = (sequence: string): number => output().split(sequence).length;
  expect(count("\x1b[<u")).toBe(count("\x1b[>5u"));
  expect(count("\x1b[>4m")).toBe(count("\x1b[>4;2m"));
  expect(output().lastIndexOf("\x1b[?25h")).toBeGreaterThanOrEqual(output().lastIndexOf("\x1b[?25l"));
}

/** The cell at which `text` starts on the screen. */
export function find(terminal: TestTerminal, text: string): { x: number; y: number } {
  const rows = terminal.screen().split("\n");
  const y = rows.findIndex((row) => row.includes(text));
  if (y < 0) throw new Error(`No ${text} on the screen:\n${terminal.screen()}`);
  return { x: lineWidth(rows[y]?.split(text)[0] ?? ""), y };
}

export const mouse = (code: number, { x, y }: { x: number; y: number }, final = "M"): string =>
  `\x1b[<${code};${x + 1};${y + 1}${final}`;

export function click(terminal: TestTerminal, text: string, button = 0): void {
  const at = find(terminal, text);
  terminal.type(mouse(button, at) + mouse(button, at, "m"));
}
