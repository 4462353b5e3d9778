import { describe, expect, test } from "vitest";
import { check, fileOf, fixed, MODAL, messages, NOTES, reports, rows } from "./check-support.js";

const ROWS = [
  "Ctrl+S | Save the note",
  "Ctrl+B | Make the text bold",
  "Ctrl+I | Toggle italics",
  "Alt+Down | Go to the next heading",
  "Alt+Up | Go to the previous heading",
];
const table = (...more: string[]) => rows("Key | Does", ...ROWS, ...more);

test.each([
  "| `KEY` | Save note |",
  "| `KEY` | Demo: Save Note… |",
  "| `KEY` | demo.saveNote |",
  "| `KEY` | `saveNote` |",
  "| `KEY` | Keeps it (demo.saveNote) |",
])("%j names the command", (row) => {
  const source = (key: string) => rows("Key | Does") + row.replace("KEY", key);
  expect(check(source("Ctrl+S"), "markdown", { keymap: NOTES }).keys).toEqual({ seen: 1, checked: 1 });
  expect(messages(source("Ctrl+E"), "markdown", { keymap: NOTES })).toEqual([
    "Ctrl+E runs demo.exportNote, not demo.saveNote, whose key is Ctrl+S",
  ]);
});

test("rows that describe their commands are checked", () => {
  expect(check(table(), "markdown", { keymap: NOTES })).toMatchObject({
    keys: { seen: 5, checked: 5 },
    diagnostics: [],
  });
});

test("a row whose words fit another command is reported, and never fixed", () => {
  const source = table("Ctrl+E | Duplicate this note");
  expect(messages(source, "markdown", { keymap: NOTES })).toEqual([
    "Ctrl+E runs demo.exportNote, but the text seems to describe demo.duplicateNote, whose key is Ctrl+Shift+D",
  ]);
  expect(fixed(source, "markdown", { keymap: NOTES })).toBe(source);
});

test("two rows that have changed places are both reported", () => {
  const source = table().replace(/Down|Up/g, (name) => (name === "Up" ? "Down" : "Up"));
  expect(reports(source, NOTES)).toEqual(["6 wrong-key", "7 wrong-key"]);
});

test("words that fit nothing leave the key unchecked, with the reason", () => {
  expect(
    check(table("Ctrl+E | Send to a friend"), "markdown", { keymap: NOTES, list: true }).list?.at(-1),
  ).toMatchObject({
    verdict: "unchecked",
    reason: "it runs demo.exportNote, but the words beside it neither confirm nor contradict that",
  });
});

describe("an unbound key", () => {
  test("is reported beside words for one of the commands, or under the application's own prefix", () => {
    expect(reports(table("Ctrl+D | Duplicate the note"), NOTES)).toEqual(["8 unbound-key"]);
    expect(messages("Try `Ctrl+Alt+N X`.", "markdown", { keymap: NOTES })).toEqual([
      "Ctrl+Alt+N X is unbound",
    ]);
  });

  test("is reported among rows that are all bound, in any language", () => {
    const keys = ["h", "l", "d", "D", "e", "gg", "ge", "gd", "x"];
    expect(reports(rows("按键 | 说明", ...keys.map((key) => `\`${key}\` | 某个功能`)), MODAL)).toEqual([
      "11 unbound-key",
    ]);
  });

  test.each([
    table("Ctrl+Z | Undo"),
    "Open the settings with `Ctrl+,` or the shortcuts with `Ctrl+K Ctrl+S`.",
    "You could bind it to `Ctrl+Alt+N X`.",
  ])("may be the host's or the reader's in %j", (source) => expect(reports(source, NOTES)).toEqual([]));

  test("is not reported in a table that is about something else", () => {
    const source = rows(
      "Key | Does",
      "`Ctrl-n` | Next entry",
      "`Ctrl-p` | Previous entry",
      "`Ctrl-s` | Open below",
      "`Ctrl-t` | Toggle preview",
      "`PageUp` | Page up",
    );
    expect(reports(source, MODAL)).toEqual([]);
  });
});

