import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { listeners } from "../input/page.js";
import { eventually, expectNothingLeft, focus, press, texts, useApp } from "./page.js";

const open = useApp();

const mountAll = (page: Page): Promise<void> =>
  page.evaluate(() => {
    const { kb, app } = window;
    const [top, slot] = [app.element("top"), app.element("slot")];
    const store = kb.storeOverrides(app.overrides, localStorage);
    app.stops.push(
      kb.menuBar(top, app.ui),
      kb.toolBar(top, app.ui),
      kb.keyLabel(slot, app.ui, { command: "save" }),
      kb.helpSheet(slot, app.ui),
      kb.keyEditor(slot, app.ui, app.overrides, { store }),
      kb.keyHints(app.ui),
      kb.commandPalette(app.ui).dispose,
      store.dispose,
    );
  });

test("after a rebinding in the editor, every widget has the same text, in three notations", async () => {
  const page = await open();
  await mountAll(page);
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByLabel("Change Ctrl+S for Save").click();
  await press(page, "Control+Alt+ArrowLeft", "Enter");
  for (const [notation, text] of [
    ["pc", "Ctrl+Alt+Left"],
    ["mac", "⌃⌥←"],
    ["emacs", "C-M-<left>"],
  ] as const) {
    await page.evaluate((name) => window.app.ui.setNotation(name), notation);
    const shown = await texts(page, ".kb-label, [data-command=save] .keys");
    await press(page, "F10", "Enter", "ArrowDown");
    shown.push(...(await texts(page, ":focus .keys")));
    await press(page, "Control+k", "s", "a", "v", "e");
    shown.push(...(await texts(page, "[aria-selected=true] .keys")));
    await press(page, "Escape");
    expect(shown).toEqual(Array(5).fill(text));
  }
});

test("disposing leaves no listener, with a menu open", async () => {
  const page = await open();
  const heard = () => Promise.all([listeners(page, "window"), listeners(page, "document")]);
  const before = await heard();
  await mountAll(page);
  await press(page, "F10", "v", "Enter", "ArrowDown", "Enter");
  expect(await heard()).not.toEqual(before);
  await expectNothingLeft(page);
  expect(await heard()).toEqual(before);
});

test("a tool with an icon keeps its name, and bars work in a shadow root", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const context = kb.keyContext({ loop: app.loop, icon: (name) => new Text(`[${name}]`) });
    const root = app.element("slot").attachShadow({ mode: "open" });
    kb.menuBar(root, context);
    kb.toolBar(root, context, {
      menu: kb.keymap({ "<one>": { command: "save", label: "Keep", icon: "disk" } }),
    });
  });
  expect(await page.getByRole("button", { name: "Keep" }).textContent()).toBe("[disk]");
  expect(await press(page, "F10", "Enter", "ArrowDown", "Enter")).toEqual(["save@text"]);
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await page.getByRole("menuitem", { name: "Undo" }).click();
  expect(await press(page)).toEqual(["undo@text"]);
});

test("a slow source shows that it is loading, and a question from a prompt goes back to its text", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    window.mini = kb.commandPalette(app.ui).minibuffer;
    const source = new Promise<string[]>((resolve) => app.stops.push(() => resolve(["apple", "pear"])));
    void kb.completingRead(window.mini, "Food: ", source).then((food) => app.log.push(food));
  });
  await press(page, "p", "r");
  expect(await texts(page, "[role=status]")).toEqual(["Loading…"]);
  await page.evaluate(() => void window.kb.yOrN(window.mini, "Sure?"));
  await press(page, "y");
  await page.evaluate(() => window.app.stops[0]?.());
  await eventually(() => texts(page, "[role=option]")).toEqual(["pear"]);
  expect(await page.inputValue("dialog input")).toBe("pr");
  expect([await press(page, "Enter"), await focus(page)]).toEqual([["pear"], "text"]);
});
