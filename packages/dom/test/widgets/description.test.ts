import { expect, test } from "vitest";
import { focus, press, texts, useApp } from "./page.js";

const open = useApp();

test.each([
  [true, "enabled"],
  [false, "enabled"],
  [true, "disabled"],
  [false, "disabled"],
])("one description serves key, menu, palette, help and editor (loop: %s, by %s)", async (withLoop, by) => {
  const page = await open({ withLoop: false });
  const state = await page.evaluateHandle(
    ([hasLoop, property]) => {
      const { kb, app } = window;
      const state = { isOn: false };
      const run = () => void app.log.push("archived");
      const archive = {
        title: "Archive",
        description: "Put it away",
        keywords: ["shelve"],
        section: "Mail",
        icon: "box",
        enabled: () => property !== "enabled" || state.isOn,
        get disabled() {
          return property === "disabled" && !state.isOn;
        },
      };
      const overrides = kb.keymapOverrides(kb.keymapFile(kb.keymap({ F4: "archive" })));
      const maps = overrides.layer("global");
      const icon = (name: string) => new Text(name);
      const loop = kb.commandLoop({ maps, commands: { archive: Object.assign(archive, { run }) } });
      const ui = hasLoop
        ? kb.keyContext({ loop, icon, notation: "platform" })
        : kb.keyContext({ maps, icon, commands: { archive }, handlers: { archive: run } });
      if (hasLoop) kb.attachLoop(window, loop);
      else kb.bindKeys(window, maps, ui.handlers);
      kb.contextMenu(app.element("text"), ui, ["archive"]);
      const handlers = {
        palette: kb.commandPalette(ui).open,
        help: () => kb.showHelp(ui),
        editor: () => kb.showKeyEditor(ui, overrides),
      };
      kb.bindKeys(window, kb.keymap({ F6: "palette", F7: "help", F8: "editor" }), handlers);
      return state;
    },
    [withLoop, by] as const,
  );
  for (const isOn of [false, true]) {
    await state.evaluate((own, value) => Object.assign(own, { isOn: value }), isOn);
    const ran = isOn ? ["archived"] : [];
    expect(await press(page, "F4")).toEqual(ran);
    await press(page, "Shift+F10");
    expect(await page.getByRole("menuitem", { disabled: !isOn }).textContent()).toBe("boxArchiveF4");
    expect(await press(page, "Enter", "Escape")).toEqual(ran);
    await press(page, "F6", "s", "h", "e");
    expect(await texts(page, "[role=option]")).toEqual(isOn ? ["boxArchivePut it awayF4"] : []);
    expect(await press(page, "Enter", "Escape")).toEqual(ran);
  }
  for (const key of ["F7", "F8"]) {
    await press(page, key, "s", "h", "e");
    expect(await texts(page, "caption, th")).toEqual(["Mail", "ArchivePut it away"]);
    await press(page, "Escape");
  }
});

test("the palette leaves out a command whose menu item is grey", async () => {
  const page = await open();
  await page.evaluate(() => void window.kb.commandPalette(window.app.ui));
  await press(page, "Control+k");
  expect(await texts(page, "[role=option] .kb-name")).not.toContain("Paste");
  await page.evaluate(() => {
    window.app.state.canPaste = true;
    window.app.ui.refresh();
  });
  expect(await texts(page, "[role=option] .kb-name")).toContain("Paste");
});

test("bars are made from lists of commands", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    kb.menuBar(app.element("top"), app.ui, {
      menus: { File: ["open", "-", { label: "More", items: ["save"] }] },
    });
    kb.toolBar(app.element("top"), app.ui, { menu: ["undo"] });
  });
  await press(page, "F10", "Enter");
  expect(await focus(page)).toBe("Open file");
  expect(await press(page, "ArrowDown", "ArrowRight", "Enter")).toEqual(["save@text"]);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await press(page)).toEqual(["undo@text"]);
});

test("help lists the keys of scopes, and tells alternatives from sequences", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const list = kb.keymap({ j: "next", Down: "next", "g i": "inbox", "Mod+S": "star" }, { prompt: "List" });
    kb.attachScope(app.element("slot"), app.loop, list, {
      commands: { next: { title: "Next one", run() {} } },
    });
    kb.showHelp(app.ui);
  });
  const list = page.getByRole("table", { name: "List" });
  expect(await list.locator("th").allTextContents()).toEqual(["Inbox", "Next one", "Star"]);
  expect(await list.locator("td").allTextContents()).toEqual(["G I", "J or Down", "Ctrl+S"]);
  expect(await list.getByRole("cell").first().ariaSnapshot()).toContain("G then I");
  expect(await texts(page, "[data-command=save] td")).toEqual(["Ctrl+S"]);
});
