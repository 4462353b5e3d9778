import { expect, test } from "vitest";
import { check, fileOf, fixed, MODAL, messages, NOTES, reports, rows } from "./check-support.js";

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

const checked = (source: string, keymap = MODAL) => {
  const { keys, diagnostics } = check(source, "markdown", { keymap });
  expect(diagnostics).toEqual([]);
  return keys.checked;
};

test.each([
  ["ctrl+alt+w space", "Ctrl+Alt+W Space"],
  ["ctrl+k, enter", "Ctrl+K Enter"],
  ["ctrl+k,ctrl+u", "Ctrl+K Ctrl+U"],
  ["ctrl+alt+{", "Ctrl+Alt+Shift+["],
  ["ctrl+shift+[", "Ctrl+Shift+["],
])("the bare cell %j is right for %j, and is not fixed", (written, bound) => {
  const keymap = fileOf({ [bound]: "wrap-form" });
  const source = rows("Key | Command", `${written} | \`wrap-form\``);
  expect(checked(source, keymap)).toBe(1);
  expect(fixed(source, "markdown", { keymap })).toBe(source);
});

test.each([
  ["console", " [KEY]  * DOES"],
  ["bash", "KEY:   DOES"],
  ["help", "`KEY` - DOES"],
])("columns in a block of %s, as %j, are a table", (language, layout) => {
  const block = (last: string) => {
    const lines = [...ROWS, `${last} | Expand the selection`].map((row) => row.split(" | "));
    const text = lines.map(([key, does]) => layout.replace("KEY", key).replace("DOES", does));
    return `\`\`\`${language}\n${text.join("\n")}\n\`\`\`\n`;
  };
  expect(checked(block("Alt+o"))).toBe(5);
  expect(reports(block("Alt+p"), MODAL)).toEqual(["6 unbound-key"]);
});

test("a program's flags in a shell's block are no keys", () => {
  const help = "```sh\n-h   Show the help\n-l   Move left\n-d   Erase the file\n```\n";
  expect(check(help, "markdown", { keymap: MODAL }).keys.seen).toBe(0);
});

test("keys in parentheses with spaces are keys, and so is a range there", () => {
  const keymap = fileOf({ h: "move_left", l: "move_right", 1: "sort", 9: "sort" });
  expect(
    checked(rows("Button | Does", "`( h )` | Move left", "`( l )` | Move right", "`( 1-9 )` | Sort"), keymap),
  ).toBe(4);
});

test("dots in place of rows are no key", () => {
  expect(checked(rows("Key | Does", ...ROWS, "... | ..."))).toBe(4);
});

test("a column that says OK again and again holds no keys", () => {
  const source = rows("Key | State | Does", ...ROWS.map((row) => row.replace(" | ", " | OK | ")));
  expect(check(source, "markdown", { keymap: MODAL }).keys).toEqual({ seen: 4, checked: 4 });
});

test.each(["\n\n", "\n\n    "])("a paragraph of keys is described by what follows after %j", (gap) => {
  const page = (last: string) =>
    [
      "Ctrl+S | Save the file",
      "PageUp | Page up",
      "Ctrl+W, v | Split vertically",
      `${last} | Expand the selection`,
    ]
      .map((row) => `**${row.replace(" | ", `**${gap}`)}.\n\n`)
      .join("");
  expect(checked(page("Alt+o"))).toBe(4);
  expect(reports(page("PageDown"), MODAL)).toEqual(["13 wrong-key"]);
});

test("where a table parts alternatives with spaces, a wrong one is not taken for the end of a sequence", () => {
  const keymap = fileOf({
    k: "up",
    "<up>": "up",
    j: "down",
    "<down>": "down",
    G: "bottom",
    "<end>": "bottom",
    q: "quit",
  });
  const table = (key: string) =>
    rows(
      "Key | Does",
      "`k` `up` | Go up",
      "`j` `down` | Go down",
      "`q` | Quit",
      `\`end\` \`${key}\` | Go to the bottom`,
    );
  expect(checked(table("G"), keymap)).toBe(7);
  expect(reports(table("E"), keymap)).toEqual(["6 unbound-key"]);
});

test("words that only name the key describe no command", () => {
  const keymap = fileOf({
    h: "move_left",
    l: "move_right",
    d: "trash_file",
    "C-s": "save_file",
    RET: "open",
    o: "enter",
  });
  expect(reports(rows("Key | Does", ...ROWS, "Enter | The Enter key"), keymap)).toEqual([]);
});

test("titles made of short words are no keys", () => {
  const source = rows("Key | Action", "`h` | Move Left", "`d` | Drop File", "`e` | Edit File");
  expect(check(source, "markdown", { keymap: MODAL }).keys.seen).toBe(3);
});

test.each(["按键", "ショートカット", "Taste", "Клавиша"])("%s heads a column of keys", (heading) => {
  const source = rows(`${heading} | -`, "`h` | 左", "`Space (空格)` | 右", "`z` | 下");
  const previous = fileOf({ z: "move_down" });
  expect(reports(source, fileOf({ n: "move_down" }), "markdown", { previous })).toEqual(["5 moved-key"]);
});

