import { compileMistyped } from "@keybook/testing";
import { expect, test } from "vitest";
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
  const { errors, mistyped, output } = compileMistyped(program, "svae");
  expect(errors, output).toEqual(mistyped);
});
