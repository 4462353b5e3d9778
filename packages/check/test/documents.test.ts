import { applyFixes, checkDocuments } from "@keybook/check";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, fileOf, fixed, MODAL, messages, NOTES, reports, rows, type Syntax } from "./check-support.js";

const keymap = fileOf({ "Ctrl+S": "save", "Ctrl+Q": "quit", "Ctrl+O": "open" });

describe.each<[Syntax, string]>([
  ["markdown", "Press `Ctrl+Q` (`save`)."],
  ["markdown", "Press **Ctrl+Q** (`save`)."],
  ["markdown", "Press *Ctrl+Q* (`save`)."],
  ["markdown", "> Café 𝒳,\n> press Ctrl+Q (`save`)."],
  ["markdown", "Press `Ctrl`+`Q` (`save`)."],
  ["markdown", "Press {kbd}`Ctrl+Q` (`save`)."],
  ["markdown", "Press ++Ctrl+Q++ (`save`)."],
  ["markdown", "\ufeffText\r\n\r\n!!! note\r\n\r\n    Press <kbd>Ctrl+Q</kbd> (`save`).\r\n"],
  [
    "markdown",
    '=== "Keys"\n    ??? tip "More"\n\n        | Key | Command |\n        |-|-|\n        | `Ctrl+Q` | `save` |\n',
  ],
  ["markdown", ":::tip\nPress `Ctrl+Q` (`save`).\n:::\n"],
  ["markdown", "Keys:\n\n    Ctrl+O    open\n    Ctrl+Q    save\n"],
  ["markdown", "```text\nCtrl+O: open\nCtrl+Q: save\n```\n"],
  [
    "markdown",
    "<table>\n<tr><th>Key<th>Command\n\n<tr><td><kbd>Ctrl</kbd>+<kbd>Q</kbd></td>\n<td><code>save</code></td></tr>\n</table>\n",
  ],
  ["markdown", "<ul><li><code>Ctrl+Q</code>: <code>save</code></li></ul>"],
  [
    "mdx",
    'import X from "x";\n\n<Tabs>\n  <TabItem label="Keys">\n    Press <kbd>Ctrl+Q</kbd> (`save`).\n  </TabItem>\n</Tabs>\n',
  ],
  ["org", "* Keys\nPress =Ctrl+Q= (~save~)."],
  ["org", "- ~Ctrl+Q~ :: Keeps the file\n  (=save=)."],
  ["org", "| Key | Command |\n|--+--|\n| Ctrl+Q | save |\n"],
  ["org", "Press {{{kbd(Ctrl+Q)}}} (=save=)."],
  ["asciidoc", "= Keys\n\nPress kbd:[Ctrl+Q]\n(`save`)."],
  ["asciidoc", "* kbd:[Ctrl+Q] - `save`"],
  ["asciidoc", "kbd:[Ctrl+Q]::\nKeeps the file (`save`)."],
  [
    "asciidoc",
    '[cols="1,2"]\n|===\n| Key | Command\n\n| kbd:[Ctrl+O]\n| `open`\n\n| kbd:[Ctrl+Q]\na| `save`\n|===\n',
  ],
  ["rst", "Keys\n====\n\nPress :kbd:`Ctrl+Q` (``save``)."],
  ["rst", ".. note::\n\n   - ``Ctrl+Q``: ``save``\n"],
  ["rst", ":kbd:`Ctrl+Q`\n    Keeps the file (``save``).\n"],
  ["rst", "======  =======\nKey     Command\n======  =======\nCtrl+Q  save\n======  =======\n"],
  ["rst", "+------------+------+\n| ``Ctrl+Q`` | save |\n+------------+------+\n"],
  [
    "rst",
    ".. list-table::\n   :header-rows: 1\n\n   * - Key\n     - Command\n   * - :kbd:`Ctrl+Q`\n     - ``save``\n",
  ],
  ["rst", '.. csv-table::\n   :header: "Key", "Command"\n\n   "Ctrl+Q", "save"\n'],
])("in %s, %j", (syntax, source) => {
  test("is reported on its line, and fixed", () => {
    const line = source.slice(0, source.search(/Q\b/)).split("\n").length;
    expect(reports(source, keymap, syntax)).toEqual([`${line} wrong-key`]);
    const right = source.replace(/Q\b/, "S");
    expect(fixed(source, syntax, { keymap })).toBe(right);
    expect(reports(right, keymap, syntax)).toEqual([]);
  });
});

test.each<[Syntax, string]>([
  ["markdown", "```js\n// Ctrl+Q (`save`)\n```\n"],
  ["markdown", "<!-- Ctrl+Q (`save`) -->"],
  ["org", "#+begin_src sh\n=Ctrl+Q= (=save=)\n#+end_src\n# =Ctrl+Q= (=save=)\n"],
  ["asciidoc", "[source,sh]\n----\nkbd:[Ctrl+Q] (`save`)\n----\n// kbd:[Ctrl+Q] (`save`)\n"],
  ["rst", ".. code-block:: sh\n\n   ``Ctrl+Q`` (``save``)\n\n.. ``Ctrl+Q`` (``save``)\n"],
])("in %s, %j names no key", (syntax, source) => {
  expect(check(source, syntax, { keymap }).keys.seen).toBe(0);
});

test("any other kind of file is refused by name", () => {
  expect(checkDocuments([{ path: "keys.docx", text: "" }]).diagnostics).toMatchObject([
    { file: "keys.docx", rule: "unknown-format", message: expect.stringContaining("a .docx file") },
  ]);
});

