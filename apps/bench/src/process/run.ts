import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import type { Result } from "../report.js";

const POLL_MILLISECONDS = 50;
const REPORT_PEAK = fileURLToPath(new URL("report-peak.cjs", import.meta.url));

export const KEYBOOK: string = join(
  dirname(createRequire(import.meta.url).resolve("keybook/package.json")),
  "bin/keybook.js",
);

/** What one turn of a contender cost. */
export interface Run {
  readonly milliseconds: number;
  readonly peakBytes: number | undefined;
  readonly outputBytes?: number;
}

/** The most memory that a running process has held, where the system tells. */
export function peakOf(pid: number | undefined): number | undefined {
  try {
    return (
      Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024 || undefined
    );
  } catch {
    return undefined;
  }
}

/** Times a process from its start to its end. It throws unless the exit code is one of `codes`. */
export async function runProgram(
  program: string,
  args: readonly string[],
  codes: number[] = [0],
): Promise<Run> {
  const start = performance.now();
  const child = spawn(program, args, { stdio: ["ignore", "ignore", "pipe", "pipe"] });
  let polled: number | undefined;
  const poller = setInterval(() => {
    polled = peakOf(child.pid) ?? polled;
  }, POLL_MILLISECONDS);
  const [[code], errors, kilobytes] = await Promise.all([
    once(child, "exit"),
    text(child.stdio[2] as Readable),
    text(child.stdio[3] as Readable),
  ]).finally(() => clearInterval(poller));
  const milliseconds = performance.now() - start;
  if (!codes.includes(code)) throw new Error(`${program} ${args.join(" ")} failed:\n${errors.slice(-2000)}`);
  return { milliseconds, peakBytes: kilobytes ? Number(kilobytes) * 1024 : polled };
}

/** `runProgram` for Node, which reports its own peak memory. */
export function runNode(args: readonly string[], codes: number[] = [0]): Promise<Run> {
  return runProgram(process.execPath, ["--require", REPORT_PEAK, ...args], codes);
}

/** Runs a program that makes `folder`, and then measures and removes the folder. */
export async function writing(folder: string, run: () => Promise<Run>): Promise<Run> {
  const cost = await run();
  const outputBytes = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => statSync(join(folder, name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  rmSync(folder, { recursive: true });
  return { ...cost, outputBytes };
}

/** A full build into a new folder under `scratch`. Errors in the manual do not stop it. */
export function buildSite(scratch: string, manual: string, flags: readonly string[] = []): Promise<Run> {
  const site = join(scratch, "site");
  return writing(site, () => runNode([KEYBOOK, "build", manual, "-o", site, "--force", ...flags], [0, 1]));
}

/** Runs the contenders turn about, so that a busy spell on the machine falls on them all. */
export async function takeTurns(
  row: string,
  rounds: number,
  contenders: Readonly<Record<string, () => Promise<Run>>>,
): Promise<Result[]> {
  const entrants = Object.entries(contenders).map(([name, run]) => ({ name, run, runs: [] as Run[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, runs } of entrants) runs.push(await run());
  }
  return entrants.map(({ name, runs }) => ({
    contender: name,
    samples: new Map([[row, runs.map(({ milliseconds }) => milliseconds)]]),
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes ?? 0)) || undefined,
    outputBytes: runs[0]?.outputBytes,
  }));
}
