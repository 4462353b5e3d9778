import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

// Checks the published Emacs manual, which is under the folder given, against the keymaps of Emacs 30.2.

interface Report {
  claims: { found: number; checked: number };
  diagnostics: { file: string; line: number; rule: string }[];
}

const KNOWN_ERRORS = ["building.texi:329", "building.texi:330", "kmacro.texi:501"];

const shared = process.argv[2] ?? "../shared";
const keybook = fileURLToPath(new URL("../../../packages/cli/bin/keybook.js", import.meta.url));
const manual = join(shared, "manuals/emacs/emacs.texi");
const keymap = join(shared, "keymaps/emacs-30.2.json");
const { stdout } = spawnSync(process.execPath, [
  keybook,
  "check",
  manual,
  "--keymap",
  keymap,
  "--format",
  "json",
]);
const { claims, diagnostics }: Report = JSON.parse(String(stdout));
const wrong = diagnostics
  .filter(({ rule }) => rule === "wrong-key")
  .map(({ file, line }) => `${basename(file)}:${line}`);

console.log(`${claims.checked} of ${claims.found} claims checked; wrong keys: ${wrong.join(" ")}`);
assert(claims.checked >= 1250, "Fewer than 1,250 claims were checked");
assert(wrong.length <= 15, "More than 15 keys were reported");
for (const place of KNOWN_ERRORS) assert(wrong.includes(place), `The error at ${place} was not found`);
