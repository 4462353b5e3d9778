import { compileMistyped } from "@keybook/testing";
import { expect, test } from "vitest";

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
  const { errors, mistyped, output } = compileMistyped(program, "svae", ["--skipLibCheck"]);
  expect(errors, output).toEqual(mistyped);
}, 120_000);
