import { applyFixes } from "@keybook/check";
import { formatKeys } from "@keybook/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { APP, check, fileOf, fixed, messages, type Syntax } from "./check-support.js";

test.each([
  ["@kbd{C-z} (@code{save})", "@kbd{C-x C-s} (@code{save})"],
  ["\uFEFF😀\r\n@kbd{C-z}\r\n(@code{back})\r\n", "\uFEFF😀\r\n@kbd{M-@{}\r\n(@code{back})\r\n"],
  [
    "@kbd{C-u  C-z\n@var{file} @key{RET}} (@code{save})",
    "@kbd{C-u  C-x C-s\n@var{file} @key{RET}} (@code{save})",
  ],
  ["@kbd{C-@key{TAB}} (@code{send})", "@kbd{C-@key{RETURN}} (@code{send})"],
  ["@kbd{C-<left>} (@code{send})", "@kbd{C-<return>} (@code{send})"],
  ["@code{C-z} (@code{save})", "@code{C-x C-s} (@code{save})"],
  [
    "@table @kbd\n@kindex C-x S\n@item C-x S\n@kindex C-x S @r{(Editor)}\n@kindex C-x\nKeep (@code{save}).\n@end table\n",
    "@table @kbd\n@kindex C-x C-s\n@item C-x C-s\n@kindex C-x C-s @r{(Editor)}\n@kindex C-x\nKeep (@code{save}).\n@end table\n",
  ],
  ["@key{F1} (@code{scroll})", "@key{NEXT} (@code{scroll})"],
  ["@key{F1} (@code{quote})", "@kbd{C-q} (@code{quote})"],
  [
    "@table @kbd\n@item C-z @c x\nKeep (@code{save}).\n@end table\n",
    "@table @kbd\n@item C-x C-s @c x\nKeep (@code{save}).\n@end table\n",
  ],
])("%j is mended", (source, expected) => {
  expect(fixed(source)).toBe(expected);
  expect(messages(expected)).toEqual([]);
});

test.each([
  ["<kbd>Ctrl</kbd>+<kbd>O</kbd> (`palette`)", "<kbd>Ctrl</kbd>+<kbd>Shift</kbd>+<kbd>P</kbd> (`palette`)"],
  [
    "<kbd>Ctrl</kbd> + <kbd>O</kbd> (`close`)",
    "<kbd>Ctrl</kbd> + <kbd>K</kbd> <kbd>Ctrl</kbd> + <kbd>W</kbd> (`close`)",
  ],
  [
    "<kbd><kbd>Ctrl</kbd>+<kbd>O</kbd></kbd> (`file.save`)",
    "<kbd><kbd>Ctrl</kbd>+<kbd>S</kbd></kbd> (`file.save`)",
  ],
  ["<kbd>Ctrl+K</kbd> <kbd>Ctrl+O</kbd> (`rename`)", "<kbd>F2</kbd> (`rename`)"],
  ["<kbd>⌘O</kbd> (`palette`)", "<kbd>⇧⌘P</kbd> (`palette`)"],
  ["<kbd>Cmd+O</kbd> (`palette`)", "<kbd>Cmd+Shift+P</kbd> (`palette`)"],
  ["<kbd>K</kbd> (`down`)", "<kbd>J</kbd> (`down`)"],
  ["@kbd{ctrl+o} (`palette`)", "@kbd{ctrl+shift+p} (`palette`)"],
  ["@kbd{Mod+O} (`file.save`)", "@kbd{Mod+S} (`file.save`)"],
  ["> @kbd{Ctrl+K\n> Ctrl+O} (`rename`)", "> @kbd{F2} (`rename`)"],
  ["|a|b|\n|-|-|\n|@kbd{Ctrl+O}|`split`|", "|a|b|\n|-|-|\n|@kbd{Ctrl+\\|}|`split`|"],
  ["|a|b|\n|-|-|\n|<kbd>Ctrl+O</kbd>|`split`|", "|a|b|\n|-|-|\n|<kbd>Ctrl+\\|</kbd>|`split`|"],
])("in Markdown, %j is mended", (source, expected) => {
  expect(fixed(source, "markdown", { keymap: APP })).toBe(expected);
  expect(messages(expected, "markdown", { keymap: APP })).toEqual([]);
});

test.each([
  "@kbd{C-z} (@code{undo})",
  "@kbd{C-z} (@code{print})",
  "@kbd{C-z} or @kbd{C-q} (@code{quote})",
  "@kbd{mouse-3} (@code{save})",
  "@kbd{C-/ %} (@code{quote})",
  "Press @kbd{C-/} to take back a quotation (@code{quote})",
  "@set k C-z\n@kbd{@value{k}} (@code{save})",
])("%j has no one right answer, or no safe place", (source) => {
  expect(check(source)).toMatchObject({ diagnostics: [{ rule: "wrong-key" }], fixes: [] });
});

test("fixes that overlap are refused", () => {
  expect(() =>
    applyFixes("abc", [
      { range: [0, 2], text: "" },
      { range: [1, 3], text: "" },
    ]),
  ).toThrow(RangeError);
});

