import { describeCommand, describeKey, describePrefix } from "@keybook/commands";
import { expect, test } from "vitest";
import { setUp } from "./support.js";

const save = { title: "Save", doc: "Save what \\[open] opened.\nMore.", interactive: "p\ncKind: ", run() {} };
const { loop } = setUp(
  { "C-c s": "save", w: "write", "<remap> <write>": "save" },
  { commands: { save }, notation: "pc" },
);

test("a command's help has its keys, its parameters and its text in the loop's notation", () => {
  expect(describeCommand(loop, "save")).toMatchObject({
    title: "Save",
    summary: "Save what Ctrl+X Ctrl+F opened.",
    keys: [["w"], ["C-c", "s"]],
    parameters: [{ type: "count" }, { type: "character", prompt: "Kind: " }],
    disabled: false,
  });
  expect(describeCommand(loop, "nothing")).toBeUndefined();
});

test("a key's help is what typing it would do", () => {
  expect(describeKey(loop, "W")).toMatchObject({
    command: "save",
    remappedFrom: "write",
    shiftTranslated: true,
    help: { title: "Save" },
  });
  expect(["C-c", "C-c q"].map((keys) => describeKey(loop, keys).type)).toEqual(["pending", "unbound"]);
});

test("the bindings under a prefix have titles", () => {
  expect(describePrefix(loop, "C-c")).toMatchObject([{ keys: ["C-c", "s"], command: "save", title: "Save" }]);
});
