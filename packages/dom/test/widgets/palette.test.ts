import { accessibilityViolations } from "@keybook/testing";
import { expect, test } from "vitest";
import { expectNothingLeft, focus, press, texts, useApp } from "./page.js";

const open = useApp();

test.each([true, false])("finds a command and runs it with the focus back (loop: %s)", async (withLoop) => {
  const page = await open({ withLoop });
  await page.evaluate((hasLoop) => {
    const { kb, app } = window;
    const palette = kb.commandPalette(app.ui);
    if (!hasLoop) kb.bindKeys(window, kb.keymap({ "Mod+K": "palette" }), { palette: palette.open });
    app.stops.push(palette.dispose);
  }, withLoop);
  await press(page, "Control+k", "s", "a", "v", "ArrowDown");
  expect(await texts(page, "[role=option] .keys")).toEqual(["Ctrl+S", "Ctrl+X Ctrl+W"]);
  const selected = page.getByRole("option", { selected: true });
  expect(await page.getByRole("combobox").getAttribute("aria-activedescendant")).toBe(
    await selected.getAttribute("id"),
  );
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.evaluate(() => window.app.ui.setNotation("emacs"));
  expect(await texts(page, "[role=option] .keys")).toEqual(["C-s", "C-x C-w"]);
  await page.evaluate(() => window.app.overrides.rebind("global", "save", ["F2"]));
  expect(await texts(page, "[role=option] .keys")).toEqual(["<f2>", "C-x C-w"]);
  expect(await press(page, "Enter")).toEqual(["saveAs@text"]);

  await press(page, "Control+k");
  expect((await texts(page, "[role=option] .kb-name"))[0]).toBe("Save as");
  expect(await press(page, "q", "q", "Control+s")).toEqual([]);
  expect(await texts(page, "[role=status]")).toEqual(["No matches"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect([await press(page, "Escape"), await focus(page)]).toEqual([[], "text"]);
  await expectNothingLeft(page);
});

test("the chosen command can prompt in turn", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const { minibuffer } = kb.commandPalette(app.ui);
    app.loop.defineCommands({
      greetSomeone: async () => app.log.push(await kb.readString(minibuffer, "Who: ")),
    });
  });
  await press(page, "Control+k", "g", "r", "e");
  expect(await texts(page, "[role=option]")).toEqual(["Greet someone"]);
  expect([await press(page, "Enter", "m", "e", "Enter"), await focus(page)]).toEqual([["me"], "text"]);
});
