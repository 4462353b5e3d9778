import { spawnSync } from "node:child_process";

/** The version of the makeinfo that is installed, if one is. */
export function makeinfoVersion(): string | undefined {
  const { status, stdout } = spawnSync("makeinfo", ["--version"], { encoding: "utf8" });
  return status === 0 ? (/\d+(\.\d+)+/.exec(stdout)?.[0] ?? "") : undefined;
}
