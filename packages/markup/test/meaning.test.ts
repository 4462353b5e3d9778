import { notations } from "@keybook/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { visible } from "./support.js";

const ALL = [...Object.keys(notations), "written", "untranslated"] as never[];
const markdown = (source: string, notation) => visible(source, notation, "markdown");
const escaped = (text: string) => text.replace(/[@{}]/g, "@$&");

describe("typed text", () => {
  test.each([
    "printenv HOME",
    "DELETE FROM jobs;",
    "awk 'BEGIN { n = 0 } END { print n }' log.txt",
    "git branch s-a",
    "echo Page Down, Ctrl + x, Command",
    "cp <home>/a <end>",
    "A-1 grade A-",
    "Alt-Hyper-Meta-x",
  ])("%s stays as written", (text) => {
    for (const notation of ALL) expect(visible(`@kbd{${escaped(text)}}`, notation), notation).toBe(text);
  });

  test("any text without key markup or a chord comes out unchanged, in every notation", () => {
    const lookalike = fc.constantFrom(
      ..."HOME END DELETE Insert Return Page Down UP F1 Tab Space Esc Control Command Shift s-a A-1 a B 1 + - , END; next".split(
        " ",
      ),
    );
    const word = fc.oneof(lookalike, fc.stringMatching(/^[!-,.-;=?-~é]{1,6}$/));
    const words = fc.array(word, { maxLength: 4 });
    const isChord =
      /(shift|control|command|ctrl|alt|opt|cmd|win|mod|meta) ?\+|\b(RET|TAB|SPC|ESC|DEL|LFD)\b/i;
    fc.assert(
      fc.property(words, fc.constantFrom("echo", "FROM", "a.txt", "42"), words, (before, typed, after) => {
        const text = [...before, typed, ...after].join(" ");
        fc.pre(!isChord.test(text.replace(/\b(Tab|Esc)\b/g, "")));
        for (const notation of ALL) expect(visible(`@kbd{${escaped(text)}}`, notation)).toBe(text);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  test.each([
    ["@kbd{M-x shell @key{RET} echo HOME @key{RET}}", "Alt+X shell Enter echo HOME Enter"],
    ["@kbd{M-x compile RET}", "Alt+X compile Enter"],
    ["@kbd{C-x END}", "Ctrl+X End"],
    ["@kbd{Ctrl+P main.ts @key{Enter}}", "Ctrl+P main.ts Enter"],
    ["@kbd{hello C-d}", "hello Ctrl+D"],
    ["@example\n@kbd{p x}\n@end example", "p x"],
    ["@example\n@kbd{p x @key{RET}} @kbd{END} @kbd{C-x b}\n@end example", "p x Enter END Ctrl+X B"],
  ])("%j has keys", (source, expected) => expect(visible(source, "pc")).toBe(expected));
});

test.each([
  ["<kbd>d</kbd> trashes and <kbd>D</kbd> erases", "D trashes and Shift+D erases"],
  ["<kbd>d</kbd>, <kbd>G</kbd>\n\n<kbd>D</kbd>", "D, Shift+GShift+D"],
  ["<kbd>J</kbd> and <kbd>k</kbd>", "J and K"],
  ["<kbd>C-c Q</kbd>, <kbd>C-c</kbd> <kbd>R</kbd>", "Ctrl+C Shift+Q, Ctrl+C Shift+R"],
  ["<kbd>v</kbd>, <kbd>V</kbd>, <kbd>Ctrl+K</kbd> <kbd>V</kbd>", "V, Shift+V, Ctrl+K V"],
])("the capitals of %j", (source, expected) => expect(markdown(source, "pc")).toBe(expected));

test.each([
  ["<kbd>Ctrl</kbd>/<kbd>Cmd</kbd> + <kbd>B</kbd>", "Ctrl+B", "⌘B"],
  ["<kbd>⌘</kbd> / <kbd>Ctrl</kbd>+<kbd>Alt</kbd>/<kbd>Option</kbd>+<kbd>B</kbd>", "Ctrl+Alt+B", "⌥⌘B"],
  ["<kbd>Ctrl/Cmd</kbd>+<kbd>B</kbd>", "Ctrl+B", "⌘B"],
  ["@kbd{Cmd / Ctrl + Shift + P}", "Ctrl+Shift+P", "⇧⌘P"],
  ["<kbd>Ctrl</kbd>-<kbd>C</kbd>", "Ctrl+C", "⌃C"],
  ["@kbd{<C-w>v} @kbd{<C-S-Left>}", "Ctrl+W V Ctrl+Shift+Left", "⌃W V ⌃⇧←"],
  ["@kbd{:wq<CR>} @kbd{<D-s>} @kbd{<A-j>}", ":wqEnter Super+S Alt+J", ":wq↩ ⌘S ⌥J"],
  ["@kbd{<a-placeholder>} @kbd{<leader>ff}", "<a-placeholder> <leader>ff", "<a-placeholder> <leader>ff"],
])("%j on each platform", (source, pc, mac) => {
  expect([markdown(source, "pc"), markdown(source, "mac")]).toEqual([pc, mac]);
});

test.each([
  ["@kbd{Control-x} @key{PgDn} @key{CTRL} @kbd{Meta-@var{n}}", "Control-x PgDn CTRL Meta-n"],
  ["@kbd{Ctrl + Page Down} @kbd{<C-w>v} @key{C-x C-e}", "Ctrl + Page Down <C-w>v C-x C-e"],
  ["<kbd>⌘</kbd>+<kbd>K</kbd>, <kbd>⌘</kbd><kbd>J</kbd>, <kbd>J</kbd>", "⌘+K, ⌘J, J"],
  ["<kbd>Ctrl</kbd>/<kbd>Cmd</kbd> + <kbd>B</kbd>, <kbd>Ctrl+K V</kbd>", "Ctrl/Cmd + B, Ctrl+K V"],
])("%j is shown as written, and never as Texinfo", (source, expected) => {
  expect([markdown(source, "written"), markdown(source, "texinfo")]).toEqual([expected, expected]);
});

test("untranslated, only keys that are written the Emacs way get Emacs's spelling", () => {
  const others = "@kbd{⌘⌥H} @kbd{Ctrl+[} @key{PgDn} @key{Enter} @kbd{Ctrl-W} @kbd{<C-w>v} @kbd{M-PgUp}";
  expect(visible(others, "untranslated")).toBe("⌘⌥H Ctrl+[ PgDn Enter Ctrl-W <C-w>v M-PgUp");
  const emacs = "@kbd{Control-a} @kbd{M-C-x} @kbd{M-@key{UP}} @kbd{<C-left>} @kbd{mouse-1} @key{RET}";
  expect(visible(emacs, "untranslated")).toBe("C-a C-M-x M-<up> C-<left> <mouse-1> RET");
});

test.each([
  ["@key{PageDown} or @key{next}", "emacs", "PageDown or next"],
  ["@key{DEL}, labelled @key{BACKSPACE}, or @kbd{C-d}", "pc", "DEL, labelled BACKSPACE, or Ctrl+D"],
  ["@key{Control}, labelled @key{CTL}", "pc", "Control, labelled CTL"],
  ["@table @kbd\n@item @key{PageUp}\n@itemx @key{prior}\n@end table", "mac", "PageUp|prior|"],
  ["@key{Home} and @key{HOME}", "emacs", "<home> and <home>"],
  ["@key{PageDown}\n\n@key{next}", "emacs", "<next><next>"],
])("two names for one key: %j in %s", (source, notation, expected) => {
  expect(visible(source, notation as never)).toBe(expected);
});

describe("a key for one platform", () => {
  test.each([
    ["| macOS | Linux |\n|-|-|\n| <kbd>⌘⌥H</kbd> | <kbd>Ctrl+H</kbd> |", "macOS|Linux|⌘⌥H|Ctrl+H|"],
    ["| Key | Mac |\n|-|-|\n| <kbd>Alt+Up</kbd> | <kbd>Option+Up</kbd> |", "Key|Mac|Alt+Up|Option+Up|"],
    [
      "| OS | Key |\n|-|-|\n| Mac | @kbd{Cmd+Q} |\n| Windows | @kbd{Alt+F4} |",
      "OS|Key|Mac|Cmd+Q|Windows|Alt+F4|",
    ],
    ["@kbd{Ctrl+C} (@kbd{⌘C} on a Mac)", "Ctrl+C (⌘C on a Mac)"],
    ["@kbd{⌥←} on macOS, @kbd{Ctrl+Left} elsewhere", "⌥← on macOS, Ctrl+Left elsewhere"],
    ["@kbd{Ctrl+Y} (Windows/Linux) or @kbd{⇧⌘Z} (macOS)", "Ctrl+Y (Windows/Linux) or ⇧⌘Z (macOS)"],
    ["Mac: @kbd{⌘K} @kbd{V}; Linux: @kbd{Ctrl+K}", "Mac: ⌘K V; Linux: Ctrl+K"],
    ["On Windows, press @kbd{Alt+F4}.", "On Windows, press Alt+F4."],
    ["@kbd{Ctrl+S} / @kbd{Cmd+S}", "Ctrl+S / Cmd+S"],
    ["## macOS\n\n@kbd{Cmd+Q}", "macOS|Cmd+Q"],
  ])("keeps its spelling in %j", (source, expected) => {
    for (const notation of ALL) expect(markdown(source, notation), notation).toBe(expected);
  });

  test("is spelled for that platform if it is written for any", () => {
    const table = "| Mac | Linux |\n|-|-|\n| @kbd{Mod+S} @kbd{s-h} | @kbd{Mod+S} @kbd{C-h} |";
    for (const notation of ["pc", "mac"])
      expect(markdown(table, notation)).toBe("Mac|Linux|⌘S ⌘H|Ctrl+S Ctrl+H|");
    expect(markdown(table, "emacs")).toBe("Mac|Linux|s-s s-h|C-s C-h|");
  });

  test.each([
    ["## Windows\n\n@kbd{Ctrl+W}", "Windows|⌃W"],
    ["@kbd{Ctrl+W} in windows that are split", "⌃W in windows that are split"],
    ["## Linux\n\n## Editing\n\n@kbd{Ctrl+W}", "Linux|Editing|⌃W"],
    ["@kbd{⌘Q} on a Mac quits. @kbd{Ctrl+W} closes.", "⌘Q on a Mac quits. ⌃W closes."],
  ])("is not found in %j", (source, expected) => expect(markdown(source, "mac")).toBe(expected));
});