test("each key of a cell counts, where the table has only spaces between them", () => {
  const source = rows("Key | Does", "`h` `l` | Move left or right", "`d` `D` | Trash or erase the file");
  const keymap = fileOf({ h: "move_left", l: "move_right", d: "trash_file", x: "erase_file" });
  expect(messages(source, "markdown", { keymap, previous: MODAL })).toEqual([
    "D no longer runs erase_file, whose key is now x",
  ]);
});

test("an extension's own key is found to have moved, though it is that of a host's palette", () => {
  const [previous, keymap] = ["Ctrl+P", "Ctrl+E"].map((key) => ({
    ...fileOf({ [key]: "find" }),
    partial: true,
  }));
  expect(reports("Press `Ctrl+P`.", keymap, "markdown", { previous })).toEqual(["1 moved-key"]);
});

test("an id with a dot names its command in plain text", () => {
  const source = (key: string) => `The <kbd>${key}</kbd> shortcut triggers the demo.saveNote command.`;
  expect(checked(source("Ctrl+S"), NOTES)).toBe(1);
  expect(reports(source("Ctrl+E"), NOTES)).toEqual(["1 wrong-key"]);
});

test("a key after the word prefix is not that of a map without one", () => {
  const letters = [..."abcdefhijklmnopqrstuvw"].map((letter) => [`C-b ${letter}`, `do-${letter}`]);
  const keymap = fileOf(Object.fromEntries(letters), { copy: { bindings: { g: "top" } } });
  expect(reports("`prefix + h` (`do-h`), `prefix + g` (`top`)", keymap)).toEqual(["1 wrong-key"]);
});

test("a table of the names of keys does not say that they are bound", () => {
  expect(reports(rows("Key | Does", ...ROWS, 'Insert | "ins"'), MODAL)).toEqual([]);
  expect(reports(rows("Key | Does", ...ROWS, "Insert | Begin anew"), MODAL)).toEqual(["7 unbound-key"]);
});

test("a key that is shown by itself in a tutorial is not that of the next step", () => {
  expect(reports("Press:\n\n`Alt+o`\n\nThen keep your work (`save_file`).", MODAL)).toEqual([]);
});

test.each([" 或 ", "または", " oder "])("%j parts two keys of a row", (or) => {
  const source = rows("Key | Does", `Ctrl+S${or}PageUp | \`save_file\``);
  expect(messages(source, "markdown", { keymap: MODAL })).toEqual([
    "PageUp runs page_up, not save_file, whose key is Ctrl+S",
  ]);
});

test("in any language, another program's column does not hide an unbound key in ours", () => {
  const letters = [..."abcdefghijkl"];
  const keymap = fileOf(Object.fromEntries(letters.map((letter) => [`M-${letter}`, `do-${letter}`])));
  const lines = letters.map((letter) => `Alt+${letter} | 作用 | Ctrl+${letter}`);
  expect(reports(rows("按键 | 作用 | 其他", ...lines), keymap)).toEqual([]);
  expect(reports(rows("按键 | 作用 | 其他", ...lines, "Alt+z | 作用 | Ctrl+z"), keymap)).toEqual([
    "15 unbound-key",
  ]);
});

test("an option's default is no key", () => {
  const page = `${rows("Key | Does", ...ROWS, ...MORE_ROWS)}\n## \`expand-selection-twice\` (Default: \`t\`)\n`;
  expect(reports(page, MODAL)).toEqual([]);
});

test("End may run a command that has its name, whatever the row calls the end", () => {
  const bindings = { h: "move_left", l: "move_right", d: "trash_file", "C-s": "save_file", G: "goto_bottom" };
  const source = rows("Key | Does", ...ROWS, "End | Go to the bottom");
  expect(reports(source, fileOf({ ...bindings, End: "history_end" }))).toEqual([]);
  expect(reports(source, fileOf({ ...bindings, End: "quit" }))).toEqual(["7 wrong-key"]);
});

test("a key's name in bold is a key among items that start with keys, and a word elsewhere", () => {
  const keymap = fileOf({ SPC: "toggle_camera", c: "toggle_color", s: "next_style", q: "quit" });
  const list = (first: string) =>
    `- **${first}** - Toggle camera\n- **C** - Toggle color\n- **S** - Next style\n- **Q** - Quit\n`;
  expect(check(list("SPACE"), "markdown", { keymap }).keys).toEqual({ seen: 4, checked: 4 });
  expect(reports(list("Enter"), keymap)).toEqual(["1 unbound-key"]);
  const features = "- **Home** - Toggle camera\n- **Colors** - Toggle color\n- **Styles** - Next style\n";
  expect(check(features, "markdown", { keymap }).keys.seen).toBe(0);
});

test("chords in quotation marks are one sequence if the keymap has it", () => {
  const keymap = fileOf({ "C-k C-s": "to_snake", "C-k C-c": "to_camel", "C-a": "all", "C-b": "all" });
  const { list } = check('To snake: "ctrl+k", "ctrl+s"\n\nAll: "ctrl+a", "ctrl+b"\n', "markdown", {
    keymap,
    list: true,
  });
  expect(list?.map(({ verdict }) => verdict)).toEqual(["holds", "holds", "holds"]);
});
