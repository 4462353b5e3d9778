import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
const FLAGS = "--noEmit --strict --pretty false --target es2022 --module nodenext".split(" ");

/** Places are written as `FILE:LINE`. */
export interface Compiled {
  readonly errors: string[];
  /** The lines of the program that hold the mistake. */
  readonly mistyped: string[];
  /** What the compiler printed. */
  readonly output: string;
}

/** Compiles a user's program against our built packages, to see that it fails just where it says `mistake`. */
export function compileMistyped(program: string, mistake: string, flags: readonly string[] = []): Compiled {
  const folder = mkdtempSync(join(tmpdir(), "keybook-types-"));
  try {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packages, join(folder, "node_modules/@keybook"), "junction");
    writeFileSync(join(folder, "program.mts"), program);
    const args = [tsc, ...FLAGS, ...flags, "program.mts"];
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return {
      errors: [...stdout.matchAll(/^(.*)\((\d+),\d+\): error/gm)].map(([, file, line]) => `${file}:${line}`),
      mistyped: program
        .split("\n")
        .flatMap((line, index) => (line.includes(mistake) ? `program.mts:${index + 1}` : [])),
      output: stdout,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
