import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { commandNames } from "../dist/inputs/command-names.js";
import { formatTable } from "../dist/report.js";

test("the report gives medians, and each peer's ratio to ours", () => {
  const table = formatTable([
    { contender: "ours", samples: new Map([["work", [9, 1, 2]]]), peakBytes: 50e6 },
    { contender: "peer", samples: new Map([["work", [4, 6]]]), peakBytes: 100e6 },
  ]);
  expect(table.split("\n").slice(2)).toEqual([
    "| work        | 2 ms  | 5 ms (2.5×)   |",
    "| peak memory | 50 MB | 100 MB (2.0×) |",
  ]);
});

test("generated names are distinct, and the same on every run", () => {
  expect(new Set(commandNames(1000)).size).toBe(1000);
  expect(commandNames(10)).toEqual(commandNames(10));
});

test("an unknown job is a wrong call, answered with the list of jobs", () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [main, "nothing"], { encoding: "utf8" });
  expect(status).toBe(2);
  expect(stderr).toMatch(/no job called "nothing"[\s\S]*Jobs: .*flex/);
}, 60_000);
