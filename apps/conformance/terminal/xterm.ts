import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const env = { ...process.env, LC_ALL: "C.UTF-8", DISPLAY: "" };

/** Runs an X server of its own for the tests of a file. */
export function useDisplay(): void {
  let server: ReturnType<typeof spawn>;
  beforeAll(async () => {
    const flags = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "800x600x24"];
    server = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
    const [number] = await once(server.stdout, "data");
    env.DISPLAY = `:${String(number).trim()}`;
  });
  afterAll(() => void server.kill());
}

const x = (program: string, ...args: string[]) => execFileSync(program, args, { env });

/** Runs a command in xterm. What it writes is recorded by `script`, which passes all bytes on unchanged. */
export function inXterm(command: string[], layout = "us") {
  const folder = mkdtempSync(join(tmpdir(), "keybook-xterm-"));
  const log = join(folder, "log");
  writeFileSync(log, "");
  x("setxkbmap", layout);
  const quoted = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const args = ["-geometry", "80x24+0+0", "-e", "script", "-qfc", `exec ${quoted}`, log];
  const xterm = spawn("xterm", args, {
    cwd,
    env: { ...env, SHELL: "/bin/sh", XDG_CONFIG_HOME: folder },
    stdio: "ignore",
  });
  const exited = once(xterm, "exit");
  onTestFinished(async () => {
    xterm.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  });
  // The first line repeats the command.
  const output = () => readFileSync(log, "utf8").replace(/^Script started[\s\S]*?\]\n/, "");
  return {
    exited,
    output,
    waitFor: (text: string | RegExp) =>
      vi.waitFor(() => expect(output()).toMatch(text), { timeout: 60_000, interval: 50 }),
    /** Presses keys, by xdotool's names. With no window manager, they go to the window under the pointer. */
    press(...keys: string[]) {
      x("xdotool", "search", "--sync", "--onlyvisible", "--class", "xterm", "mousemove", "50", "50");
      x("xdotool", "key", ...keys);
    },
  };
}

/** The command for a script that has `@keybook/terminal` as `kb`, and `keymap`. */
export const node = (source: string): string[] => [
  process.execPath,
  "--input-type=module",
  "-e",
  `import * as kb from "@keybook/terminal"; import { keymap } from "@keybook/keymap"; ${source}`,
];
