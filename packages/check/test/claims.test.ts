import { checkKeys } from "@keybook/check";
import { keymap } from "@keybook/keymap";
import { parseTexinfo } from "@keybook/texinfo";
import { describe, expect, test } from "vitest";
import { APP, check, fileOf, messages, type Syntax } from "./check-support.js";

const table = (items: string): string => `@table @kbd\n${items}\n@end table\n`;

describe.each<[Syntax, string]>([
  ["texinfo", "Type @kbd{KEY} (@code{save})."],
  ["texinfo", "The @w{@kbd{KEY}}@: command\n(@code{save}, with no argument)."],
  ["texinfo", "@kbd{KEY} runs the command @code{save}."],
  ["texinfo", "The @code{save} command is bound to @kbd{KEY}."],
  ["texinfo", "Use @code{save} (@kbd{KEY})."],
  ["texinfo", "Type @kbd{KEY} to keep your work (@code{save})."],
  ["texinfo", "Type @samp{KEY} (@code{save})."],
  ["texinfo", "A.@footnote{@kbd{KEY} (@code{save})}"],
  ["texinfo", "@copying\n@kbd{KEY} (@code{save})\n@end copying\n"],
  ["texinfo", table("@item KEY\n@kindex C-z\nKeep the file (@code{save}).")],
  ["texinfo", table("@item KEY\nRun @code{save}.")],
  ["texinfo", table("@item KEY @r{(@code{save})}\nKeep the file.")],
  ["texinfo", table("@item KEY\nKeep what was opened with @kbd{C-x C-f} (@code{save}).")],
  ["texinfo", "@table @code\n@item KEY @var{name} @key{RET}\nKeep it (@code{save}).\n@end table\n"],
  ["texinfo", "@table @asis\n@item @kbd{KEY} (@code{save})\nUnlike this (@code{open}).\n@end table\n"],
  ["texinfo", "@deffn Command save\n(@kbd{KEY}) Keep the file.\n@end deffn\n"],
  ["texinfo", "@multitable {a} {b}\n@item @kbd{KEY} @tab @code{save}\n@end multitable\n"],
  ["markdown", "Press <kbd>KEY</kbd> (`save`)."],
  ["markdown", "- @kbd{KEY}: keeps the file (`save`)"],
  ["markdown", "- **@kbd{KEY}** — `save`"],
  ["markdown", "- `save`: @kbd{KEY}, which keeps the file"],
  ["markdown", "- @kbd{KEY} keeps the file. Runs `save`."],
  ["markdown", "Press @kbd{KEY} to run `save`."],
  ["markdown", "When you are done, `KEY` runs `save`."],
  ["markdown", "To run `save`, press `KEY`."],
  ["markdown", "Press KEY (`save`) to go on."],
  ["markdown", "Choose **Save file** (`KEY`)."],
  ["markdown", "Choose **Save file**, `KEY`, to go on."],
  ["markdown", "- Save file: `KEY`"],
  ["markdown", "- Save file [KEY]"],
  ["markdown", "- Save file:\n  - **KEY**"],
  ["markdown", "- `save` (Save file): keeps your work (bound to `KEY` by default)"],
  ["markdown", "- `save`: keeps your work. Default: `KEY`"],
  ["markdown", "Use `save` (or `KEY`) now and then."],
  ["markdown", "There is a key for `save`, `KEY` by default."],
  ["markdown", 'Press `KEY`, or right-click and select "Save file".'],
  ["markdown", "Run **Save file** from the palette, or press `KEY`."],
  ["markdown", "| A | B |\n|-|-|\n| KEY | save |"],
  ["markdown", "| A | B |\n|-|-|\n| Windows/Linux: @kbd{KEY} | `save` |"],
  ["markdown", "1. Keep the file (`save`): `KEY`"],
  ["markdown", "| Command | Key | When |\n|-|-|-|\n| `save` | @kbd{KEY} | `open` |"],
  ["markdown", "| Shortcut | Does |\n|-|-|\n| `KEY` | Keeps the file (`save`) |"],
  ["markdown", "| Key | Action |\n|-|-|\n| @kbd{KEY} | Save file |"],
])("in %s, %j", (syntax, source) => {
  test("holds for the right key", () => {
    const { claims, diagnostics, list } = check(source.replace("KEY", "C-x C-s"), syntax, { list: true });
    expect(list?.filter(({ text }) => text.startsWith("C-x C-s"))).toMatchObject([
      { verdict: "holds", reason: "it runs save" },
    ]);
    expect([claims.found - claims.checked, diagnostics]).toEqual([0, []]);
  });

  test("fails for another", () => {
    expect(messages(source.replace("KEY", "C-q"), syntax)).toEqual([
      "C-q runs quote, not save, whose key is C-x C-s",
    ]);
  });
});

