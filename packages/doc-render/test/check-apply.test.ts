import { renderMarkdown, renderSite } from "@keybook/doc-render";
import {
  addCheatSheet,
  applyKeymap,
  checkKeys,
  keymapToMarkdown,
  keymapToTexinfo,
} from "@keybook/doc-render/check";
import type { Keymap } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { check, EDITOR, fileOf, parse, type Syntax } from "./check-support.js";
import { BOOK, brokenLinks, mainOf, markup, withoutTags } from "./support.js";

async function shown(
  source: string,
  maps: KeymapFile | Keymap,
  syntax?: Syntax,
  notation?: "pc" | "mac",
): Promise<string> {
  const manual = parse(source, syntax);
  expect(applyKeymap(manual, maps)).toEqual([]);
  return withoutTags((await markup(manual, { notation })).replace(/<\/t[dh]>/g, "|"))
    .replaceAll("\n", "")
    .trim();
}

test("unknown names are errors, reported once", () => {
  const source = "@keymap{lsit}\n@keyfor{svae}\n@keytable{none}\n";
  const expected = [
    {
      line: 1,
      severity: "error",
      rule: "unknown-keymap",
      message: 'There is no keymap "lsit"; did you mean "list"?',
    },
    {
      line: 2,
      severity: "error",
      rule: "unknown-command",
      message: 'There is no command "svae"; did you mean "save"?',
    },
    { line: 3, severity: "error", rule: "unknown-keymap", message: 'There is no keymap "none"' },
  ];
  expect(check(source).diagnostics).toMatchObject(expected);
  const manual = parse(source);
  expect(applyKeymap(manual, EDITOR)).toMatchObject(expected);
  expect(checkKeys(manual, { keymap: EDITOR }).diagnostics).toEqual([]);
});

test("what comes from the keymap is no claim", () => {
  const manual = parse("@keyfor{save} (@code{save})\n\n@keytable{global}\n");
  applyKeymap(manual, EDITOR);
  addCheatSheet(manual, EDITOR);
  expect(checkKeys(manual, { keymap: EDITOR, spellings: true })).toEqual({
    claims: { found: 0, checked: 0 },
    keys: { seen: 0, checked: 0 },
    diagnostics: [],
    fixes: [],
  });
});

test.each<[Syntax, string]>([
  ["texinfo", BOOK],
  ["texinfo", "@node Top\n@top T\n@menu\n* A::\n@end menu\n@node A\n@chapter A\n"],
  ["texinfo", "No nodes."],
  ["markdown", "# Title\n\nText."],
])("the cheat sheet is one more page of %s %#", async (syntax, source) => {
  const manual = parse(source, syntax);
  expect(addCheatSheet(manual, EDITOR)).toBe("Cheat sheet");
  const files = new Map(
    [...(await renderSite(manual)).files()].map(({ path, contents }) => [path, contents]),
  );
  const sheet = mainOf(files.get("Cheat-sheet.html"));
  expect(sheet).toContain('class="cheatsheet"');
  expect(withoutTags(sheet)).toMatch(/global.*C-x 4 f.*Lists.*delete-all/s);
  expect(withoutTags(sheet)).not.toContain("windows");
  expect(mainOf(files.get("index.html"))).toContain('href="Cheat-sheet.html');
  expect(brokenLinks(files)).toEqual([]);
  expect(JSON.stringify([...(await renderMarkdown(manual)).files()])).toContain("delete-all");
});

test("the cheat sheet takes a free name, and known maps only", () => {
  const manual = parse("@node Top\n@top T\n@node Keys\n@chapter Keys\n");
  expect(addCheatSheet(manual, EDITOR, { title: "keys" })).toBe("keys 2");
  expect(() => addCheatSheet(manual, EDITOR, { maps: ["none"] })).toThrow('There is no keymap "none"');
});

test("a Markdown reference is right by its own check", () => {
  expect(
    keymapToMarkdown(fileOf({ "Mod+S": "save" }, {}, { save: { title: "Save <b>|" } }), { notation: "mac" }),
  ).toBe(
    "# Keys\n\n## global\n\n| Key | Command | Description |\n| - | - | - |\n| <kbd>⌘S</kbd> | `save` | Save \\<b>\\| |\n",
  );
  for (const notation of ["emacs", "pc", "mac"] as const) {
    expect(check(keymapToMarkdown(EDITOR, { notation }), "markdown")).toMatchObject({
      claims: { found: 15, checked: 15 },
      diagnostics: [],
    });
  }
});

const INCLUDING =
  "@include keys.texi\nType @keyfor{back}.\n\n@keymap{list}\n@keyfor{list-open}; @kbd{D} (@code{delete})\n\n@keytable{list}\n";

test("Keybook skips the macros for makeinfo", () => {
  const manual = parseTexinfo(INCLUDING, { readFile: () => keymapToTexinfo(fileOf({ a: "stale" })) });
  expect(manual.diagnostics).toEqual([]);
  expect(manual.tree.children.map(({ type }) => type)).toEqual([
    "paragraph",
    "keymapScope",
    "paragraph",
    "keyTable",
  ]);
  expect(checkKeys(manual, { keymap: EDITOR }).diagnostics).toMatchObject([{ rule: "wrong-key" }]);
});

test("the macros give what the built-in commands give", async () => {
  const macros = keymapToTexinfo(EDITOR).replaceAll("ifcommandnotdefined", "ifcommanddefined");
  const manual = parseTexinfo(INCLUDING, { readFile: () => macros });
  expect(manual.diagnostics).toEqual([]);
  const text = withoutTags((await markup(manual)).replace(/<\/t[dh]>/g, "|")).replaceAll("\n", "");
  expect(text).toBe(await shown(INCLUDING.replace(/.*/, ""), EDITOR));
});

test("an unknown command is reported inside key markup too", () => {
  expect(check("@kbd{C-u @keyfor{svae}}").diagnostics).toMatchObject([
    { column: 10, rule: "unknown-command" },
  ]);
});

test("a claim that is made again is judged in its own scope, and reported at each place", () => {
  const claim = "@kbd{d} (@code{delete})\n\n";
  const { diagnostics, claims } = check(`${claim}${claim}@keymap{windows}\n${claim}${claim}`);
  expect([claims.checked, diagnostics.map(({ line }) => line)]).toEqual([4, [6, 8]]);
});
