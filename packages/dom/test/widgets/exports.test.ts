import { readFileSync } from "node:fs";
import { keyContext } from "@keybook/dom/context";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";

const EXPORTS = {
  context: ["keyContext"],
  "key-label": ["defineKeyLabel", "keyLabel", "renderKeys"],
  prompt: ["attachPrompt"],
  palette: ["commandPalette"],
  hints: ["keyHints"],
  "echo-area": ["echoArea"],
  "menu-bar": ["menuBar"],
  "context-menu": ["contextMenu", "showMenu"],
  "tool-bar": ["toolBar"],
  dialog: ["showDialog"],
  help: ["helpSheet", "showHelp"],
  "key-editor": ["keyEditor", "showKeyEditor", "storeOverrides"],
};

test("each widget has a subpath, which a server can import", { timeout: 120_000 }, async () => {
  const { exports } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  for (const [name, names] of Object.entries(EXPORTS)) {
    const found = await import(new URL(`../../${exports[`./${name}`].default}`, import.meta.url).href);
    expect(Object.keys(found).sort()).toEqual(names);
  }
});

test("a context tells its subscribers of edits and of other maps, and no more once they stop", () => {
  const [first, second] = [keymap({ a: "saveAll" }), keymap({ b: "saveAll" })];
  let maps = first;
  const context = keyContext({ maps: () => maps, platform: "mac" });
  const seen: string[] = [];
  const stop = context.subscribe(() => seen.push(context.whereIs("saveAll").join()));
  first.set("c", "saveAll");
  maps = second;
  context.refresh();
  first.set("d", "saveAll");
  second.set("e", "saveAll");
  stop();
  second.remove("b");
  expect(seen).toEqual(["a,c", "b", "b,e"]);
  expect(context.whereIs("saveAll")).toEqual([["e"]]);
  expect([context.getSnapshot().notation, context.describe("saveAll").title]).toEqual(["mac", "Save all"]);
});

test("a context names an unknown notation and a missing handler", () => {
  const context = keyContext({ maps: keymap(), handlers: {} });
  expect(() => context.setNotation("windows" as "pc")).toThrow('Unknown notation "windows"');
  expect(() => context.run({ command: "toString" })).toThrow('no handler for "toString"');
});
