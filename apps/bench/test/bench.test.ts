import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { commandNames } from "../dist/inputs/command-names.js";
import { generateManual, mainFileOf } from "../dist/inputs/manual.js";
import { manualFiles } from "../dist/inputs/manual-files.js";
import { KEYBOOK } from "../dist/process/run.js";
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

test("the generated manual has as many nodes as asked, and passes the check against its keymap", async () => {
  const scratch = mkdtempSync(join(tmpdir(), "keybook-bench-test-"));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const { manual, keymap = "" } = generateManual(scratch, 60);
  expect(mainFileOf(dirname(manual))).toBe(manual);
  expect([...manualFiles(60)]).toEqual([...manualFiles(60)]);
  const sources = [...manualFiles(60)].map(([, text]) => text).join("");
  expect(sources.match(/^@node (?!Top$|Index$)/gm)).toHaveLength(60);
  const args = [KEYBOOK, "check", manual, "--keymap", keymap, "--format", "json"];
  const { claims, diagnostics } = JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout);
  expect(diagnostics).toEqual([]);
  expect(claims.checked).toBeGreaterThan(50);
}, 120_000);

test("a manual is taken as a bare argument, and a missing makeinfo is said plainly", () => {
  const scratch = mkdtempSync(join(tmpdir(), "keybook-bench-test-"));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const { manual } = generateManual(scratch, 5);
  const { status, stdout } = spawnSync(process.execPath, [main, "build", "serve", manual], {
    encoding: "utf8",
    env: { PATH: scratch },
  });
  expect(stdout).toMatch(
    /makeinfo is not installed[\s\S]*\| build +\| [\d.]+ m?s[\s\S]*\| peak memory \| \d+ MB/,
  );
  expect(stdout).toMatch(/\| until the page is new \| [\d.]+ m?s +\| [\d.]+ m?s \([\d.]+×\)/);
  expect(status).toBe(0);
}, 180_000);
