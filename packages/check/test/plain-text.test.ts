// Keys with little or no markup, and lists that are not marked as lists.
import { describe, expect, test } from "vitest";
import { check, fileOf, fixed, MODAL, messages, NOTES, reports } from "./check-support.js";

const seen = (source: string, keymap = MODAL) =>
  check(source, "markdown", { keymap, list: true }).list?.map(({ text }) => text);
const fenced = (...lines: string[]) => `\`\`\`\n${lines.join("\n")}\n\`\`\`\n`;

describe("columns", () => {
  const marks = fileOf({
    "m ]": "next_mark",
    "m [": "previous_mark",
    "m :": "preview",
    "d m =": "delete_mark",
  });

  test("a colon or an equals sign is a key where the other lines have none", () => {
    const block = fenced(
      "m]      Next",
      "m[      Previous",
      "m:      Preview",
      "dm=     Delete",
      "m[0-9]  Add",
    );
    expect(seen(block, marks)).toEqual(["m]", "m[", "m:", "dm=", "m[0-9]"]);
    expect(seen(fenced("h:  left", "l:  right", "d:  trash"))).toEqual(["h", "l", "d"]);
  });

  test("one space is enough after keys of one character, but prompts and bullets are no keys", () => {
    expect(seen(fenced("h move left", "l move right", "d trash the file"))).toEqual(["h", "l", "d"]);
    expect(seen(fenced("$ make", "$ make install", "- done", "- really"))).toEqual([]);
  });
});

describe("a paragraph is a list", () => {
  test.each([
    [
      "with a bullet of its own",
      "☐ `Ctrl+B`: toggle bold\n\n☐ `Ctrl+I`: toggle italic\n\n☐ KEY will save the note",
    ],
    [
      "of lines that start with keys",
      "`Ctrl+B` - bold  \n`Ctrl+I` - italic\n`Ctrl+E` - export\n`Alt+Up` - up\nKEY - save it",
    ],
    [
      "of lines that end in keys",
      "Bold: `Ctrl+B`<br>\nItalic: `Ctrl+I`\nExport: `Ctrl+E`\nUp: `Alt+Up`\nSave it: KEY",
    ],
  ])("%s", (_, text) => {
    expect(reports(text.replace("KEY", "`Ctrl+S`"), NOTES)).toEqual([]);
    expect(reports(text.replace("KEY", "`Ctrl+J`"), NOTES)).toEqual(["5 unbound-key"]);
  });
});

test.each([
  ["Press 'q' to leave, or the “?” key for help.", ["q", "?"]],
  ["Press F5, or use the F12 key.", ["F5", "F12"]],
  ["An F1 car has an 'x' on it.", []],
  ["Split with C-w v, or C-w a little later.", ["C-w v", "C-w"]],
  ["`ctl-x-map` is a name.", []],
  ["**Ctrl+, / F1**", ["Ctrl+,", "F1"]],
])("the keys in: %s", (text, keys) => {
  expect(seen(text)).toEqual(keys);
});

test("a sequence with no markup is fixed whole when it moves", () => {
  const keymap = fileOf({ "C-w s": "split_vertically" });
  expect(fixed("Split it vertically with C-w v.", "markdown", { keymap, previous: MODAL })).toBe(
    "Split it vertically with C-w s.",
  );
});

test("a fix never takes a letter of an entity for the key", () => {
  const [previous, keymap] = [fileOf({ p: "play" }), fileOf({ x: "play" })];
  expect(fixed("To play, hit 'p'.", "markdown", { keymap, previous })).toBe("To play, hit 'x'.");
  const text = "Rock &amp; roll: to play, hit 'p'.";
  expect(fixed(text, "markdown", { keymap, previous })).toBe(text);
});

test.each(["<Ctrl>s", "<Primary>S", "<Control>+s"])("%s is a chord, as GTK writes it", (key) => {
  expect(check(`\`${key}\` (\`save_file\`)`, "markdown", { keymap: MODAL })).toMatchObject({
    keys: { checked: 1 },
    diagnostics: [],
  });
});

test("a fix keeps GTK's spelling", () => {
  const keymap = fileOf({ "Ctrl+Shift+W": "close_tab" });
  expect(fixed("`<Ctrl>q` (`close_tab`)", "markdown", { keymap })).toBe("`<Ctrl><Shift>w` (`close_tab`)");
});

test.each([
  "The `Ctrl+E` shortcut will trigger the `demo.saveNote` command.",
  "The key binding of the **Save Note** command is `Ctrl+E`.",
  "There is also **Save Note**. This command is bound to `Ctrl+E`.",
])("a claim that is never fixed: %s", (text) => {
  expect(messages(text, "markdown", { keymap: NOTES })).toEqual([
    "Ctrl+E runs demo.exportNote, not demo.saveNote, whose key is Ctrl+S",
  ]);
  expect(fixed(text, "markdown", { keymap: NOTES })).toBe(text);
});

test("what a key will do instead is no claim", () => {
  expect(reports("Then `Ctrl+E` will run `demo.saveNote` instead.", NOTES)).toEqual([]);
});

test("an id in snake case needs no markup", () => {
  expect(messages("Note that save_file is bound to `Alt+o`.", "markdown", { keymap: MODAL })).toEqual([
    "Alt+o runs expand_selection, not save_file, whose key is Ctrl+s",
  ]);
});

test("a list of the names of keys does not move with them", () => {
  const [previous, keymap] = [fileOf({ F1: "help" }), fileOf({ F3: "help" })];
  expect(reports("- Function keys: `F1`, `F2`, etc.", keymap, "markdown", { previous })).toEqual([]);
  expect(reports("- Lost: `F1`", keymap, "markdown", { previous })).toEqual(["1 moved-key"]);
});

describe("tmux", () => {
  const script = `display-menu ${"Item x { run } ".repeat(30)}`.trim();
  const letters = [..."abcdefhijklmnopqrstuvw"].map((letter) => [`C-b ${letter}`, `do-${letter}`]);
  const keymap = fileOf(
    { ...Object.fromEntries(letters), "C-b <": script },
    { copy: { bindings: { "C-b": "cursor-left", SPC: "page-down" } } },
  );

  test("a key after the prefix is unbound, though a mode has a command on the prefix key", () => {
    expect(reports("- `prefix + a`: one\n- `prefix + y`: another", keymap)).toEqual(["2 unbound-key"]);
  });

  test("a long command is cut short in a report", () => {
    expect(messages("`prefix + <` (`do-a`)", "markdown", { keymap })[0]).toMatch(
      / runs display-menu .{60,70}…, not do-a/,
    );
  });
});

test.each([
  ["@node Top\n@top Hi\n\nSome text.\nThen type C-q (@code{save}).\n", 5, 11],
  ["@node Top\n@top Hi\n\n@table @asis\n@item C-q\nKeep it (@code{save}).\n@end table\n", 5, 7],
])("a chord with no markup in Texinfo is reported in its place: %j", (text, line, column) => {
  expect(check(text).diagnostics).toMatchObject([{ line, column, rule: "wrong-key" }]);
});
