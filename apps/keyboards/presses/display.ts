import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { promisify } from "node:util";

/** A virtual X display with a window manager, on which keys are pressed as a keyboard would press them. */
export interface Display {
  /** Runs a program to its end. */
  run(command: string, args: readonly string[]): Promise<unknown>;
  /** Starts a program, which lasts until the display is closed. */
  start(command: string, args: readonly string[]): void;
  /** What the programs have written to standard error. */
  errors(): string;
  close(): Promise<void>;
}

/** Each program leads a process group, so that what it has started ends with it. */
async function end(child: ChildProcess): Promise<void> {
  if (!child.pid || child.exitCode !== null || child.signalCode !== null) return;
  process.kill(-child.pid, "SIGKILL");
  await once(child, "exit");
}

/** `home` is an empty folder, so that nobody's settings are read or changed. */
export async function openDisplay(home: string): Promise<Display> {
  // The server picks a free number, and writes it when it is ready. `-r` turns key repeat off, since a busy
  // machine may be slow to release a key.
  const flags = "-displayfd 3 -screen 0 1000x700x24 -noreset -nolisten tcp -r".split(" ");
  // It stays in our process group: if the tests are interrupted it ends, and its clients with it.
  const server = spawn("Xvfb", flags, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  const failure = once(server, "exit").then(() => Promise.reject(new Error("Xvfb did not start")));
  const [number] = await Promise.race([once(server.stdio[3] as Readable, "data"), failure]);
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String(number).trim()}`,
    LANG: "C.UTF-8",
    NO_AT_BRIDGE: "1",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const children: ChildProcess[] = [];
  let errors = "";
  const display: Display = {
    run: (command, args) => promisify(execFile)(command, args, { env }),
    start(command, args) {
      const child = spawn(command, args, { env, stdio: ["ignore", "ignore", "pipe"], detached: true });
      child.stderr.on("data", (text) => (errors += text));
      child.on("error", (error) => (errors += `${error.message}\n`));
      children.push(child);
    },
    errors: () => errors,
    async close() {
      await Promise.all(children.map(end));
      if (server.kill()) await once(server, "exit");
    },
  };
  display.start("openbox", []);
  return display;
}
