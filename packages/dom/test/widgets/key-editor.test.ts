import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, expectNothingLeft, focus, press, texts, useApp } from "./page.js";

const open = useApp();

async function openEditor(stored?: string): Promise<Page> {
  const page = await open();
  await page.evaluate((text) => {
    const { kb, app } = window;
    if (text) localStorage.setItem("keybook.overrides", text);
    const store = kb.storeOverrides(app.overrides, localStorage);
    app.stops.push(kb.showKeyEditor(app.ui, app.overrides, { store }), store.dispose);
  }, stored);
  return page;
}

const click = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();
const keysOf = (page: Page, command: string): Promise<string[]> =>
  texts(page, `[data-command=${command}] .keys`);
const warnings = (page: Page): Promise<string[]> => texts(page, ".kb-warnings p");
const stored = (page: Page): Promise<string | null> =>
  page.evaluate(() => localStorage.getItem("keybook.overrides"));

test("a recorded sequence replaces a key, runs, and is saved", async () => {
  const page = await openEditor();
  await click(page, "Change Ctrl+S for Save");
  expect(await press(page, "Control+x", "Control+z", "Backspace", "Control+s")).toEqual([]);
  expect([await texts(page, ".kb-recording"), await warnings(page), await stored(page)]).toEqual([
    ["Ctrl+X Ctrl+S"],
    [],
    null,
  ]);
  await press(page, "Enter");
  expect(await focus(page)).toBe("Change Ctrl+X Ctrl+S for Save");
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await press(page, "Escape", "Control+s", "Control+x", "Control+s")).toEqual(["save@text"]);
  expect(await keysOf(await openEditor((await stored(page)) ?? ""), "save")).toEqual(["Ctrl+X Ctrl+S"]);
  await expectNothingLeft(page);
});

test("conflicts, prefixes, reserved keys and mistakes show before anything changes", async () => {
  const page = await openEditor();
  await click(page, "Add a shortcut for Print");
  await press(page, "Control+s");
  expect(await warnings(page)).toEqual(["“Save” will lose Ctrl+S."]);
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "Backspace", "Control+x", "4");
  expect(await warnings(page)).toEqual(["“Open beside” will lose Ctrl+X 4 F."]);
  const field = page.getByLabel("Or write them");
  await field.fill("Ctrl+W");
  expect(await warnings(page)).toEqual([expect.stringContaining("Browsers keep Ctrl+W")]);
  await field.fill("Crtl+W");
  expect(await warnings(page)).toEqual([expect.stringContaining("Crtl")]);
  await press(page, "Enter", "Escape");
  expect([await focus(page), await stored(page)]).toEqual(["Add a shortcut for Print", null]);

  await press(page, "Enter", "Control+s", "p");
  await click(page, "Replace");
  expect([await keysOf(page, "print"), await keysOf(page, "save")]).toEqual([["Ctrl+S P"], []]);
  expect(await press(page, "Escape", "Control+s", "p")).toEqual(["print@text"]);
});

test("removing and resetting keep the focus in the row, and can be undone", async () => {
  const page = await openEditor();
  await click(page, "Remove Ctrl+S from Save");
  expect([await keysOf(page, "save"), await focus(page)]).toEqual([[], "Add a shortcut for Save"]);
  await click(page, "Reset Save");
  expect(await keysOf(page, "save")).toEqual(["Ctrl+S"]);
  await click(page, "Remove Ctrl+X 4 F from Open beside");
  await click(page, "Reset all");
  expect(await keysOf(page, "beside")).toEqual(["Ctrl+X 4 F"]);
  await click(page, "Undo");
  expect(await keysOf(page, "beside")).toEqual([]);
});

test("a key's arguments move with it, and a higher map's key is pointed out", async () => {
  const page = await openEditor();
  await page.evaluate(() => {
    const { kb, app } = window;
    app.defaults.set("F2", { command: "size", args: "small" });
    app.defaults.set("F3", { command: "size", args: "large" });
    app.loop.addKeymap(kb.keymap({ F8: "print" }));
  });
  await click(page, "Change F3 for Set text size");
  await press(page, "F8");
  expect(await warnings(page)).toEqual(["“Print” gets F8 first."]);
  await press(page, "Backspace", "F4", "Enter", "Escape", "F4");
  expect(await page.evaluate(() => window.app.state.size)).toBe("large");
});

test("a later version is kept and the user is told, and another tab's changes come in", async () => {
  const later = '{"version": 2}';
  const page = await openEditor(later);
  await click(page, "Remove Ctrl+S from Save");
  expect([await stored(page), await texts(page, "[role=alert]")]).toEqual([
    later,
    [expect.stringContaining("not being saved")],
  ]);
  await page.evaluate(() => {
    const key = "keybook.overrides";
    localStorage.setItem(key, '{"version": 1, "overrides": {"global": {"<f6>": "print"}}}');
    dispatchEvent(new StorageEvent("storage", { key, storageArea: localStorage }));
  });
  await eventually(() => keysOf(page, "print")).toEqual(["F6"]);
  expect(await texts(page, "[role=alert]")).toEqual([""]);
});

test("a sequence stays on one line beside a long description, where there is room", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    app.loop.defineCommands({ wordy: { doc: "A long description. ".repeat(12), run() {} } });
    app.overrides.rebind("global", "save", ["Ctrl+Alt+B W"]);
    kb.showKeyEditor(app.ui, app.overrides);
  });
  const caps = page.getByLabel("Change Ctrl+Alt+B W for Save").locator("kbd[data-key]");
  const tops = await caps.evaluateAll((all) => all.map((cap) => cap.getBoundingClientRect().top));
  expect(tops).toEqual([tops[0], tops[0]]);
});
