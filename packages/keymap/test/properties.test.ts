import { parseKeys } from "@keybook/core";
import {
  commandKeys,
  copyKeymap,
  describeBindings,
  findConflicts,
  type Keymap,
  KeymapError,
  keyBinding,
  keymap,
  keyReader,
  lookup,
  resolveMenuBar,
  whereIs,
} from "@keybook/keymap";
import {
  JsonError,
  keymapFile,
  keymapOverrides,
  parseKeymapFile,
  stringifyKeymapFile,
} from "@keybook/keymap/file";
import { importKeymapFile } from "@keybook/keymap/import";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, runs, slow, texts } from "./helpers.js";
import { sample } from "./sample.js";

const sequenceOf = (...keys: string[]) =>
  fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
const sequence = sequenceOf("a", "1", "C-x", "ESC", "M-a", "M-ESC", "TAB", "C-i", "<f2>", "Mod-x");
const command = fc.constantFrom("one", "two", "three");
const edit = fc.tuple(
  fc.nat(3),
  sequence,
  fc.oneof(command, command, fc.constantFrom(null, "prefix", "remove")),
);
const edits = fc.array(edit, { maxLength: 16, size: "max" });
type Edit = readonly [map: number, keys: string, action: string | null];

/** A child, its parent, a lower map, and a prefix map for all of them. */
function world() {
  const parent = keymap();
  const maps = [keymap({}, { parents: [parent] }), parent, keymap(), keymap()] as const;
  function apply([index, keys, action]: Edit): void {
    try {
      if (action === "remove") maps[index]?.remove(keys);
      else maps[index]?.set(keys, action === "prefix" ? maps[3] : action);
    } catch (error) {
      if (!(error instanceof KeymapError)) throw error;
    }
  }
  return { maps, active: [maps[0], maps[2]], apply };
}

function built(list: readonly Edit[]) {
  const made = world();
  list.forEach(made.apply);
  return made;
}

const meanings = (map: Keymap, list: readonly Edit[]): unknown[] => [
  list.map(([, keys]) => [runs(map, keys), lookup(map, keys).type]),
  commandKeys(map),
];

test("whereIs gives keys that run the command, and misses none", slow, () => {
  const property = fc.property(edits, command, (list, name) => {
    const { active } = built(list);
    const found = texts(whereIs(active, name));
    for (const keys of found) expect(runs(active, keys)).toBe(name);
    if (list.some(([, keys]) => runs(active, keys) === name)) expect(found).not.toEqual([]);
  });
  fc.assert(property, fuzz);
});

test("a reader that lives through edits runs what keyBinding says", slow, () => {
  const property = fc.property(edits, (list) => {
    const { active, apply } = world();
    const reader = keyReader(active, { escapeAsMeta: true });
    for (const step of list) {
      apply(step);
      for (const [, keys] of list) {
        const expected = keyBinding(active, keys);
        reader.reset();
        const results = parseKeys(keys).map((key) => reader.feed([key]));
        const isOneSequence = results.slice(0, -1).every(({ type }) => type === "pending");
        const ran = isOneSequence ? results.at(-1).command : undefined;
        expect(ran).toBe(expected.command);
      }
    }
  });
  fc.assert(property, fuzz);
});

test("copying, saving and an empty layer of overrides change no meaning", slow, () => {
  const property = fc.property(edits, (list) => {
    const [map] = built(list).maps;
    const file = keymapFile(map);
    const loaded = parseKeymapFile(stringifyKeymapFile(file)).keymaps.get("global") as Keymap;
    const expected = meanings(map, list);
    expect(meanings(loaded, list)).toEqual(expected);
    expect(meanings(keymapOverrides(file).layer(map), list)).toEqual(expected);
    expect(meanings(copyKeymap(map), list)[0]).toEqual(expected[0]);
  });
  fc.assert(property, fuzz);
});

test("after any rebinding a command has just its new key, also once saved and loaded", slow, () => {
  const keys = sequenceOf("a", "b", "C-x", "M-a");
  const changes = fc.array(fc.tuple(command, keys), { minLength: 1, maxLength: 6 });
  const property = fc.property(changes, (list) => {
    const file = keymapFile(keymap({ a: "one", "C-x a": "one", "C-x b": "two", "M-a": "three" }));
    const [user, later] = [keymapOverrides(file), keymapOverrides(file)];
    for (const [name, key] of list) {
      user.rebind("global", name, [key]);
      expect(texts(user.layer("global").whereIs(name))).toEqual([key]);
    }
    later.load(user.save());
    expect(commandKeys(later.layer("global"))).toEqual(commandKeys(user.layer("global")));
  });
  fc.assert(property, fuzz);
});

test("a damaged file is an error with a place, or a file that works", slow, () => {
  const extension = JSON.stringify({
    contributes: {
      keybindings: [
        { key: "ctrl+k [KeyA]", mac: "cmd+k a", command: "a", when: "b" },
        { key: "ctrl+k", command: "-a" },
      ],
    },
  });
  const pieces = fc.constantFrom(
    "",
    ...'{}[]",:\\/*-+<> a1\n',
    " .. ",
    "null",
    "/**/",
    "global",
    "list",
    "M-",
    "ESC ",
  );
  const damage = fc.array(fc.tuple(fc.nat(5000), fc.nat(6), pieces), { minLength: 1, maxLength: 2 });
  const property = fc.property(fc.constantFrom(sample, extension), damage, (whole, changes) => {
    const text = changes.reduce((each, [at, length, piece]) => {
      const start = at % each.length;
      return each.slice(0, start) + piece + each.slice(start + length);
    }, whole);
    let saved: string;
    try {
      const file = importKeymapFile(text);
      for (const use of [describeBindings, findConflicts, resolveMenuBar]) use([...file.keymaps.values()]);
      saved = stringifyKeymapFile(file);
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      expect(error.line).toBeLessThanOrEqual(text.split("\n").length);
      return;
    }
    expect(stringifyKeymapFile(parseKeymapFile(saved))).toBe(saved);
  });
  fc.assert(property, { ...fuzz, numRuns: fuzz.numRuns * 3 });
});
