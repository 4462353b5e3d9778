import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, expectNothingLeft, focus, press, texts, useApp, walk } from "./page.js";

const open = useApp();

async function openBars(withLoop = true): Promise<Page> {
  const page = await open({ withLoop });
  await page.evaluate(() => {
    const { kb, app } = window;
    app.stops.push(kb.menuBar(app.element("top"), app.ui), kb.toolBar(app.element("top"), app.ui));
  });
  return page;
}

test("arrows, Home, End, letters and Escape move as the menu bar pattern says", async () => {
  const page = await openBars();
  expect(await walk(page, "F10", "ArrowLeft", "Home", "v", "ArrowLeft")).toEqual([
    "File",
    "About <b>us</b>",
    "File",
    "View",
    "Edit",
  ]);
  expect(await walk(page, "ArrowUp", "ArrowLeft", "ArrowUp", "s", "s", "Home")).toEqual([
    "Paste",
    "Open…",
    "Print",
    "Save",
    "Save as…",
    "Open…",
  ]);
  expect(await walk(page, "ArrowRight", "ArrowRight", "ArrowDown", "ArrowRight")).toEqual([
    "Undo",
    "Wrap lines",
    "Text size",
    "Small",
  ]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await walk(page, "ArrowLeft", "Enter", "Escape", "Escape", "Escape")).toEqual([
    "Text size",
    "Small",
    "Text size",
    "View",
    "text",
  ]);
  expect(await walk(page, "F10", "ArrowDown", "Tab")).toEqual(["File", "Open…", "Open"]);
  expect([await page.getByRole("menu").count(), await press(page)]).toEqual([0, []]);
  await press(page, "F10", "ArrowDown");
  await expectNothingLeft(page);
  expect(await focus(page)).toBe("text");
});

test.each([true, false])("items run with the focus back, unless disabled (loop: %s)", async (withLoop) => {
  const page = await openBars(withLoop);
  expect(await press(page, "F10", "e", "Enter", "End", "Enter")).toEqual([]);
  expect(await press(page, "ArrowRight", "Space")).toEqual(["wrap@text"]);
  expect(await press(page, "F10", "ArrowLeft", "ArrowLeft", "Enter", "t", "Enter", "l", "Enter")).toEqual([
    "size@text",
  ]);
  await press(page, "F10", "ArrowLeft", "ArrowLeft", "Enter", "t", "Enter");
  expect(await texts(page, "[aria-checked=true] > .kb-name")).toEqual(["Wrap lines", "Large"]);
  expect(await press(page, "Control+s")).toEqual(["save@text"]);
  expect(await page.getByRole("menu").count()).toBe(0);
});

test("the pointer opens, crosses and chooses, and a press outside closes", async () => {
  const page = await openBars();
  await page.getByRole("menuitem", { name: "File" }).click();
  await page.getByRole("menuitem", { name: "View" }).hover();
  await page.getByRole("menuitem", { name: "Text size" }).hover();
  await page.getByRole("menuitemradio", { name: "Large" }).click();
  expect(await press(page)).toEqual(["size@text"]);
  await page.getByRole("menuitem", { name: "File" }).click();
  await page.mouse.click(700, 500);
  expect(await page.getByRole("menu").count()).toBe(0);
});

test("an open menu follows the notation and the bindings, and keeps the focus", async () => {
  const page = await openBars();
  await press(page, "F10", "Enter", "ArrowDown");
  const shortcuts = () =>
    page.locator(".kb-item").evaluateAll((items) => items.map((item) => item.ariaKeyShortcuts));
  expect(await shortcuts()).toEqual([null, "Control+S", null, null]);
  await page.evaluate(() => {
    window.app.overrides.rebind("global", "save", ["F2"]);
    window.app.ui.setNotation("emacs");
  });
  expect(await texts(page, ".kb-menu .keys")).toEqual(["C-x C-f", "<f2>", "C-x C-w"]);
  expect([await focus(page), await shortcuts()]).toEqual(["Save", [null, "F2", null, null]]);
  expect(await page.getByRole("button", { name: "Save" }).getAttribute("title")).toBe("Save the file (<f2>)");
});

test("right to left, the arrows swap, and on a phone a submenu stays on the screen", async () => {
  const page = await openBars();
  await page.setViewportSize({ width: 375, height: 600 });
  await page.evaluate(() => document.documentElement.setAttribute("dir", "rtl"));
  expect(await walk(page, "F10", "ArrowLeft", "ArrowLeft", "Enter", "t", "ArrowLeft")).toEqual([
    "File",
    "Edit",
    "View",
    "Wrap lines",
    "Text size",
    "Small",
  ]);
  const {
    x = -1,
    width = 0,
    y = 0,
  } = (await page.getByRole("menu", { name: "Text size" }).boundingBox()) ?? {};
  expect([x >= 0, x + width <= 375, y > 40]).toEqual([true, true, true]);
});

test.each([true, false])("the tool bar is one tab stop, and shows state (loop: %s)", async (withLoop) => {
  const page = await openBars(withLoop);
  const wrap = page.getByRole("button", { name: "Wrap" });
  await wrap.click();
  expect(await press(page, "Alt+z", "Alt+z")).toEqual(["wrap@text", "wrap@text", "wrap@text"]);
  await eventually(() => wrap.getAttribute("aria-pressed")).toBe("true");
  await press(page, "Alt+z");
  await eventually(() => wrap.getAttribute("aria-pressed")).toBe("false");
  expect(await walk(page, "Shift+Tab", "ArrowRight", "ArrowRight", "Enter", "End", "ArrowDown")).toEqual([
    "Open",
    "Save",
    "Paste",
    "Paste",
    "Size",
    "Small",
  ]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await press(page, "Enter")).toEqual(["size@text"]);
});
