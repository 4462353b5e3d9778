import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { slow } from "./helpers.js";

const program = `import { keymap, keyReader, lookup, setRange, substituteCommand, whereIs } from "@keybook/keymap";
import { keymapFile, keymapOverrides } from "@keybook/keymap/file";

const commands = { save() {}, open() {} };
type Name = keyof typeof commands;

const keys = keymap<Name>({ "Mod+S": "save", "C-x C-f": { command: "open" }, a: null });
const found = lookup(keys, "Mod+S");
if (found.type === "command") commands[found.command]();
const read = keyReader(keys).feed([]);
if (read.type === "command") commands[read.command]();
[[]].map(keyReader(keys).feed).map(({ type }) => type);
const layer = keymapOverrides(keymapFile({ keys })).layer(keys);
keymap({ a: "anything" }).set("b", "else");

keymap<Name>({ "Mod+S": "svae" });
keymap<Name>({ "Mod+S": { command: "svae" } });
keys.set("a", "svae");
keys.whereIs("svae");
whereIs([keys], "svae");
setRange(keys, "a", "z", "svae");
substituteCommand(keys, "save", "svae");
layer.whereIs("svae");
`;

test("the lines with a mistyped command, and no others, fail to compile", slow, () => {
  const folder = mkdtempSync(join(tmpdir(), "keybook-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/@keybook"), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL("..", import.meta.url)),
    join(folder, "node_modules/@keybook/keymap"),
    "junction",
  );
  writeFileSync(join(folder, "program.mts"), program);

  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const flags = "--noEmit --strict --pretty false --target es2022 --module nodenext program.mts".split(" ");
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags], { cwd: folder, encoding: "utf8" });
  const faults = [...stdout.matchAll(/^(.*)\((\d+),\d+\): error/gm)].map(
    ([, file, line]) => `${file}:${line}`,
  );
  const mistyped = program
    .split("\n")
    .flatMap((line, index) => (line.includes("svae") ? `program.mts:${index + 1}` : []));
  expect(faults, stdout).toEqual(mistyped);
});
