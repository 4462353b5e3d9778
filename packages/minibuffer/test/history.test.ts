import { historyList, readString } from "@keybook/minibuffer";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

test("a history has a length, and drops repeats as it is told", () => {
  const [plain, strict] = [historyList({ length: 3 }), historyList({ deleteDuplicates: true })];
  for (const item of ["z", "a", "b", "", "a", "a"]) for (const history of [plain, strict]) history.add(item);
  expect([plain.items, strict.items]).toEqual([
    ["a", "b", "a"],
    ["a", "b", "z"],
  ]);
  plain.clear();
  expect(plain.items).toEqual([]);
});

test.each([
  ["<up>", "beta two|"],
  ["M-p", "|beta two"],
  ["x M-p M-p M-p M-p", "beta one|"],
  ["x <up> <down>", "x|"],
  ["<down> <down> <down>", "second|"],
  ["b M-P M-P", "b|eta one"],
  ["b M-P M-P M-N", "b|eta two"],
  ["M-r o.e RET", "beta |one"],
  ["M-r ^b RET M-r RET M-s RET", "|beta two"],
  ["x M-r zz RET", "x|"],
])("%s recalls", async (keys, expected) => {
  const { minibuffer, type } = setUp();
  void readString(minibuffer, "", {
    history: historyList({ items: ["beta two", "alpha", "beta one"] }),
    defaults: ["first", "second"],
  });
  expect(await type(keys)).toBe(expected);
});

test("empty text gives the default, which is remembered", async () => {
  const { minibuffer, type } = setUp();
  const answer = readString(minibuffer, "", { defaults: "usual", history: "names" });
  await type("RET");
  expect([await answer, minibuffer.history("names").items]).toEqual(["usual", ["usual"]]);
});

test("histories are saved, and two minibuffers add to the same one", () => {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, text: string) => void items.set(key, text),
  };
  const open = () => setUp({ storage }).minibuffer.history("file");
  const [first, second] = [open(), open()];
  first.add("a");
  second.add("b");
  first.add("c");
  expect(open().items).toEqual(["c", "b", "a"]);
  expect(JSON.parse(items.get("keybook.history.file") ?? "").version).toBe(1);
});

test.each(['{"version":9}', '{"version":1,"items":[1]}'])(
  "%s is reported and kept, and the history still works",
  (text) => {
    let stored = text;
    const setItem = (_: string, value: string): void => {
      stored = value;
    };
    const { minibuffer } = setUp({ storage: { getItem: () => stored, setItem } });
    minibuffer.history("x").add("a");
    expect(minibuffer.loop.getSnapshot().message?.text).toMatch('Cannot read "keybook.history.x"');
    expect([stored, minibuffer.history("x").items]).toEqual([text, ["a"]]);
  },
);
