import { applyFixes, checkDocuments } from "@keybook/check";
import { describe, expect, test } from "vitest";
import { LAYOUTS } from "./catalogue-layouts.js";
import { fileOf, fixed } from "./check-support.js";

const COMMANDS = [
  ["Ctrl+S", "demo.saveNote", "Save Note"],
  ["Ctrl+Shift+D", "demo.duplicateNote", "Duplicate Note"],
  ["Ctrl+E", "demo.exportPdf", "Export as PDF"],
  ["Ctrl+B", "demo.toggleBold", "Toggle Bold"],
  ["Ctrl+Alt+T", "demo.insertTable", "Insert Table"],
  ["Alt+Down", "demo.nextHeading", "Next Heading"],
  ["Alt+Up", "demo.previousHeading", "Previous Heading"],
  ["F2", "demo.renameNote", "Rename Note"],
];
const rowsWith = (exportKey: string) =>
  COMMANDS.map(([key, id, title], index) => ({
    key: id === "demo.exportPdf" ? exportKey : key,
    id,
    title,
    words: `${title.toLowerCase()} in the editor`,
    index,
  }));
const keymapWith = (exportKey: string) => ({
  ...fileOf(
    Object.fromEntries(rowsWith(exportKey).map(({ key, id }) => [key.replace("Ctrl", "Mod"), id])),
    {},
    Object.fromEntries(COMMANDS.map(([, id, title]) => [id, { title }])),
  ),
  notation: "pc",
  partial: true,
});
const [KEYMAP, MOVED] = [keymapWith("Ctrl+E"), keymapWith("Ctrl+Alt+P")];

describe.each(Object.entries(LAYOUTS))("%s", (name, layout) => {
  const page = (exportKey: string) => `Intro\n\n${layout(rowsWith(exportKey))}\n`;
  const check = (text: string, options = {}) =>
    checkDocuments([{ path: `keys.${name.split(":")[0]}`, text }], { keymap: KEYMAP, ...options });
  /** The lines that are reported, and those that give the key for export. */
  function expectReports(text: string, options = {}) {
    const others = page("Ctrl+Shift+Q").split("\n");
    const own = text.split("\n").flatMap((line, index) => (line === others[index] ? [] : index + 1));
    expect([...new Set(check(text, options).diagnostics.map(({ line }) => line))]).toEqual(own);
  }

  test("holds when it is right, and has the line of an unbound, wrong or moved key reported", () => {
    const { keys, diagnostics } = check(page("Ctrl+E"));
    expect(diagnostics).toEqual([]);
    expect(keys.checked).toBeGreaterThanOrEqual(7);
    expectReports(page("Ctrl+Y"));
    expectReports(page("Ctrl+B"));
    expectReports(page("Ctrl+E"), { keymap: MOVED, previous: KEYMAP });
  });

  test("is right after any fix of a moved key", () => {
    const text = page("Ctrl+E");
    const { fixes, diagnostics } = check(text, { keymap: MOVED, previous: KEYMAP });
    const after = check(applyFixes(text, fixes), { keymap: MOVED, previous: KEYMAP });
    expect(after.diagnostics).toHaveLength(diagnostics.length - fixes.length);
  });
});

test.each([
  ["| Shortcut (Win / Mac) | Does |\n|-|-|\n| Ctrl+E / Cmd+E | Export as PDF |", "Ctrl+Alt+P / Cmd+Option+P"],
  ["`CTRL+E` (`demo.exportPdf`)", "`CTRL+ALT+P`"],
])("the fix of %j is %s", (text, keys) => {
  expect(fixed(text, "markdown", { keymap: MOVED, previous: KEYMAP })).toContain(keys);
});

test("an example of binding a key as it was is not stale", () => {
  const text = 'To get the old key back:\n\n```json\n{ "key": "ctrl+e", "command": "demo.exportPdf" }\n```\n';
  expect(checkDocuments([{ path: "a.md", text }], { keymap: MOVED, previous: KEYMAP }).diagnostics).toEqual(
    [],
  );
});

test.each([
  ["a list of operators", "- `!` at the start of the next heading\n- `-1`: save the note\n"],
  ["a key under a general heading", "## Usage\n\nShortcut: `Ctrl+Q`\n"],
  ["a key under a version", "## 1.2.0\n\nShortcut: `Ctrl+Q`\n"],
  [
    "a title in bold",
    "| Key | Does |\n|-|-|\n| **Save Note** `Ctrl+S` | Saves |\n| `Ctrl+B` | Bold |\n| `F2` | Rename |",
  ],
])("%s is not reported", (_, text) => {
  expect(checkDocuments([{ path: "a.md", text }], { keymap: KEYMAP }).diagnostics).toEqual([]);
});
