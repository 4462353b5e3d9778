import type { Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, focus, press, texts, useApp } from "./page.js";

const open = useApp();

/** Whether the browser was kept from acting on a key. */
async function isPrevented(page: Page, key: string): Promise<boolean> {
  const seen = await page.evaluateHandle(() => {
    const events: Event[] = [];
    addEventListener("keydown", (event) => events.push(event), { capture: true });
    return events;
  });
  await page.keyboard.press(key);
  return seen.evaluate((events) => events.at(-1)?.defaultPrevented === true);
}

test.each([true, false])(
  "the palette's key closes it, and bound chords stay from the browser (loop: %s)",
  async (withLoop) => {
    const page = await open({ withLoop });
    await page.evaluate((hasLoop) => {
      const { kb, app } = window;
      app.defaults.remove("Mod+K");
      const palette = kb.commandPalette(app.ui);
      if (hasLoop) app.defaults.set("Mod+K", "command-palette");
      else kb.bindKeys(window, kb.keymap({ "Mod+K": "show" }), { show: () => palette.open() });
    }, withLoop);
    await press(page, "Control+k", "a");
    expect([await isPrevented(page, "Control+s"), await press(page)]).toEqual([true, []]);
    expect([await isPrevented(page, "Control+z"), await isPrevented(page, "Control+l")]).toEqual([
      false,
      false,
    ]);
    expect(await isPrevented(page, "Control+k")).toBe(true);
    expect([await page.locator("dialog").count(), await focus(page)]).toEqual([0, "text"]);
    await page.evaluate(() => void window.kb.showHelp(window.app.ui));
    expect([await isPrevented(page, "Control+s"), await press(page)]).toEqual([true, []]);
  },
);

test("on a phone the palette has a close button, and the page behind stays still", async () => {
  const page = await open();
  await page.setViewportSize({ width: 360, height: 400 });
  await page.evaluate(() => {
    window.app.element("slot").style.height = "5000px";
    window.kb.commandPalette(window.app.ui).open();
  });
  await page.mouse.move(180, 396);
  await page.mouse.wheel(0, 500);
  await page.mouse.move(180, 150);
  await page.mouse.wheel(0, 5000);
  await eventually(() => page.getByRole("listbox").evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  expect(await page.evaluate("scrollY")).toBe(0);
  await page.getByRole("button", { name: "Close" }).click();
  expect(await page.locator("dialog").count()).toBe(0);
  await page.mouse.wheel(0, 500);
  await eventually(() => page.evaluate("scrollY")).toBeGreaterThan(0);
});

test("Ctrl+J moves down, and an input method's Escape leaves the palette open", async () => {
  const page = await open();
  await page.evaluate(() => window.kb.commandPalette(window.app.ui).open());
  await press(page, "s", "a", "v", "Control+j");
  expect(await texts(page, "[aria-selected=true] .kb-name, [role=status]")).toEqual(["Save as", "2 matches"]);
  await page.getByRole("combobox").dispatchEvent("keydown", { key: "Escape", keyCode: 229 });
  expect(await page.locator("dialog").count()).toBe(1);
});

test("Escape in a prompt that a plain handler opened is no unhandled rejection", async () => {
  const page = await open({ withLoop: false });
  await page.evaluate(() => {
    const { kb, app } = window;
    const { minibuffer } = kb.commandPalette(app.ui);
    const ask = async () => app.log.push(await kb.readString(minibuffer, "Name: "));
    kb.bindKeys(window, kb.keymap({ F2: "ask" }), { ask });
    app.element("after").addEventListener("click", ask);
  });
  await press(page, "F2", "Escape");
  await page.click("#after");
  // The page's errors are asserted after each test.
  expect(await press(page, "Escape", "F2", "a", "Enter")).toEqual(["a"]);
});

test("a menu opened by the keyboard starts on its first item, though WebKit calls that a right click", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    kb.contextMenu(app.element("text"), app.ui, ["save", "open"]);
    app
      .element("text")
      .dispatchEvent(new KeyboardEvent("keydown", { key: "F10", shiftKey: true, bubbles: true }));
    app.element("text").dispatchEvent(new MouseEvent("contextmenu", { button: 2, clientX: 20, clientY: 90 }));
  });
  expect(await page.locator(":focus").getAttribute("role")).toBe("menuitem");
  await press(page, "Escape");
  await page.click("#text", { button: "right" });
  expect(await page.locator(":focus").getAttribute("role")).toBe("menu");
});
