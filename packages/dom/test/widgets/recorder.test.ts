import type { Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { press, texts, useApp } from "./page.js";

const open = useApp();

async function record(): Promise<Page> {
  const page = await open({ withLoop: false });
  await page.evaluate(() => {
    const { kb, app } = window;
    app.defaults.set("Mod+Shift+8", "split");
    kb.showKeyEditor(app.ui, app.overrides);
  });
  await page.getByRole("button", { name: "Add a shortcut for Print" }).click();
  return page;
}

const keysOf = (page: Page, command: string) => texts(page, `[data-command=${command}] .keys`);

test("a press that is bound under another spelling is replaced, with a warning", async () => {
  const page = await record();
  await press(page, "Control+Shift+Digit8");
  expect(await texts(page, ".kb-warnings p")).toEqual(["“Split window” will lose Ctrl+Shift+8."]);
  await press(page, "Enter");
  expect([await keysOf(page, "print"), await keysOf(page, "split")]).toEqual([
    ["Ctrl+Shift+8"],
    ["Ctrl+X 2"],
  ]);
});

test.each([
  ["я", "KeyZ", 90, "Ctrl+Z"],
  ["и", "KeyB", 66, "Ctrl+B"],
])("Ctrl with %s on a Russian layout is saved by its Latin letter", async (key, code, keyCode, saved) => {
  const page = await record();
  await page.getByRole("application").dispatchEvent("keydown", { key, code, keyCode, ctrlKey: true });
  await press(page, "Enter");
  expect(await keysOf(page, "print")).toEqual([saved]);
});

test("keys that every page uses get a warning", async () => {
  const page = await record();
  for (const [key, label] of [
    ["Control+c", "Ctrl+C"],
    ["Control+v", "Ctrl+V"],
    ["Space", "Space"],
  ]) {
    await press(page, key);
    expect(await texts(page, ".kb-warnings p")).toEqual([
      expect.stringContaining(`${label} already has a use`),
    ]);
    await press(page, "Backspace");
  }
  await press(page, "Control+b");
  expect(await texts(page, ".kb-warnings p")).toEqual([]);
});
