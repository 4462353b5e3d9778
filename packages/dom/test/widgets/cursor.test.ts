import { expect, test } from "vitest";
import { press, useApp } from "./page.js";

const open = useApp();

const WIDGETS = {
  palette: ["Control+k", "q", "Escape"],
  "help sheet": ["F8", "q", "Escape"],
  "menu bar": ["F10", "ArrowDown", "Escape", "Escape"],
};

test.each(["textarea", "input", "div"])("typing goes on at the selection in a %s", async (tag) => {
  const page = await open();
  await page.evaluate((name) => {
    const { kb, app } = window;
    const field = Object.assign(document.createElement(name), { id: "field" });
    if (name === "div") field.contentEditable = "true";
    app.element("slot").append(field);
    kb.commandPalette(app.ui);
    kb.menuBar(app.element("top"), app.ui);
    kb.bindKeys(window, kb.keymap({ F8: "help" }), { help: () => kb.showHelp(app.ui) });
  }, tag);
  const field = page.locator("#field");
  for (const [widget, keys] of Object.entries(WIDGETS)) {
    await field.fill("abcd");
    await press(page, "ArrowLeft", "Shift+ArrowLeft", ...keys, "Shift+ArrowLeft", "x");
    expect(await (tag === "div" ? field.textContent() : field.inputValue()), widget).toBe("axd");
  }
});
