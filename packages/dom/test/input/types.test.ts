import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const program = `import { bindKeys, type KeyHandler } from "@keybook/dom";
import { type Keymap, keymap } from "@keybook/keymap";

const [save, open] = [() => {}, () => {}];
const plain = keymap({ "Mod+S": "save", "C-x C-f": { command: "open" }, a: null });
const named = keymap<"save" | "open">({ "Mod+S": "save" });
const loaded: Keymap = keymap();

bindKeys(window, plain, { save, open });
bindKeys(window, named, { save, open: (event, { command }) => event.repeat && command.length });
bindKeys(document.body, [loaded, plain], { save, open, other: save });
bindKeys(window, [keymap({ a: "save" }), keymap({ b: "open" })], { save, open });
bindKeys(window, () => named, { save, open });
bindKeys(window, plain, { save, open: (event, { keys }) => event.repeat && keys.length });
bindKeys(window, plain, Object.fromEntries([["save", save]]) as Readonly<Record<string, KeyHandler>>);

bindKeys(window, keymap({ "Mod+S": "svae" }), { save });
bindKeys(window, [plain, keymap({ a: { command: "svae" } })], { save, open });
bindKeys(window, plain, { svae: save, open });
bindKeys(window, () => plain, { svae: save, open });
bindKeys(window, named, { save, open, svae: save });
`;

test("the lines with a mistyped command, and no others, fail to compile", () => {
  const folder = mkdtempSync(join(tmpdir(), "keybook-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/@keybook"), { recursive: true });
  for (const [name, path] of Object.entries({ dom: "../..", keymap: "../../node_modules/@keybook/keymap" })) {
    symlinkSync(
      fileURLToPath(new URL(path, import.meta.url)),
      join(folder, "node_modules/@keybook", name),
      "junction",
    );
  }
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
}, 120_000);
