import { accessibilityViolations } from "@keybook/testing";
import { expect, test } from "vitest";
import { expectNothingLeft, texts, useApp } from "./page.js";

const open = useApp();

test("a label has a manual's markup, and follows the notation and the bindings", async () => {
  const page = await open({ withLoop: false });
  await page.evaluate(() => {
    const { kb, app } = window;
    const control = app.element("after");
    app.stops.push(kb.keyLabel(control, app.ui, { command: "save", control }));
  });
  expect(await page.innerHTML(".kb-label")).toBe(
    '<kbd class="keys"><kbd data-key="C-s" role="img" aria-label="Control S">Ctrl+S</kbd></kbd>',
  );
  expect(await page.getAttribute("#after", "aria-keyshortcuts")).toBe("Control+S");
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.evaluate(() => window.app.overrides.rebind("global", "save", ["C-x s"]));
  expect(await texts(page, ".keys")).toEqual(["Ctrl+X S"]);
  expect(await page.getAttribute("#after", "aria-keyshortcuts")).toBeNull();
  expect(await page.evaluate('find("Ctrl+X S")')).toBe(true);
  await page.evaluate(() => window.app.ui.setNotation("mac"));
  expect(await texts(page, ".keys")).toEqual(["⌃X S"]);
  await page.evaluate(() => window.app.overrides.rebind("global", "save", []));
  expect(await texts(page, ".keys")).toEqual([]);
  await expectNothingLeft(page);
});

test("the custom element is styled in a shadow root, and follows its attributes and the loop's maps", async () => {
  const page = await open();
  await page.evaluate(() => {
    window.kb.defineKeyLabel(window.app.ui);
    const label = document.createElement("kb-keys");
    label.setAttribute("command", "open");
    window.app.element("slot").attachShadow({ mode: "open" }).append(label);
  });
  const label = page.locator("kb-keys");
  expect(
    await label
      .locator("kbd kbd")
      .first()
      .evaluate((key) => getComputedStyle(key).borderBottomWidth),
  ).toBe("2px");
  await page.evaluate(() => void window.app.loop.addKeymap(window.kb.keymap({ F3: "open" })));
  expect(await label.textContent()).toBe("F3");
  await label.evaluate((element) => {
    element.removeAttribute("command");
    element.setAttribute("keys", "Crtl+<b>");
  });
  expect(await label.textContent()).toBe("Crtl+<b>");
});