test("a listing of the default configuration is checked, and an example of another is not", () => {
  const pairs = {
    h: "move_left",
    l: "move_right",
    d: "trash_file",
    D: "erase_file",
    e: "edit_file",
    "Ctrl-s": "save_file",
    PageUp: "page_up",
  };
  const listing = (bindings: object): string => `\`\`\`json\n${JSON.stringify(bindings, null, 2)}\n\`\`\`\n`;
  expect(reports(listing({ ...pairs, End: "page_down" }), MODAL)).toEqual(["10 wrong-key"]);
  const shuffled = Object.values(pairs).map((command, index) => [`Alt-${index}`, command]);
  expect(reports(listing({ ...Object.fromEntries(shuffled), End: "page_down" }), MODAL)).toEqual([]);
});

describe("a key is passed over", () => {
  const stale = "`Ctrl+Q` (`save`)";

  test.each<[Syntax, string, number[]]>([
    ["markdown", `${stale} <!-- keybook-ignore -->\n\n${stale}`, [3]],
    ["markdown", `<!-- keybook-ignore -->\n\n${stale}\n\n${stale}`, [5]],
    ["markdown", `<!-- keybook-ignore-start -->\n\n${stale}\n\n<!-- keybook-ignore-end -->\n\n${stale}`, [7]],
    ["markdown", `${stale}\n\n\`Ctrl+O\` (\`save\`)\n\n<!-- keybook-ignore-file C-q, F1 -->`, [3]],
    ["markdown", `Write \`<!-- keybook-ignore -->\` after ${stale}`, [1]],
    ["mdx", `{/* keybook-ignore */}\n${stale}`, []],
    ["texinfo", "@c keybook-ignore\n@kbd{C-q} (@code{save})\n@kbd{C-q} (@code{save})", [3]],
    ["org", "# keybook-ignore\n=C-q= (=save=)", []],
    ["asciidoc", "// keybook-ignore\nkbd:[C-q] (`save`)", []],
    ["rst", ".. keybook-ignore\n\n``C-q`` (``save``)", []],
    ["markdown", `## Release notes\n\n### 1.2.0\n\n${stale}\n\n## Changes\n\n${stale}`, [9]],
  ])("in %s by %j", (syntax, source, lines) => {
    expect(reports(source, keymap, syntax)).toEqual(lines.map((line) => `${line} wrong-key`));
  });

  test("by an option, or in a changelog, and the list says so", () => {
    const reasonIn = (path: string, options = {}) =>
      checkDocuments([{ path, text: stale }], { keymap, list: true, ...options }).list?.[0]?.reason;
    expect(reasonIn("a.md", { ignoreKeys: ["C-q"] })).toBe("a setting silences it");
    expect(reasonIn("docs/CHANGELOG.md")).toBe("it is in a changelog");
    expect(reasonIn("docs/history.md")).toMatch(/^Ctrl\+Q runs quit/);
  });
});

test("no text makes a reader throw, or gives a fix that does not apply", () => {
  const pieces = [
    ..."`|*=~+-[]()<>:\\ \t",
    "\n",
    "\n\n",
    "\r\n",
    "    ",
    "Ctrl+Q",
    "`save`",
    "<kbd>",
    "</kbd>",
    "kbd:[",
    "|===",
    "!!! note",
    "<Tab>",
    ".. ",
    "::",
    "=== ===",
    "<table>",
    "<td>",
    "g",
    "𝒳",
    "@kbd{",
    "}",
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" })
    .map((parts) => parts.join(""));
  const syntaxes = fc.constantFrom<Syntax>("markdown", "org", "asciidoc", "rst");
  fc.assert(
    fc.property(texts, syntaxes, (text, syntax) => {
      const { fixes, keys, list } = check(text, syntax, { keymap, previous: NOTES, list: true });
      expect(list).toHaveLength(keys.seen);
      expect(applyFixes(text, fixes).split("\n")).toHaveLength(text.split("\n").length);
    }),
    { seed: 5, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 400) },
  );
}, 120_000);

test.each([
  ["| Ctrl+Q  | `save` |", "| Ctrl+S  | `save` |"],
  ["| F2      | `save` |", "| Ctrl+S  | `save` |"],
  ["| `Alt+F4`| `save` |", "| `Ctrl+S`| `save` |"],
  ["| Alt+F12 | `save` |", "| Ctrl+S  | `save` |"],
])("a fix of %j keeps the columns in line", (row, expected) => {
  const head = "| Key     | Does   |\n| ------- | ------ |\n| Ctrl+O  | `open` |\n";
  expect(fixed(head + row, "markdown", { keymap })).toBe(head + expected);
  expect(
    fixed(rows("Key | Does", "F2 | `save`"), "markdown", { keymap: { ...keymap, notation: "pc" } }),
  ).toContain("| Ctrl+S | `save` |");
});

test("a key that would break a table of reStructuredText is left", () => {
  expect(
    check("====  ====\nF2    save\nF3    open\n====  ====\n", "rst", {
      keymap: { ...keymap, notation: "pc" },
    }),
  ).toMatchObject({ diagnostics: [{}, {}], fixes: [] });
});

test("a directive's option gives the key of the command that it describes", () => {
  const page = (key: string) => `.. command:: save\n   :kbd: ${key}\n\n   Saves.\n`;
  expect(messages(page("C-x C-s"), "rst")).toEqual([]);
  expect(fixed(page("C-q"), "rst")).toBe(page("C-x C-s"));
});
