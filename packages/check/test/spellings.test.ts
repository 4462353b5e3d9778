import { describe, expect, test } from "vitest";
import { check, fileOf, fixed, MODAL, messages, NOTES, reports, rows } from "./check-support.js";

const verdicts = (source: string, keymap = MODAL) =>
  check(source, "markdown", { keymap, list: true }).list?.map(({ text, verdict }) => `${text} ${verdict}`);

test.each([
  ...[
    "ctrl+s",
    "Ctrl-s",
    "CtrlS",
    "Ctrl S",
    "Ctrl + S",
    "<C-s>",
    "<c-s>",
    "<ctrl+s>",
    "Strg+S",
    "Ctrl/Cmd+S",
  ].map((key) => [key, "save_file"]),
  ["gg", "goto_top"],
  ["g g", "goto_top"],
  ["3gg", "goto_top"],
  ["<n>gg", "goto_top"],
  ["<C-w>v", "split_vertically"],
  ["Ctrl-w v", "split_vertically"],
  ["A-o", "expand_selection"],
  ["<A-o>", "expand_selection"],
  ["Meta+o", "expand_selection"],
  ["Page Up", "page_up"],
  ["<pgup>", "page_up"],
])("%s runs %s", (key, command) => {
  expect(verdicts(rows("Key | Command", `\`${key}\` | \`${command}\``))).toEqual([`${key} holds`]);
  expect(verdicts(rows("Key | Command", `\`${key}\` | \`edit_file\``))).toEqual([`${key} wrong`]);
});

test("one span may hold several keys, a range, and a remark", () => {
  const keymap = fileOf({
    "<prior>": "scroll",
    "<next>": "scroll",
    j: "scroll",
    "C-<up>": "jump",
    "C-<down>": "jump",
    "M-1": "tab",
    "M-6": "tab",
  });
  const source = rows(
    "Key | Command",
    "`PageUp/PageDown` | `scroll`",
    "`j, <pgdown> (in a list)` | `scroll`",
    "`Ctrl+Up/Down` | `jump`",
    "`Alt+1..6` | `tab`",
    "`Alt+1..7` | `tab`",
  );
  expect(verdicts(source, keymap)).toEqual([
    "PageUp holds",
    "PageDown holds",
    "j holds",
    "<pgdown> holds",
    "Ctrl+Up holds",
    "Down holds",
    "Alt+1 holds",
    "6 holds",
    "Alt+1 holds",
    "7 wrong",
  ]);
});

test.each([", ", "<br>", " ⇒ ", " "])("the keymap tells whether %j between keys makes a sequence", (gap) => {
  const keymap = fileOf({ "Ctrl+K V": "preview", "Ctrl+P": "find", F1: "find" });
  const source = rows(
    "Key | Command",
    `<kbd>Ctrl+K</kbd>${gap}<kbd>V</kbd> | \`preview\``,
    `<kbd>Ctrl+P</kbd>${gap}<kbd>F1</kbd> | \`find\``,
  );
  expect(verdicts(source, keymap)).toEqual(["Ctrl+K V holds", "Ctrl+P holds", "F1 holds"]);
});

test("a leader is whatever key the keymap has for it", () => {
  const keymap = fileOf({ "SPC f": "find", "C-b c": "create" });
  expect(
    verdicts(
      rows(
        "Mode | Key | Command",
        "n | `<leader>f` | `find`",
        "v | `prefix + c` | `create`",
        "i | `<Leader>x` | `find`",
      ),
      keymap,
    ),
  ).toEqual(["<leader>f holds", "prefix + c holds", "<Leader>x wrong"]);
});

test("Chinese punctuation parts a key from its command", () => {
  expect(verdicts("- 保存（`save_file`）：`Ctrl+S`\n- `edit_file`：`Ctrl+S`。")).toEqual([
    "Ctrl+S holds",
    "Ctrl+S wrong",
  ]);
});

test("case counts where the page uses both, and after an Emacs chord", () => {
  const source = "- <kbd>d</kbd>: `trash_file`\n- <kbd>D</kbd>: `erase_file`\n";
  expect(verdicts(source)).toEqual(["d holds", "D holds"]);
  expect(reports(source.replace("erase", "trash"), MODAL)).toEqual(["2 wrong-key"]);
  expect(verdicts("<kbd>C-c Q</kbd> (`big`)", fileOf({ "C-c Q": "big", "C-c q": "small" }))).toEqual([
    "C-c Q holds",
  ]);
  const labels = rows(
    "Key | Command",
    "<kbd>E</kbd> | `edit_file`",
    "<kbd>g d</kbd> | `goto_definition`",
    "<kbd>g r</kbd> | `goto_references`",
  );
  expect(verdicts(labels)).toEqual(["E holds", "g d holds", "g r holds"]);
});

