import { type CompletingOptions, completingRead, completingReadMultiple } from "@keybook/minibuffer";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

const names = ["find-file", "find-file-other-window", "find-tag", "Info", "save-buffer"];

test.each<[string, CompletingOptions, string, string?]>([
  ["f TAB", {}, "find-|"],
  ["s <tab> TAB", {}, "save-buffer|", "Sole completion"],
  ["find-file TAB", {}, "find-file|", "Complete, but not unique"],
  ["f-f-o TAB", {}, "find-file-other-window|"],
  ["x TAB", {}, "x|", "No match"],
  ["f TAB TAB", { autoHelp: false }, "find-|", "Next character not unique"],
  ["s SPC", {}, "save-|"],
  ["find-file SPC", {}, "find-file-|"],
  ["SPC", {}, "|"],
  ["saq C-b SPC", {}, "save-|q"],
  ["f-f-o SPC", {}, "find-file-other-|"],
  ["sav C-b SPC", {}, "save-buffer|"],
  ["f TAB TAB", { cycleThreshold: 3 }, "find-file|"],
  ["f TAB TAB TAB TAB", { cycleThreshold: 3 }, "find-tag|"],
  ["f RET", { requireMatch: true }, "find-|"],
  ["new RET", { requireMatch: "confirm" }, "new|", "Confirm"],
  ["new RET x RET", { requireMatch: "confirm" }, "newx|", "Confirm"],
  ["f TAB RET", { requireMatch: "confirm-after-completion" }, "find-|", "Confirm"],
  ["<down> <down>", { defaults: "Info" }, "find-file|"],
])("%s with %j leaves %s", async (keys, options, text, shown) => {
  const { minibuffer, type, message } = setUp();
  void completingRead(minibuffer, "", names, options);
  expect([await type(keys), message()]).toEqual([text, shown]);
});

test.each<[string, CompletingOptions, string]>([
  ["new RET", {}, "new"],
  ["s RET", { requireMatch: true }, "save-buffer"],
  ["RET", { requireMatch: true, defaults: "Info" }, "Info"],
  ["info RET", { requireMatch: true, ignoreCase: true }, "Info"],
  ["new RET RET", { requireMatch: "confirm" }, "new"],
  ["new RET", { requireMatch: "confirm-after-completion" }, "new"],
  ["f RET", { requireMatch: true, predicate: (name) => name.endsWith("g") }, "find-tag"],
  ["f ? <down> <down> RET", {}, "find-file-other-window"],
])("%s with %j gives %s", async (keys, options, expected) => {
  const { minibuffer, type } = setUp();
  const answer = completingRead(minibuffer, "", names, options);
  await type(keys);
  expect(await answer).toBe(expected);
});

test("a TAB that can add nothing lists the candidates, until the text changes", async () => {
  const { minibuffer, type, rows } = setUp();
  void completingRead(minibuffer, "", names);
  await type("f TAB");
  expect(rows()).toBeUndefined();
  await type("TAB");
  expect([rows(), minibuffer.getSnapshot()?.selected]).toEqual([names.slice(0, 3), undefined]);
  await type("t");
  expect(rows()).toBeUndefined();
});

test("several values complete one at a time, and each must match", async () => {
  const { minibuffer, type } = setUp();
  const answer = completingReadMultiple(minibuffer, "", names, { requireMatch: true });
  expect(await type("s TAB , SPC I TAB ,x RET")).toBe("save-buffer, Info,x|");
  await type("DEL find-t RET");
  expect(await answer).toEqual(["save-buffer", "Info", "find-tag"]);
});

test("a bad earlier value is refused though the last one is good", async () => {
  const { minibuffer, type, message } = setUp();
  void completingReadMultiple(minibuffer, "", names, { requireMatch: true });
  expect([await type("x,Info RET"), message()]).toEqual(["x,Info|", "No match"]);
});
