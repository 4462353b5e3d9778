import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

// Checks the published Emacs manual, which is under the folder given, against the keymaps of Emacs 30.2.

interface Report {
  claims: { found: number; checked: number };
  diagnostics: { file: string; line: number; rule: string }[];
}

/** Model-labelled, by reading the manual beside the keymaps. */
const KNOWN_ERRORS = [
  "building.texi:329",
  "building.texi:330",
  "cal-xtra.texi:284",
  "cal-xtra.texi:287",
  "kmacro.texi:501",
  "kmacro.texi:513",
  "package.texi:151",
  "package.texi:279",
];

const shared = process.argv[2] ?? "../shared";
const keybook = fileURLToPath(new URL("../../../packages/cli/bin/keybook.js", import.meta.url));
const manual = join(shared, "manuals/emacs/emacs.texi");
const keymap = join(shared, "keymaps/emacs-30.2.json");
const { stdout } = spawnSync(
  process.execPath,
  [keybook, "check", manual, "--keymap", keymap, "--format", "json"],
  { maxBuffer: 2 ** 28 },
);
const { claims, diagnostics }: Report = JSON.parse(String(stdout));
const wrong = diagnostics.map(({ file, line }) => `${basename(file)}:${line}`);

console.log(`${claims.checked} of ${claims.found} claims checked; wrong keys: ${wrong.join(" ")}`);
assert(claims.checked >= 1800, "Fewer than 1,800 claims were checked");
assert(wrong.length <= KNOWN_ERRORS.length + 5, "More than 5 other keys were reported");
for (const place of KNOWN_ERRORS) assert(wrong.includes(place), `The error at ${place} was not found`);
