import { keymap, ownBindings, setRange } from "@keybook/keymap";
import {
  keymapFile,
  keymapFileForPlatform,
  parseKeymapFile,
  stringifyKeymapFile,
} from "@keybook/keymap/file";
import { expect, test } from "vitest";

test("ownBindings lists what was written, and looks nothing up", () => {
  const windows = keymap({ f: "beside" });
  const when = () => expect.unreachable();
  const map = keymap(
    { "Mod+S": "save", "C-x 4": windows, "M-x": { command: "run", when }, "<remap> <a>": "b", q: null },
    { parents: [keymap({ p: "inherited" })] },
  );
  map.set("<menu-bar> <file>", { label: "File" });
  setRange(map, "0", "9", "digit");
  expect(ownBindings(map)).toEqual([
    { keys: ["Mod-s"], binding: { command: "save" } },
    { keys: ["C-x", "4"], binding: { keymap: windows } },
    { keys: ["M-x"], binding: { command: "run", when } },
    { keys: ["<remap>", "<a>"], binding: { command: "b" } },
    { keys: ["q"], binding: { command: null } },
    { keys: ["<menu-bar>", "<file>"], binding: { label: "File" } },
    { keys: ["0"], last: ["9"], binding: { command: "digit" } },
  ]);
});

test("platforms and partial are saved, and a platform chooses its maps", () => {
  const file = keymapFile(
    { apple: keymap({ "s-s": "save" }), global: keymap({ q: "quit" }) },
    { active: ["apple", "global"], platforms: { apple: ["mac"] }, partial: true },
  );
  const read = parseKeymapFile(stringifyKeymapFile(file));
  expect(read).toMatchObject({ partial: true, platforms: new Map([["apple", ["mac"]]]) });
  expect(keymapFileForPlatform(read, "mac").active).toEqual(["apple", "global"]);
  expect([...keymapFileForPlatform(read, "linux").keymaps.keys()]).toEqual(["global"]);
  expect(() => parseKeymapFile('{"version":1,"keymaps":{"a":{"platforms":["macos"]}}}')).toThrow(
    '1:43: Unknown platform "macos"; did you mean "mac"?',
  );
});
