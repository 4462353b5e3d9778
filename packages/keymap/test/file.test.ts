import { tryParseKeys } from "@keybook/core";
import { findConflicts, type Keymap, keymap } from "@keybook/keymap";
import { keymapFile, keymapFileFromModule, parseKeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, runs, slow } from "./helpers.js";
import { sample } from "./sample.js";

const withMaps = (keymaps: string, rest = ""): string => `{"version": 1, "keymaps": {\n${keymaps}}${rest}}`;
const withBindings = (bindings: string): string => withMaps(`"main": {"bindings": {\n${bindings}}}`);

test("a file gives its maps and commands", () => {
  const { notation, active, keymaps, commands } = parseKeymapFile(sample);
  const [global, , list] = [...keymaps.values()] as [Keymap, Keymap, Keymap];
  expect([notation, active, commands.get("visit")]).toEqual(["pc", ["global"], { aliasOf: "open" }]);
  expect(
    ["C-x 4 f", "F8", "F9", "M-5", "C-x C-f", "f", "g"].map((keys) => runs([list, global], keys)),
  ).toEqual(["open-beside", "open-beside", "macro", "digit", "list-open", "unbound", "go"]);
});

test("the first map is active by default, whatever its name", () => {
  expect(parseKeymapFile(withMaps('"__proto__": {}, "1": {}')).active).toEqual(["__proto__"]);
});

test.each(["\r\n", "\r"])("a mark and the line end %j change nothing", (end) => {
  expect(stringifyKeymapFile(parseKeymapFile(`\ufeff${sample.trim().replaceAll("\n", end)}`))).toBe(sample);
});

test("saving loses nothing", () => {
  expect(stringifyKeymapFile({ ...parseKeymapFile(sample), source: undefined })).toBe(sample);
});

test("saving keeps comments, spellings and $schema through an edit", () => {
  const text = `// Keys
{
  "$schema": "schema.json",
  "version": 1,
  "active": ["main"],
  "keymaps": {
    /* The only map */
    "main": {
      "bindings": {
        // Files
        "Ctrl+S": "save", // often
        "Ctrl+O": "open"
      }
    }
  }
}
// End
`;
  const file = parseKeymapFile(text);
  file.keymaps.get("main")?.set("C-s", "store");
  expect(stringifyKeymapFile(file)).toBe(text.replace('"save"', '"store"'));
});

test("conflicts survive loading and saving", () => {
  const file = parseKeymapFile(withBindings('"a": "one", "a": "two", "g g": "top", "g": "go"'));
  for (const { keymaps } of [file, parseKeymapFile(stringifyKeymapFile(file))]) {
    expect(findConflicts([...keymaps.values()]).map(({ type }) => type)).toEqual(["duplicate", "prefix"]);
  }
});

test.each([
  ['{"future": 1, "version": 2}', "1:26: This file is of version 2"],
  ['{"keymaps": {}}', '1:1: "version": 1 is missing'],
  ['{"version": 1}', '1:1: "keymaps" is missing'],
  [
    withMaps('"a": {"parents": ["b"]},\n"b": {"parents": ["a"]}'),
    "3:18: A keymap cannot inherit from itself: a → b → a",
  ],
  [withMaps('"main": {"parents": ["mian"]}'), '2:22: Unknown keymap "mian"; did you mean "main"?'],
  [withMaps('"main": {"parent": []}'), '2:10: Unknown property "parent"; did you mean "parents"?'],
  [withMaps('"a": {}, "a": {}'), '2:10: "a" is given twice'],
  [withMaps("", ', "active": ["x"]'), '2:15: Unknown keymap "x"'],
  [withMaps("", ', "notation": "PC"'), '2:16: Unknown notation "PC"; did you mean "pc"?'],
  [
    withMaps("", ', "commands": {"a": {"aliasOf": "a"}}'),
    "2:17: A command cannot be an alias of itself: a → a",
  ],
  [withBindings('"C-x Crtl+X": "a"'), '3:6: Unknown modifier "Crtl" in "C-x Crtl+X"; did you mean "Ctrl"?'],
  [withBindings('"a": {"macro": "999999999*a"}'), '3:17: Unknown key "999999999*a"'],
  [
    withBindings('"C-[": "one", "M-b": "two"'),
    '3:15: M-b starts with ESC, which is not a prefix key: it is bound as "C-[". Write Ctrl+[ or Escape for a key of its own',
  ],
  [withBindings('"a": "one", "a b": "two"'), "3:13: a b starts with a, which is not a prefix key"],
  [withBindings('"z .. a": "one"'), "3:1: z .. a is not a range"],
  [withBindings('"a": 1'), "3:6: Expected a string or null or an object, found a number"],
  [
    withBindings('"a": {"command": "b", "macro": "c"}'),
    '3:6: A binding cannot have both "command" and "macro"',
  ],
  [withBindings(`"${"a ".repeat(101)}": "one"`), "3:1: A key sequence has at most 100 keys"],
])("fault %#", (text, message) => {
  expect(failure(() => parseKeymapFile(text, { file: "k.json" })).message).toContain(`k.json:${message}`);
});

