import { commandLoop, defineCommand } from "@keybook/commands";
import { KeySyntaxError } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";
import { gate, key, setUp } from "./support.js";

test.each(["Ctrl+S", "Mod+S", "C-s", "⌃S", "ctrl + s"])("press reads %s as a keymap would", async (keys) => {
  const { loop, log } = setUp({ "Mod+S": "a" });
  await loop.press(keys);
  expect(log).toEqual(["a"]);
});

test("press takes sequences and named keys, and Mod follows the loop's platform", async () => {
  const log: string[] = [];
  const { press } = commandLoop({
    platform: "mac",
    maps: keymap({ "Cmd+K RET": "one", "Shift+Tab": "two" }),
    commands: { one: () => log.push("one"), two: () => log.push("two") },
  });
  await press("Mod+K Enter Shift+Tab");
  expect(log).toEqual(["one", "two"]);
});

test("press refuses text that is not keys, and feeds none of it", async () => {
  const { loop, log } = setUp();
  await expect(loop.press("a Crtl+S")).rejects.toThrow(KeySyntaxError);
  expect(log).toEqual([]);
});

/** Feeds keys as a page does while a slow command runs, and gives those that were left to the page. */
async function typeAhead(keys: string): Promise<{ left: string[]; log: string[] }> {
  const { promise, open } = gate();
  const jump = defineCommand({ interactive: "cTo: ", run: (character) => log.push(`jump ${character}`) });
  const { loop, log } = setUp({ s: "slow", j: "jump" }, { commands: { slow: () => promise, jump } });
  loop.feed(key("s"));
  const left = keys.split(" ").filter((each) => !loop.feed(key(each), { onlyIfBound: true }));
  open();
  await loop.idle();
  return { left, log };
}

test.each([
  ["a <tab> z SPC b", ["<tab>", "z", "SPC"], ["a", "b"]],
  ["a C-x C-f <tab>", ["<tab>"], ["a", "open"]],
  ["C-x q <tab>", ["<tab>"], []],
  ["C-u 1 2 a <tab>", ["<tab>"], ["a 12"]],
  ["j z", [], ["jump z"]],
])("of %s, typed behind a slow command, the page gets %j", async (keys, left, log) => {
  expect(await typeAhead(keys)).toEqual({ left, log });
});

test("a binding that the host refuses is as if absent", () => {
  const { loop, log } = setUp({ b: { command: "b", inTextFields: true } });
  const options = { onlyIfBound: true, accepts: ({ inTextFields = false }) => inTextFields };
  expect(["a", "C-x", "b"].map((each) => loop.feed(key(each), options))).toEqual([false, false, true]);
  expect(log).toEqual(["b"]);
});