test("whatever the key, the mended source is right", () => {
  const stroke = fc
    .tuple(
      fc.constantFrom("", "C-", "M-", "C-M-", "s-"),
      fc.constantFrom(
        ..."aiZ1{}@\\|*_<>[`&+-,",
        "RET",
        "TAB",
        "SPC",
        "DEL",
        "<left>",
        "<tab>",
        "<f5>",
        "<prior>",
      ),
    )
    .map((parts) => parts.join(""));
  const sources = fc.constantFrom<[Syntax, string]>(
    ["texinfo", "A @kbd{H-q} (@code{go}) z"],
    ["texinfo", "@table @kbd\n@item H-@key{F1}\nGo (@code{go}).\n@end table\n"],
    ["markdown", "|a|b|\n|-|-|\n|@kbd{Ctrl+F1}|`go`|"],
    ["markdown", "- <kbd>Ctrl</kbd>+<kbd>F1</kbd>: `go`"],
    ["markdown", "|a|b|\n|-|-|\n|<kbd>⌘F1</kbd>|`go`|"],
    ["markdown", "A <kbd>H-q</kbd> (`go`) z"],
  );
  fc.assert(
    fc.property(fc.array(stroke, { minLength: 1, maxLength: 2 }), sources, (keys, [syntax, source]) => {
      const options = { keymap: fileOf({ [formatKeys(keys.join(" "))]: "go", "Mod+F12": "other" }) };
      const result = fixed(source, syntax, options);
      expect(check(result, syntax, options), result).toMatchObject({
        claims: { checked: 1 },
        diagnostics: [],
      });
    }),
    { seed: 3, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 200) },
  );
}, 120_000);

const bare = { keymap: undefined };

test("unknown names are reported on request", () => {
  const source =
    "@key{Retrun} @kbd{C-@key{GOLD}} @kbd{Crtl+X} @kbd{M-x find-file} @key{Ctrl} @key{CapsLock} @kbd{a+b}";
  expect(messages(source, "texinfo", bare)).toEqual([]);
  expect(messages(source, "texinfo", { ...bare, unknownKeys: true })).toEqual([
    'Unknown key "Retrun"; did you mean "Return"?',
    'Unknown key "GOLD"',
    'Unknown modifier "Crtl"; did you mean "Ctrl"?',
  ]);
  expect(messages("@key{GOLD}", "texinfo", { keymap: fileOf({ "<gold>": "a" }), unknownKeys: true })).toEqual(
    [],
  );
});

test.each<[Syntax, string, string]>([
  ["texinfo", "@kbd{C-a} @kbd{C-b}, @kbd{C-x Control-c}", "@kbd{C-a} @kbd{C-b}, @kbd{C-x C-c}"],
  [
    "texinfo",
    "@key{PageUp} @key{PageUp} @kbd{M-@key{prior}}",
    "@key{PageUp} @key{PageUp} @kbd{M-@key{PageUp}}",
  ],
  [
    "markdown",
    "@kbd{Ctrl+A}, @kbd{Ctrl+B}, <kbd>CTRL</kbd>+<kbd>C</kbd>",
    "@kbd{Ctrl+A}, @kbd{Ctrl+B}, <kbd>Ctrl</kbd>+<kbd>C</kbd>",
  ],
  ["texinfo", "@key{PageUp} @key{PgUp}", "@key{PageUp} @key{PgUp}"],
  ["texinfo", "@key{RET} @key{RET} @key{Enter}", "@key{RET} @key{RET} @key{Enter}"],
])("in %s, %j mixes spellings", (syntax, source, expected) => {
  const options = { ...bare, spellings: true };
  expect(check(source, syntax, options).diagnostics).toMatchObject([
    { rule: "mixed-spelling", severity: "warning" },
  ]);
  expect(fixed(source, syntax, options)).toBe(expected);
});

test("a Mac's spelling is no rival of a PC's", () => {
  expect(messages("@kbd{Alt+A} @kbd{Alt+B} @kbd{Option+A} @kbd{⌥A}", "texinfo", { spellings: true })).toEqual(
    [],
  );
});

test("commands that are never mentioned are reported on request", () => {
  const keymap = fileOf(
    { a: "one", b: "two", c: "go-on", d: "four", e: "five" },
    { list: { bindings: { f: "six" } } },
    { uno: { aliasOf: "one" } },
  );
  const source = "@code{uno}, two, go-on. @kbd{M-x four} @keyfor{five}\n\n@keytable{list}\n";
  expect(messages(source, "texinfo", { keymap, unmentioned: true })).toEqual([
    "The manual never mentions two, which has a key in global",
  ]);
});

test.each([
  ["`prefix + x`", "C-b", "`prefix + K`"],
  ["`<prefix> x`", "C-b", "`<prefix> K`"],
  ["@kbd{prefix x}", "C-b", "@kbd{prefix K}"],
  ["`<leader>x`", "SPC", "`<leader>K`"],
  ["`<leader>x`", "", "`<leader>K`"],
])("a fix of %s keeps the word for the prefix (%s)", (before, prefix, after) => {
  const keymap = fileOf({ [`${prefix} K`]: "kill", [`${prefix} k`]: "up", [`${prefix} x`]: "cut" });
  expect(fixed(`${before} (\`kill\`)`, "markdown", { keymap })).toBe(`${after} (\`kill\`)`);
});

test("a key that has left the prefix is not written after the word for it", () => {
  const keymap = fileOf({ "M-k": "kill", "SPC x": "cut" });
  expect(fixed("`<leader>x` (`kill`)", "markdown", { keymap })).toBe("`<leader>x` (`kill`)");
});

test("a function key keeps its spelling beside chords in Emacs's", () => {
  const keymap = fileOf({ F6: "refresh", "C-r": "reload" });
  expect(fixed("`C-r` (`reload`), `F5` (`refresh`)", "markdown", { keymap })).toBe(
    "`C-r` (`reload`), `F6` (`refresh`)",
  );
});