test.each([
  ["C-x C-f", "visit"],
  ["C-x C-f", "list-open"],
  ["S-@key{TAB}", "outdent"],
  ["C-@key{RET}", "send"],
  ["@key{ESC} @{", "back"],
  ["@key{PageDown}", "scroll"],
  ["next", "scroll"],
  ["C-_", "undo"],
  ["C-u C-x C-s", "save"],
  ["C-u - 12 C-x C-s", "save"],
  ["M-5 C-x C-s", "save"],
  ["C-u @var{n} d", "delete"],
  ["C-x C-f notes.txt @key{RET}", "open"],
  ["C-q C-j", "quote"],
  ["C-x 4 f", "open-beside"],
  ["gg", "top"],
  ["@key{F9}", "save"],
])("%s runs %s", (key, command) => {
  expect(check(`@kbd{${key}} (@code{${command}})`)).toMatchObject({
    claims: { checked: 1 },
    diagnostics: [],
  });
});

test.each([
  ["D", "delete", "D runs delete-all in list, not delete, whose key is d"],
  ["C-x", "save", "C-x is a prefix key, and does not run save, whose key is C-x C-s"],
  ["C-z", "undo", "C-z is unbound, and does not run undo, whose keys are C-/, C-x u"],
  ["C-p", "print", "C-p is unbound, and does not run print, which has no key"],
  ["C-u C-q", "save", "C-q runs quote, not save, whose key is C-x C-s"],
  ["f 2", "open-beside", "f 2 is unbound, and does not run open-beside, whose key is C-x 4 f"],
])("%s does not run %s", (key, command, message) => {
  expect(check(`\nSee @kbd{${key}} (@code{${command}})`).diagnostics).toEqual([
    { file: "input.texi", line: 2, column: 5, severity: "error", rule: "wrong-key", message },
  ]);
});

test.each([
  ["@kbd{C-z} (@code{other})", 1],
  ["@kbd{C-x @var{key}} (@code{save})", 1],
  ["@kbd{M-x save} (@code{save})", 0],
  ["If @kbd{C-z} is bound to @code{save}, it saves.", 0],
  [table("@item C-z\nLike @code{save}, but faster."), 0],
])("%j is not checked", (source, found) => {
  expect(check(source)).toMatchObject({ claims: { found, checked: 0 }, diagnostics: [] });
});

test("without a keymap, claims are only counted", () => {
  expect(check("@kbd{C-z} (@code{save})", "texinfo", { keymap: undefined }).claims).toEqual({
    found: 1,
    checked: 0,
  });
});

test("alternatives are each checked, and lists go in order", () => {
  expect(messages("@kbd{C-z} or @kbd{C-/} (@code{undo})")).toHaveLength(1);
  expect(messages("After @kbd{C-q}, @kbd{C-/} (@code{undo})")).toEqual([]);
  expect(messages(table("@item C-/\n@itemx C-z\nUndo (@code{undo})."))).toHaveLength(1);
  expect(messages("@kbd{d} and @kbd{D} (@code{delete} and @code{delete-all})")).toEqual([]);
  expect(messages("@kbd{D} and @kbd{d} (@code{delete} and @code{delete-all})")).toHaveLength(2);
  expect(messages("@kbd{C-y} or @kbd{C-z} (@code{undo})")).toEqual([
    expect.stringMatching(/^C-y .*; C-z does not/),
  ]);
});

test("an item may end in a claim about another key", () => {
  expect(messages(table("@item C-z\nThe opposite of @kbd{C-/} (@code{undo})."))).toEqual([]);
});

test.each<[Syntax, string[]]>([
  ["texinfo", ["@chapter A", "@section B", "@chapter C", "@kbd{C-x C-f} (@code{open})"]],
  ["markdown", ["## A", "### B", "## C", "@kbd{C-x C-f} (`open`)"]],
])("in %s, @keymap holds to the end of its section", (syntax, [first, inner, next, claim]) => {
  const source = [first, claim, "@keymap{list}", claim, inner, claim, next, claim].join("\n\n");
  const { diagnostics } = check(source, syntax);
  expect(diagnostics.map(({ line }) => line)).toEqual([7, 11]);
  expect(diagnostics[0]?.message).toBe("C-x C-f runs list-open in list, not open, which has no key there");
});

test("a map in scope shuts out the others", () => {
  expect(messages("@keymap{global}\n@kbd{d} (@code{delete})")).toHaveLength(1);
});

