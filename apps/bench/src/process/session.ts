import { spawn } from "@lydell/node-pty";

const PATIENCE_MILLISECONDS = 60_000;

/** A program on a pseudo-terminal. Times are milliseconds since it was started. */
export interface Session {
  type(text: string): void;
  /** The time at which it has written some text. */
  until(text: string): Promise<number>;
  untilExit(): Promise<number>;
  close(): Promise<unknown>;
}

/** No emulator draws the output, since that would take a share of the processor from the program. */
export function openSession(command: string, args: string[]): Session {
  // With this set, Node reads certificates as it starts, which would flatter a ratio to `node -e 0`.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const start = performance.now();
  const child = spawn(command, args, { name: "xterm-256color", cols: 80, rows: 24, env });
  const exited = new Promise<number>((resolve) => child.onExit(() => resolve(performance.now() - start)));
  let output = "";
  let onOutput: (() => void) | undefined;
  child.onData((data) => {
    output += data;
    onOutput?.();
  });
  return {
    type: (text) => child.write(text),
    until: (text) =>
      new Promise((resolve, reject) => {
        const fail = (): void =>
          reject(new Error(`${command} never wrote "${text}":\n${output.slice(-500)}`));
        setTimeout(fail, PATIENCE_MILLISECONDS).unref();
        exited.then(fail);
        onOutput = () => output.includes(text) && resolve(performance.now() - start);
        onOutput();
      }),
    untilExit: () => exited,
    close() {
      child.kill("SIGKILL");
      return exited;
    },
  };
}