test("rows that hold under one prefix hold, and one that does not is reported", () => {
  const source = (key: string) =>
    `## Goto mode\n\n${rows("Key | Command", "`g` | `goto_top`", "`e` | `goto_bottom`", "`d` | `goto_definition`", `\`${key}\` | \`goto_references\``)}`;
  expect(verdicts(source("r"))).toEqual(["g holds", "e holds", "d holds", "r holds"]);
  expect(messages(source("x"), "markdown", { keymap: MODAL })).toEqual([
    "x, after g, is unbound, and does not run goto_references, whose key is g r",
  ]);
  expect(fixed(source("x"), "markdown", { keymap: MODAL })).toBe(source("r"));
});

describe("an allowance is on only where the keymap has such things", () => {
  const keymap = fileOf({
    "Ctrl+K": "save",
    g: "top",
    "Ctrl+U": "underline",
    "Ctrl+S": "store",
    "Ctrl+/": "comment",
    "Ctrl+_": "undo",
    "Ctrl+Space": "complete",
    "Ctrl+@": "mark",
    "<mouse-1>": "point",
    "<mouse-2>": "paste",
    "Alt+X Y": "yank",
  });

  test.each([
    ["Ctrl+K Ctrl+S", "save"],
    ["g g", "top"],
    ["Ctrl+U Ctrl+S", "store"],
    ["Ctrl+/", "undo"],
    ["Ctrl+Space", "mark"],
    ["mouse-1", "paste"],
    ["Alt+X Y", "save"],
  ])("%s does not run %s", (key, command) => {
    expect(reports(`@kbd{${key}} (\`${command}\`)`, keymap)).toEqual(["1 wrong-key"]);
  });

  test("and the list says which was used", () => {
    const emacs = fileOf({ "M-x": "run", "C-_": "undo", "C-k": "kill", "C-x C-f": "open" });
    const source =
      "@kbd{C-/} (@code{undo}), @kbd{C-u 4 C-k} (@code{kill}), @kbd{C-x C-f notes @key{RET}} (@code{open})";
    expect(check(source, "texinfo", { keymap: emacs, list: true }).list).toMatchObject(
      ["terminal-alias", "prefix-argument", "input"].map((allowance) => ({
        verdict: "holds",
        shape: "key-then-command",
        allowance,
      })),
    );
  });

  test("the host's palette is no key of an extension's command", () => {
    expect(reports("Run **Demo: Save Note…** (`Ctrl+Shift+P`).", NOTES)).toEqual([]);
  });
});

describe("a key is held to its platform", () => {
  test.each([
    ["columns", rows("Command | Linux | macOS", "`demo.saveNote` | `PC` | `MAC`")],
    ["remarks", rows("Command | Key", "`demo.saveNote` | `PC` (win/linux)<br>`MAC` (mac)")],
    ["labels", "- `demo.saveNote`: Windows: `PC`, Mac: `MAC`"],
    ["headings", "## Windows\n\n`PC` (`demo.saveNote`)\n\n## On macOS\n\n`MAC` (`demo.saveNote`)"],
    ["tabs", '=== "Linux"\n\n    `PC` (`demo.saveNote`)\n\n=== "macOS"\n\n    `MAC` (`demo.saveNote`)\n'],
  ])("by %s", (_, source) => {
    const page = (pc: string, mac: string) =>
      source.replace("`PC`", `\`${pc}\``).replace("`MAC`", `\`${mac}\``);
    expect(verdicts(page("Ctrl+S", "Cmd+S"), NOTES)).toEqual(["Ctrl+S holds", "Cmd+S holds"]);
    expect(verdicts(page("Cmd+S", "Ctrl+S"), NOTES)).toEqual(["Cmd+S wrong", "Ctrl+S wrong"]);
  });
});

test.each([
  ["`Ctrl+q` (`save_file`)", "`Ctrl+s` (`save_file`)"],
  ["`<C-q>` (`split_vertically`)", "`<C-w>v` (`split_vertically`)"],
  ["`<ctrl+q>` (`expand_selection`)", "`<alt+o>` (`expand_selection`)"],
  ["`goto_top` (`gd`)", "`goto_top` (`gg`)"],
  ["<kbd>g</kbd> ⇒ <kbd>d</kbd> (`goto_bottom`)", "<kbd>g</kbd> ⇒ <kbd>e</kbd> (`goto_bottom`)"],
  [rows("Key | Command", "Ctrl-q or x | `save_file`"), rows("Key | Command", "Ctrl-q or x | `save_file`")],
])("%j is fixed in its own spelling", (source, expected) => {
  expect(fixed(source, "markdown", { keymap: MODAL })).toBe(expected);
});

test("a fix keeps Ctrl/Cmd, and with no chord near it takes the keymap's notation", () => {
  const portable = (key: string) =>
    `<kbd>Ctrl</kbd>/<kbd>Cmd</kbd> + <kbd>${key}</kbd> (\`demo.toggleBold\`)`;
  expect(fixed(portable("I"), "markdown", { keymap: NOTES })).toBe(portable("B"));
  expect(fixed("@key{F3} (`demo.saveNote`)", "markdown", { keymap: NOTES })).toBe(
    "@kbd{Ctrl+S} (`demo.saveNote`)",
  );
});

test("a paragraph of nothing but keys is not read as one endless sequence", () => {
  const keys = Array.from({ length: 500 }, (_, index) => (index % 2 ? "`Ctrl+s`" : "`Alt+o`"));
  const { list = [] } = check(keys.join(" "), "markdown", { keymap: MODAL, list: true });
  expect(list.length).toBeGreaterThan(10);
  expect(Math.max(...list.map(({ text }) => text.length))).toBeLessThan(250);
});