test("a table gives a PC's and a Mac's keys", () => {
  const source = (mac: string): string =>
    `| Command | Windows | Mac |\n|-|-|-|\n| \`palette\` | <kbd>Ctrl</kbd>+<kbd>Shift</kbd>+<kbd>P</kbd> | <kbd>${mac}</kbd> |`;
  expect(check(source("⇧⌘P"), "markdown", { keymap: APP })).toMatchObject({
    claims: { checked: 2 },
    diagnostics: [],
  });
  expect(messages(source("⌘S"), "markdown", { keymap: APP })).toEqual([
    "⌘S runs file.save, not palette, whose key is ⇧⌘P",
  ]);
});

test.each([
  "<kbd>Ctrl</kbd>+<kbd>K</kbd> <kbd>Ctrl</kbd>+<kbd>W</kbd> (`close`)",
  "<kbd>Ctrl+K</kbd> then <kbd>Ctrl+W</kbd> (`close`)",
  "<kbd>J</kbd> (`down`)",
  "@key{Ctrl}+@key{S} (`file.save`)",
])("%s is one key sequence", (source) => {
  expect(check(source, "markdown", { keymap: APP })).toMatchObject({
    claims: { checked: 1 },
    diagnostics: [],
  });
});

test("pairs side by side in a row are kept apart", () => {
  const source = "| Key | Command | Key | Command |\n|-|-|-|-|\n| `d` | `delete` | `D` | `delete-all` |";
  expect(check(source, "markdown")).toMatchObject({ claims: { checked: 2 }, diagnostics: [] });
});

test("a condition does not hide a binding, even one that throws", () => {
  const when = (): boolean => {
    throw new Error("No document");
  };
  const map = keymap({ "C-a": { command: "one", when }, "C-b": { command: "two", when: () => false } });
  const manual = parseTexinfo("@kbd{C-a} (@code{one}) @kbd{C-b} (@code{two})");
  expect(checkKeys(manual, { keymap: map })).toMatchObject({ claims: { checked: 2 }, diagnostics: [] });
});

test("swapping two commands in the keymap reports both", () => {
  const source = "@kbd{C-a} (@code{one}), @kbd{C-b} (@code{two}), @kbd{C-c} (@code{three})";
  expect(
    messages(source, "texinfo", { keymap: fileOf({ "C-a": "two", "C-b": "one", "C-c": "three" }) }),
  ).toEqual(["C-a runs two, not one, whose key is C-b", "C-b runs one, not two, whose key is C-a"]);
});

test("a line break parts two keys", () => {
  const source = "|a|b|\n|-|-|\n|<kbd>Ctrl+S</kbd><br><kbd>⌘S</kbd>|`file.save`|";
  expect(check(source, "markdown", { keymap: APP })).toMatchObject({
    claims: { checked: 2 },
    diagnostics: [],
  });
});

test("a PC's keymap cannot judge a Mac's keys", () => {
  expect(check("<kbd>⌘S</kbd> (`save`)", "markdown")).toMatchObject({
    claims: { found: 1, checked: 0 },
    diagnostics: [],
  });
});

test("a key with two commands in two maps is checked for each", () => {
  const source = table("@item d\nIn a list, delete (@code{delete}); otherwise save (@code{save}).");
  expect(messages(source)).toEqual(["d runs delete in list, not save, whose key is C-x C-s"]);
});

test("a sequence of one map is not taken for a key of another with input", () => {
  const keymap = fileOf({}, { a: { bindings: { "t w": "mark" } }, b: { bindings: { t: "week" } } });
  expect(messages("@kbd{t w} (@code{week})", "texinfo", { keymap })).toHaveLength(1);
  expect(messages("@kbd{t 3} (@code{week})", "texinfo", { keymap })).toEqual([]);
});

test("in Emacs, a command may read more keys, and a word in capitals is no sequence", () => {
  const keymap = fileOf(
    { "M-x": "run", I: "inverse", F: "floor", "C-x *": "dispatch" },
    { menu: { bindings: { g: "grab" } } },
    { ceiling: {} },
  );
  const source =
    "@kbd{I F} (@code{ceiling}), @kbd{C-x * g} (@code{grab}), @kbd{INV 7} (@code{floor}), @samp{f2(x)}";
  expect(check(source, "texinfo", { keymap })).toMatchObject({
    keys: { seen: 2, checked: 0 },
    diagnostics: [],
  });
});

test("a report says when only the start of the key runs another command", () => {
  expect(messages("@kbd{C-q C-s} (@code{save})")).toEqual([
    "C-q C-s starts with C-q, which runs quote, and does not run save, whose key is C-x C-s",
  ]);
});
