import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** This process's group, and the group that has its terminal. */
function groups(): string[] {
  if (process.platform === "linux") {
    // The fields follow the program's name, which may hold anything.
    const [, , own = "", , , foreground = ""] = readFileSync("/proc/self/stat", "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return [own, foreground];
  }
  // Loaded here, since it would slow the start of every program.
  const children: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
  const fields = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];
  return children.execFileSync("ps", fields, { encoding: "utf8" }).trim().split(/\s+/);
}

/** Whether a shell has given the terminal to another job. Node has no `tcgetpgrp`, so the system is asked. */
export function isInBackground(): boolean {
  try {
    const [own, foreground] = groups();
    return Number(foreground) > 0 && foreground !== own;
  } catch {
    return false;
  }
}
