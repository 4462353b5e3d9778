import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, expectNothingLeft, focus, press, texts, useApp, walk } from "./page.js";

const open = useApp();

test("a context menu opens at a right click or its key, with the application's shortcuts", async () => {
  const page = await open({ withLoop: false });
  await page.evaluate(() => {
    const { kb, app } = window;
    const menu = kb.keymap({
      "<one>": { command: "undo", label: "Undo" },
      "<two>": { command: "print", label: "Print" },
    });
    app.stops.push(kb.contextMenu(app.element("text"), app.ui, menu));
  });
  await page.click("#text", { button: "right" });
  expect(await texts(page, "[role=menuitem]")).toEqual(["UndoCtrl+Z", "Print"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await press(page, "ArrowUp", "Enter")).toEqual(["print@text"]);
  expect(await walk(page, "ContextMenu", "Escape", "ContextMenu", "Tab")).toEqual([
    "Undo",
    "text",
    "Undo",
    "text",
  ]);
  await press(page, "ContextMenu");
  await expectNothingLeft(page);
});

test("a long menu scrolls on the screen, and works over a modal dialog", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const items = Array.from({ length: 60 }, (_, index) => [
      `<item${index}>`,
      { command: "print", label: `Item ${index}` },
    ]);
    kb.showHelp(app.ui);
    kb.showMenu(app.ui, kb.keymap(Object.fromEntries(items)), { at: { x: 1270, y: 300 } });
  });
  expect(await walk(page, "End")).toEqual(["Item 59"]);
  const {
    x = 0,
    y = 0,
    width = 1e4,
    height = 1e4,
  } = (await page.getByRole("menuitem").last().boundingBox()) ?? {};
  expect([x + width <= 1280, y + height <= 720]).toEqual([true, true]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await walk(page, "Escape", "Escape")).toEqual(["Search commands or keys", "text"]);
});

const showDialog = (page: Page): Promise<void> =>
  page.evaluate(() => {
    const { kb, app } = window;
    const menu = kb.keymap(
      {
        "<wrap>": { command: "wrap", label: "Wrap lines", toggle: () => app.state.wrap },
        "<paste>": { command: "paste", label: "Paste", enable: false },
        "<line>": { separator: true },
        "<print>": { command: "print", label: "Print" },
        s: { command: "save", label: "Save" },
      },
      { prompt: "Unsaved <i>text</i>" },
    );
    kb.showDialog(app.ui, menu, {
      message: "Keep it?",
      onClose: (item) => app.log.push(`closed ${item?.label}`),
    });
  });

test("a dialog's buttons close it and run, and its toggles leave it open", async () => {
  const page = await open();
  await showDialog(page);
  expect([await texts(page, "h2"), await focus(page)]).toEqual([["Unsaved <i>text</i>"], "Print"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await texts(page, "dialog .keys")).toEqual(["S"]);
  expect(await press(page, "Shift+Tab", "Space", "Control+z")).toEqual(["wrap@"]);
  expect(await page.locator("input:focus").isChecked()).toBe(true);
  expect(await press(page, "Tab", "Enter")).toEqual(["closed Print", "print@text"]);
  await showDialog(page);
  expect([await press(page, "s"), await page.inputValue("#text")]).toEqual([
    ["closed Save", "save@text"],
    "",
  ]);
  await showDialog(page);
  expect(await press(page, "Escape")).toEqual(["closed undefined"]);
  await expectNothingLeft(page);
});

test.each([true, false])(
  "hints show what may follow a prefix, and take no focus (loop: %s)",
  async (withLoop) => {
    const page = await open({ withLoop });
    await page.evaluate(() => {
      const { kb, app } = window;
      app.stops.push(kb.keyHints(app.ui, { delay: 10 }), kb.echoArea(app.element("slot"), app.ui));
    });
    await press(page, "Control+x");
    await eventually(async () => (await texts(page, ".kb-hints li")).sort()).toEqual([
      "2Split window",
      "4Other window…",
      "Ctrl+FOpen file",
      "Ctrl+WSave as",
    ]);
    expect(await accessibilityViolations(page)).toEqual([]);
    await page.click(".kb-hints");
    await press(page, "4");
    await page.evaluate(() => window.app.ui.setNotation("emacs"));
    expect(await texts(page, ".kb-echo, .kb-hints > *")).toEqual([
      withLoop ? "C-x 4Other window" : "C-x 4",
      "C-x 4Other window",
      "fOpen beside",
    ]);
    expect([await press(page, "f"), await texts(page, ".kb-hints")]).toEqual([["beside@text"], []]);
    await press(page, "Control+x");
    await expectNothingLeft(page);
  },
);

test("hints know a scope's keys, and the echo area has the loop's messages in the notation", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    kb.attachScope(app.element("text"), app.loop, kb.keymap({ "F2 p": "print" }));
    kb.keyHints(app.ui, { delay: 0 });
    kb.echoArea(app.element("slot"), app.ui);
    app.ui.setNotation("mac");
  });
  await press(page, "F2");
  await eventually(() => texts(page, ".kb-hints li")).toEqual(["PPrint"]);
  await press(page, "p", "Control+x", "9");
  expect(await texts(page, ".kb-echo")).toEqual([expect.stringMatching(/^⌃X 9 is/)]);
});

test("help is searched by words and by keys in any notation", async () => {
  const page = await open();
  await page.evaluate(() => void window.app.stops.push(window.kb.showHelp(window.app.ui)));
  expect(await texts(page, "caption")).toEqual(["General", "Other window"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  async function search(query: string): Promise<string[]> {
    await page.getByRole("searchbox").fill(query);
    return texts(page, "th .kb-name");
  }
  expect(await search("text its")).toEqual(["Save"]);
  expect(await search("C-x 4")).toEqual(["Open beside"]);
  expect(await search("⌥Z")).toEqual(["Wrap lines"]);
  await page.evaluate(() => window.app.overrides.rebind("global", "wrap", ["F4"]));
  expect(await texts(page, "[role=status]")).toEqual(["No matches"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await walk(page, "Escape")).toEqual(["text"]);
  await expectNothingLeft(page);
});

test("words can be translated, and variables and reduced motion are obeyed", async () => {
  const page = await open();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.evaluate(() => {
    const { kb, app } = window;
    document.body.style.setProperty("--kb-background", "rgb(1, 2, 3)");
    kb.showHelp(kb.keyContext({ loop: app.loop, words: { help: "Raccourcis" } }));
  });
  const style = await page.getByRole("dialog", { name: "Raccourcis" }).evaluate((dialog) => {
    const { backgroundColor, animationName } = getComputedStyle(dialog);
    return [backgroundColor, animationName];
  });
  expect(style).toEqual(["rgb(1, 2, 3)", "none"]);
});

test("a long help sheet draws more rows as it is scrolled, and searches them all", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const bindings = Array.from({ length: 150 }, (_, index) => [
      `F5 ${[...String(index + 100)].join(" ")}`,
      `go-${index + 100}`,
    ]);
    kb.showHelp(app.ui, { maps: kb.keymap(Object.fromEntries(bindings)) });
  });
  expect(await page.locator("tr").count()).toBe(100);
  await press(page, "Tab", "End");
  await eventually(() => page.locator("tr").count()).toBe(150);
  await page.getByRole("searchbox").fill("249");
  expect(await texts(page, "caption, th")).toEqual(["General", "Go 249"]);
});
