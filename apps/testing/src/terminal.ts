import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import xterm, { type Terminal } from "@xterm/headless";

export interface TerminalOptions {
  /** Default: 80. */
  readonly columns?: number;
  /** Default: 24. */
  readonly rows?: number;
  readonly cwd?: string;
  /** Added to the environment. */
  readonly env?: Readonly<Record<string, string>>;
}

/** A program on a real pseudo-terminal, whose output xterm.js draws. */
export interface TestTerminal {
  /** For cells, the cursor and modes. */
  readonly emulator: Terminal;
  readonly pid: number;
  /** Settles when the program has ended and all of its output is drawn. */
  readonly exited: Promise<{ exitCode: number; signal?: number }>;
  /** Everything that the program wrote. */
  output(): string;
  /** The visible rows, without trailing blanks. */
  screen(): string;
  type(text: string): void;
  resize(columns: number, rows: number): void;
  /** Waits until the screen matches, and returns it. After 30 seconds it throws, showing the screen. */
  waitFor(expected: string | RegExp | ((screen: string) => boolean)): Promise<string>;
  kill(signal?: string): void;
}

export function spawnTerminal(command: string, args: string[], options: TerminalOptions = {}): TestTerminal {
  const { columns: cols = 80, rows = 24, cwd } = options;
  const { NO_COLOR: _no, FORCE_COLOR: _force, CI: _ci, ...inherited } = process.env;
  const env = { ...inherited, TERM: "xterm-256color", ...options.env };
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const child = spawn(command, args, { name: env.TERM, cols, rows, cwd, env });
  let output = "";
  let isRunning = true;
  child.onData((data) => {
    output += data;
    emulator.write(data);
  });
  // The emulator answers queries, as a terminal does.
  emulator.onData((reply) => isRunning && child.write(reply));

  function screen(): string {
    const buffer = emulator.buffer.active;
    const row = (_: unknown, index: number): string =>
      (buffer.getLine(buffer.baseY + index)?.translateToString(true) ?? "").trimEnd();
    return Array.from({ length: emulator.rows }, row).join("\n").trimEnd();
  }

  return {
    emulator,
    pid: child.pid,
    exited: new Promise((resolve) =>
      child.onExit((status) => {
        isRunning = false;
        emulator.write("", () => resolve(status));
      }),
    ),
    output: () => output,
    screen,
    type: (text) => child.write(text),
    resize(columns, newRows) {
      emulator.resize(columns, newRows);
      child.resize(columns, newRows);
    },
    async waitFor(expected) {
      const matches = (text: string): boolean => {
        if (typeof expected === "function") return expected(text);
        return typeof expected === "string" ? text.includes(expected) : expected.test(text);
      };
      for (const deadline = Date.now() + 30_000; !matches(screen()); await sleep(10)) {
        if (Date.now() > deadline) throw new Error(`The screen never matched ${expected}:\n${screen()}`);
      }
      return screen();
    },
    kill(signal) {
      if (isRunning) child.kill(signal);
    },
  };
}
