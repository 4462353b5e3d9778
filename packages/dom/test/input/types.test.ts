import { compileMistyped } from "@keybook/testing";
import { expect, test } from "vitest";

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
  const { errors, mistyped, output } = compileMistyped(program, "svae");
  expect(errors, output).toEqual(mistyped);
}, 120_000);