test("another program's column is not held to the keymap", () => {
  const pairs = [
    "h | `Ctrl+B` | `move_left`",
    "l | `Ctrl+F` | `move_right`",
    "e | `Ctrl+O` | `edit_file`",
    "d | `Ctrl+D` | `trash_file`",
    "x | `Ctrl+K` | `erase_file`",
  ];
  expect(check(rows("Our key | In Emacs | Command", ...pairs), "markdown", { keymap: MODAL })).toMatchObject({
    keys: { seen: 10, checked: 5 },
    diagnostics: [{ line: 7, column: 3 }],
  });
});

test("keys under a prefix that the reader chooses are not judged, but one stray key is", () => {
  const keymap = fileOf({ "s-p f": "find", "s-p b": "switch" });
  expect(reports("`C-c p f` (`find`) and `C-c p b` (`switch`)", keymap)).toEqual([]);
  expect(reports("`C-c p f` (`find`) and `s-p b` (`switch`)", keymap)).toEqual(["1 wrong-key"]);
});

test("a platform's column must do what the others do", () => {
  const source = rows("Linux | macOS | Does", "Ctrl+E | Cmd+J | Senden");
  expect(messages(source, "markdown", { keymap: NOTES })).toEqual([
    "Cmd+J is unbound, but the text seems to describe demo.exportNote, whose key is Cmd+E",
  ]);
});

test("a command that has been renamed is reported, if the name has the keymap's prefix", () => {
  expect(messages("`Ctrl+S` (`demo.saveOld`)", "markdown", { keymap: NOTES })).toEqual([
    "Ctrl+S runs demo.saveNote, not demo.saveOld, which the keymap does not have",
  ]);
  expect(reports("`Ctrl+S` (`workbench.action.files.save`)", NOTES)).toEqual([]);
});

describe("with the previous keymap", () => {
  const previous = fileOf(
    { "Ctrl+S": "save", "Ctrl+O": "open", "g d": "definition" },
    { list: { bindings: { "Ctrl+O": "order_list" } } },
  );
  const now = (global: object) => fileOf(global, { list: { bindings: { "Ctrl+O": "order_list" } } });
  const keymap = now({ "Ctrl+W": "save", "Ctrl+P": "open", "g o": "definition" });

  test("a moved key is reported and fixed in any prose", () => {
    const source = "Speichern Sie mit Ctrl+S.\n\n按 `gd` 键。\n";
    expect(messages(source, "markdown", { keymap, previous })).toEqual([
      "Ctrl+S no longer runs save, whose key is now Ctrl+W",
      "gd no longer runs definition, whose key is now go",
    ]);
    expect(fixed(source, "markdown", { keymap, previous })).toContain("mit Ctrl+W.");
  });

  test("a key that has stayed in the map that the text is about is left", () => {
    expect(
      reports("Press `Ctrl+O` to order the list.\n\nPress `Ctrl+O` to open.", keymap, "markdown", {
        previous,
      }),
    ).toEqual(["3 moved-key"]);
  });

  test("keys that have changed places are fixed only where words tell which is meant, and only once", () => {
    const options = { keymap: now({ "Ctrl+S": "open", "Ctrl+O": "save" }), previous };
    const once = fixed("Press `Ctrl+S` to save.\n\nOder `Ctrl+S`.", "markdown", options);
    expect(once).toBe("Press `Ctrl+O` to save.\n\nOder `Ctrl+S`.");
    expect(reports(once, options.keymap, "markdown", options)).toEqual(["3 moved-key"]);
  });

  test("a command that is only renamed has not moved, and one that lost its key has", () => {
    expect(reports("Use `Ctrl+S`.", now({ "Ctrl+S": "store" }), "markdown", { previous })).toEqual([]);
    expect(messages("Use `Ctrl+S`.", "markdown", { keymap: now({ F1: "help" }), previous })).toEqual([
      "Ctrl+S no longer runs save, which has no key now",
    ]);
  });

  test("a key that has not moved counts as checked", () => {
    expect(check("Mit Ctrl+S.", "markdown", { keymap: previous, previous }).keys).toEqual({
      seen: 1,
      checked: 1,
    });
  });
});
