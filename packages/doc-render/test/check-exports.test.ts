import * as api from "@keybook/doc-render/check";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";

test("what moved to other packages is still exported", () => {
  expect(Object.keys(api).sort()).toEqual([
    "addCheatSheet",
    "applyFixes",
    "applyKeymap",
    "checkKeys",
    "keymapToMarkdown",
    "keymapToTexinfo",
  ]);
});

test("a parsed Markdown manual is checked, and fixed without its source", () => {
  const source = "# Keys\n\n| Key | Command |\n|-|-|\n| <kbd>Ctrl</kbd>+<kbd>Q</kbd> | `save` |\n";
  const { claims, fixes } = api.checkKeys(parseMarkdown(source), { keymap: keymap({ "Ctrl+S": "save" }) });
  expect(claims).toEqual({ found: 1, checked: 1 });
  expect(api.applyFixes(source, fixes)).toBe(source.replace("Q", "S"));
});
