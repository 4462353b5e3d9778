import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const program = `import { bindKeys, type KeyHandler, type Terminal } from "@keybook/terminal";
import { type Keymap, keymap } from "@keybook/keymap";

declare const terminal: Terminal;
const [save, open] = [() => {}, () => {}];
const plain = keymap({ "Mod+S": "save", "C-x C-f": { command: "open" }, a: null });
const named = keymap<"save" | "open">({ "Mod+S": "save" });
const loaded: Keymap = keymap();

bindKeys(terminal, plain, { save, open });
bindKeys(terminal, named, { save, open: (event, { command }) => event.repeat && command.length });
bindKeys(terminal, [loaded, plain], { save, open, other: save });
bindKeys(terminal, [keymap({ a: "save" }), keymap({ b: "open" })], { save, open });
bindKeys(terminal, () => named, { save, open });
bindKeys(terminal, plain, { save, open: (event, { keys }) => event.repeat && keys.length });
bindKeys(terminal, plain, Object.fromEntries([["save", save]]) as Readonly<Record<string, KeyHandler>>);

bindKeys(terminal, keymap({ "Mod+S": "svae" }), { save });
bindKeys(terminal, [plain, keymap({ a: { command: "svae" } })], { save, open });
bindKeys(terminal, plain, { svae: save, open });
bindKeys(terminal, () => plain, { svae: save, open });
bindKeys(terminal, named, { save, open, svae: save });
`;

test("the lines with a mistyped command, and no others, fail to compile", () => {
  const folder = mkdtempSync(join(tmpdir(), "keybook-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/@keybook"), { recursive: true });
  for (const [name, path] of Object.entries({ terminal: "..", keymap: "../node_modules/@keybook/keymap" })) {
    symlinkSync(
      fileURLToPath(new URL(path, import.meta.url)),
      join(folder, "node_modules/@keybook", name),
      "junction",
    );
  }
  writeFileSync(join(folder, "program.mts"), program);

  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const flags =
    "--noEmit --strict --skipLibCheck --pretty false --target es2022 --module nodenext program.mts".split(
      " ",
    );
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags], { cwd: folder, encoding: "utf8" });
  const faults = [...stdout.matchAll(/^(.*)\((\d+),\d+\): error/gm)].map(
    ([, file, line]) => `${file}:${line}`,
  );
  const mistyped = program
    .split("\n")
    .flatMap((line, index) => (line.includes("svae") ? `program.mts:${index + 1}` : []));
  expect(faults, stdout).toEqual(mistyped);
}, 120_000);