test.each<[string, number, (next: string) => object, string]>([
  ["parents", 10_000, (next) => ({ parents: [next] }), "nested more than"],
  ["prefixes", 10_000, (keymap) => ({ bindings: { a: { keymap } } }), "nested more than"],
  [
    "aliases",
    10_000,
    (keymap) => ({ bindings: { a: { alias: { keymap, keys: "a" } } } }),
    "nested more than",
  ],
  ["doubled parents", 40, (next) => ({ parents: [next, next] }), "key sequences"],
  ["doubled prefixes", 40, (keymap) => ({ bindings: { a: { keymap }, b: { keymap } } }), "key sequences"],
])("a chain of %s is refused", slow, (_, length, link, reason) => {
  const maps = Array.from({ length }, (_, index) => [
    `m${index}`,
    index + 1 < length ? link(`m${index + 1}`) : {},
  ]);
  const text = JSON.stringify({ version: 1, keymaps: Object.fromEntries(maps) });
  expect(failure(() => parseKeymapFile(text)).reason).toContain(reason);
});

test("keymaps in memory get names, and so do those that they use", () => {
  const base = keymap({ a: "one" }, { name: "base" });
  const main = keymap({ "C-x": keymap({ f: "open" }) }, { parents: [base] });
  const file = keymapFile({ main }, { commands: { open: { title: "Open", run: () => {} }, one: () => {} } });
  const loaded = parseKeymapFile(stringifyKeymapFile(file));
  expect([...loaded.keymaps.keys()]).toEqual(["main", "base", "main-part"]);
  expect(Object.fromEntries(loaded.commands)).toEqual({ open: { title: "Open" }, one: {} });
  expect(runs(loaded.keymaps.get("main") as Keymap, "C-x f")).toBe("open");
  expect(() => keymapFile({ main }, { active: ["mian"] })).toThrow('did you mean "main"?');
});

test("a function is not dropped in silence", () => {
  const file = keymapFile(keymap({ a: { command: "one", when: () => true } }));
  expect(() => stringifyKeymapFile(file)).toThrow('Cannot save a in global: its "when" is a function');
  expect(stringifyKeymapFile(file, { omitFunctions: true })).toContain('"a": "one"');
});

const [first, second] = [keymap(), keymap()];

test.each<[object, string[], string[]]>([
  [{ default: first, other: second, count: 1 }, ["global", "other"], ["global"]],
  [{ editor: first, global: second }, ["editor", "global"], ["global"]],
  [{ default: { editor: first, list: second } }, ["editor", "list"], ["editor"]],
  [{ default: [first, second] }, ["global", "keymap-1"], ["global"]],
  [{ keymaps: { a: first, b: second }, active: [second] }, ["a", "b"], ["b"]],
  [{ default: { keymaps: { a: first }, active: "a" } }, ["a"], ["a"]],
  [{ default: keymapFile({ made: first }) }, ["made"], ["made"]],
  [{ default: JSON.parse(sample) }, ["global", "windows", "list"], ["global"]],
])("module %#", (exports, names, active) => {
  const file = keymapFileFromModule(exports);
  expect([[...file.keymaps.keys()], file.active]).toEqual([names, active]);
});

test("a module without keymaps is an error", () => {
  expect(() => keymapFileFromModule({ default: {} })).toThrow("exports no keymap");
});

test("a file's keys are read as parseKeys reads them, however plain they look", () => {
  const word = fc.tuple(
    fc.constantFrom("", "", "C-", "M-", "C-M-", "M-C-"),
    fc.constantFrom(..."aiACMSs+-<>[@1 "),
  );
  const text = fc
    .array(
      word.map((parts) => parts.join("")),
      { minLength: 1, maxLength: 3 },
    )
    .map((words) => words.join(" "));
  const property = fc.property(text, (keys) => {
    const read = () =>
      parseKeymapFile(JSON.stringify({ version: 1, keymaps: { a: { bindings: { [keys]: "x" } } } }));
    if (tryParseKeys(keys))
      expect(read().keymaps.get("a")?.whereIs("x")).toEqual(keymap({ [keys]: "x" }).whereIs("x"));
    else expect(read).toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
