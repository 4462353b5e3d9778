import {
  type Minibuffer,
  mapYOrN,
  readColor,
  readDirectoryName,
  readFileModes,
  readFileName,
  readItem,
  readNumber,
  readPassword,
  readRegexp,
  readShellCommand,
  yesOrNo,
  yOrN,
} from "@keybook/minibuffer";
import { expect, test } from "vitest";
import { setUp, someFiles } from "./support.js";

const files = someFiles();
const buffers = [
  { name: "a", id: 1 },
  { name: "a", id: 2 },
];

test.each<[string, unknown, (minibuffer: Minibuffer) => Promise<unknown>]>([
  ["RET x RET DEL -1.5 RET", -1.5, (m) => readNumber(m, "")],
  ["RET", 0, (m) => readNumber(m, "", { defaults: 0 })],
  ["( RET a\\S) RET", /(a\S)/i, (m) => readRegexp(m, "")],
  ["<down> RET", /A\.b/, (m) => readRegexp(m, "", { suggestions: ["A.b"] })],
  ["RET a< TAB RET", buffers[1], (m) => readItem(m, "", buffers, { name: ({ name }) => name })],
  ["Rebec TAB RET", "#663399", (m) => readColor(m, "")],
  ["constructor RET C-a C-k #F80 RET", "#ff8800", (m) => readColor(m, "")],
  ["s TAB ma TAB RET", "/home/me/src/main.ts", (m) => readFileName(m, "", files)],
  ["my SPC f TAB RET", "/home/me/my file.txt", (m) => readFileName(m, "", files)],
  ["/etc/h RET", "/etc/hosts", (m) => readFileName(m, "", files, { requireMatch: true })],
  ["$E/new RET", "/etc/new", (m) => readFileName(m, "", files)],
  ["RET", "/etc/a$E", (m) => readFileName(m, "", files, { directory: "/etc", defaults: "a$E" })],
  [
    "sr RET mn RET",
    "/home/me/src/menu.ts",
    (m) => readFileName(m, "", files, { live: true, predicate: (name) => name !== "main.ts" }),
  ],
  ["TAB RET", "/home/me/src/", (m) => readDirectoryName(m, "", files, { requireMatch: true })],
  ["RET", "/home/me/", (m) => readDirectoryName(m, "", files, { requireMatch: true })],
  [
    "gr TAB SPC a? SPC my TAB SPC |g TAB RET",
    "grep a? my\\ file.txt |grep",
    (m) => readShellCommand(m, "", files),
  ],
  [
    "ls SPC 'my TAB ' SPC s TAB me TAB RET",
    "ls 'my file.txt' src/menu.ts",
    (m) => readShellCommand(m, "", files),
  ],
  ["9 RET DEL 640 RET", 0o640, (m) => readFileModes(m, "")],
  ["u+q RET DEL x RET", 0o744, (m) => readFileModes(m, "", { from: 0o644 })],
  ["a RET b RET c RET c RET", "c", (m) => readPassword(m, "", { confirm: "Again: " })],
  ["x RET C-x M-x y", true, (m) => yOrN(m, "")],
  ["<backspace>", false, (m) => yOrN(m, "")],
  ["x", true, (m) => yOrN(m, "", { timeout: { milliseconds: 1, answer: true } })],
  ["y RET es RET", true, (m) => yesOrNo(m, "")],
  ["No RET", false, (m) => yesOrNo(m, "")],
])("%s gives %o", async (keys, expected, read) => {
  const { minibuffer, type } = setUp();
  const answer = read(minibuffer);
  await type(keys);
  expect(await answer).toEqual(expected);
});

test("the last regexp is the next one's default", async () => {
  const { minibuffer, type } = setUp();
  const second = readRegexp(minibuffer, "").then(() => readRegexp(minibuffer, "", { flags: "g" }));
  await type("a+ RET RET");
  expect(await second).toEqual(/a+/g);
});

test("a file prompt starts in the directory, and remembers whole names", async () => {
  const { minibuffer, type } = setUp();
  void readFileName(minibuffer, "", files, { initial: "x" });
  expect(await type("")).toBe("~/x|");
  await type("C-a C-k src/y RET");
  expect(minibuffer.history("file").items).toEqual(["~/src/y"]);
});

test("a question has choices to click, and says what to type", async () => {
  const { minibuffer, type, message } = setUp();
  const answer = yOrN(minibuffer, "Save?");
  await type("x");
  expect(minibuffer.getSnapshot()).toMatchObject({
    prompt: "Save? (y or n) ",
    text: "",
    choices: [{ key: "y" }, { label: "No" }],
  });
  expect(message()).toBe("Please type y (Yes), n (No)");
  minibuffer.choose(1);
  expect(await answer).toBe(false);
});

test.each([
  ["y n y n", [1, 3, 5], 3],
  ["n !", [2, 3, 4, 5], 4],
  ["n .", [2], 1],
  ["y q", [1], 1],
  ["v d q", [], 1],
])("mapYOrN with %s", async (keys, acted, count) => {
  const { minibuffer, type } = setUp();
  const done: number[] = [];
  const result = mapYOrN(minibuffer, [0, 1, 2, 3, 4, 5], {
    prompt: (item) => (item % 5 === 0 ? item === 5 : `Take ${item}?`),
    act: (item) => done.push(item),
    actions: [
      { keys: ["v"], label: "View", run: () => false },
      { keys: ["d"], label: "Delete", run: async () => true },
    ],
  });
  await type(keys);
  expect([await result, done]).toEqual([count, acted]);
});
