import { expect, test } from "vitest";
import { check, fileOf, MODAL, messages, NOTES, reports, rows } from "./check-support.js";

test("the keys beneath an item's label are for that label, each on its platform", () => {
  const list = (mac: string) =>
    `- Save note:\n  - **Ctrl+S**\n  - \`macOS\` **${mac}**\n- Export as PDF:\n  - **Ctrl+E**\n`;
  expect(check(list("⌘ S"), "markdown", { keymap: NOTES })).toMatchObject({
    keys: { seen: 3, checked: 3 },
    diagnostics: [],
  });
  expect(reports(list("⌘ E"), NOTES)).toEqual(["3 wrong-key"]);
  expect(reports(list("⌃ S"), NOTES)).toEqual(["3 wrong-key"]);
});

test("a label says nothing of the keys beneath it that have words of their own", () => {
  expect(reports("- Save note:\n  - `Ctrl+E` exports it first\n", NOTES)).toEqual([]);
});

test("the columns First and Then hold one sequence", () => {
  const table = (key: string) =>
    rows(
      "First | Then | Action",
      "`Ctrl+Alt+N` | `T` | Insert a table",
      `\`Ctrl+Alt+N\` | \`${key}\` | \`demo.insertLink\``,
    );
  expect(check(table("L"), "markdown", { keymap: NOTES })).toMatchObject({
    keys: { seen: 2, checked: 2 },
    diagnostics: [],
  });
  expect(reports(table("P"), NOTES)).toEqual(["4 wrong-key"]);
});

test("a triangle is an arrow key", () => {
  expect(check("`Alt+▼` (`demo.nextHeading`)", "markdown", { keymap: NOTES })).toMatchObject({
    keys: { checked: 1 },
    diagnostics: [],
  });
});

const ROWS = ["h | Move left", "l | Move right", "d | Trash the file", "Ctrl+S | Save the file"];

test("a key that was copied from another row is reported, though no command fits its words", () => {
  expect(messages(rows("Key | Does", ...ROWS, "h | Begin anew"), "markdown", { keymap: MODAL })).toEqual([
    "h runs move_left, as another row says, but this text seems to describe something else",
  ]);
  const twoUses = fileOf(
    { h: "move_left", l: "move_right", d: "trash_file", "C-s": "save_file" },
    { menu: { bindings: { h: "restart" } } },
  );
  expect(reports(rows("Key | Does", ...ROWS, "h | Begin anew"), twoUses)).toEqual([]);
});

const MORE_ROWS = [
  "e | Edit the file",
  "g g | Go to the top",
  "g e | Go to the bottom",
  "g d | Go to the definition",
  "PageUp | Page up",
  "PageDown | Page down",
];

test("on a page whose keys hold, an instruction is held to its words", () => {
  const page = (key: string) =>
    `${rows("Key | Does", ...ROWS, ...MORE_ROWS)}\n## More\n\nUse \`${key}\` to expand the selection.`;
  expect(reports(page("Alt+o"), MODAL)).toEqual([]);
  expect(reports(page("D"), MODAL)).toEqual(["16 wrong-key"]);
  expect(reports(page("Y"), MODAL)).toEqual(["16 unbound-key"]);
  expect(reports("Use `Y` to expand the selection.", MODAL)).toEqual([]);
});

test("the mode in which a key works does not describe it", () => {
  const keymap = fileOf({ i: "insert_mode", "C-w": "kill_word" });
  const { list } = check("In insert mode, press <kbd>i</kbd>.", "markdown", { keymap, list: true });
  expect(list).toMatchObject([{ verdict: "unchecked" }]);
});
