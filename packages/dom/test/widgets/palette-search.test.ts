import type { Page } from "@keybook/testing";
import { accessibilityViolations } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, focus, press, texts, useApp } from "./page.js";

const open = useApp();
const titles = (page: Page) => texts(page, "[role=option] .kb-name");

async function search(page: Page, query: string): Promise<string[]> {
  await page.getByRole("combobox").fill(query);
  return titles(page);
}

/** A mail client's commands, with no loop. */
async function openMail(): Promise<Page> {
  const page = await open({ withLoop: false });
  await page.evaluate(() => {
    const { kb, app } = window;
    const commands = {
      inbox: { title: "Go to inbox", section: "Go" },
      starred: { title: "Go to starred", section: "Go" },
      cv: { title: "Attach résumé", section: "Message", icon: "clip" },
      street: { title: "Große Straße" },
      remove: {
        title: "Delete",
        section: "Message",
        keywords: ["trash"],
        description: "Kept for thirty days",
      },
      removeAll: { title: "Delete all", section: "Message" },
      tab: { title: "Show tab" },
    };
    const maps = kb.keymap({
      F1: { command: "tab", args: 1 },
      F2: { command: "tab", args: 2 },
      "g i": "inbox",
    });
    const log = (name: string) => (_: unknown, match: { binding: { args?: unknown } }) =>
      app.log.push(name + (match.binding.args ?? ""));
    const handlers = Object.fromEntries(Object.keys(commands).map((name) => [name, log(name)]));
    const context = kb.keyContext({ maps, commands, handlers, icon: (name) => new Text(`[${name}]`) });
    const palette = kb.commandPalette(context, {
      storage: localStorage,
      empty: "Nothing",
      placeholder: "Do",
    });
    kb.bindKeys(window, kb.keymap({ "Mod+P": "open" }), { open: palette.open });
  });
  await press(page, "Control+p");
  return page;
}

test("words are found in any order, without accents, by initials, keywords and descriptions", async () => {
  const page = await openMail();
  const cases = {
    "inbox go": ["Go to inbox"],
    resume: ["Attach résumé"],
    RÉSUMÉ: ["Attach résumé"],
    "  go  st ": ["Go to starred"],
    strasse: ["Große Straße"],
    gti: ["Go to inbox"],
    trash: ["Delete"],
    thirty: ["Delete"],
    delete: ["Delete", "Delete all"],
    removeAll: ["Delete all"],
    nbx: ["Go to inbox"],
    "(.*": [],
  };
  for (const [query, expected] of Object.entries(cases))
    expect(await search(page, query), query).toEqual(expected);
  expect(await texts(page, "[role=status]")).toEqual(["Nothing"]);
  await search(page, "strasse resume");
  expect(await titles(page)).toEqual([]);
  await search(page, "sume att");
  expect(await texts(page, "mark")).toEqual(["Att", "sumé"]);
});

test("rows have sections, icons and descriptions, and the latest come under a heading", async () => {
  const page = await openMail();
  expect(await page.getByRole("combobox").getAttribute("placeholder")).toBe("Do");
  expect(await texts(page, ".kb-group-title")).toEqual(["Go", "Message", "Commands"]);
  expect(await texts(page, "[data-command=cv], [data-command=remove]")).toEqual([
    "[clip]Attach résumé",
    "DeleteKept for thirty days",
  ]);
  expect(await accessibilityViolations(page)).toEqual([]);
  await search(page, "delete all");
  expect(await press(page, "Enter", "Control+p")).toEqual(["removeAll"]);
  expect(await page.getByRole("group", { name: "Recent" }).locator(".kb-name").allTextContents()).toEqual([
    "Delete all",
  ]);
  expect(await search(page, "del")).toEqual(["Delete all", "Delete"]);
  expect(await search(page, "delete")).toEqual(["Delete", "Delete all"]);
  expect(await page.evaluate(() => localStorage["keybook.history.command"])).toBe(
    '{"version":1,"items":["Delete all"]}',
  );
});

test("a command that is bound with different args has a row for each", async () => {
  const page = await openMail();
  expect(await search(page, "show tab")).toEqual(["Show tab: 1", "Show tab: 2"]);
  expect(await texts(page, "[role=option] .keys")).toEqual(["F1", "F2"]);
  expect(await press(page, "ArrowDown", "Enter")).toEqual(["tab2"]);

  const looped = await open();
  await looped.evaluate(() => void window.kb.commandPalette(window.app.ui));
  await press(looped, "Control+k");
  expect(await search(looped, "large")).toEqual(["Set text size: Large"]);
  await press(looped, "Enter");
  expect(await looped.evaluate(() => window.app.state.size)).toBe("large");
});

test("pages nest, Backspace leads back, and a macro replays the way through them", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const folder = (title: string) => ({
      title,
      run: () => app.log.push(`${title}@${document.activeElement?.id}`),
    });
    const folders = { placeholder: "Folder", items: async () => [folder("Work"), folder("Travel")] };
    const palette = kb.commandPalette(app.ui, { items: [{ title: "Move to…", page: folders }] });
    kb.bindKeys(window, kb.keymap({ F2: "move" }), {
      move: () => palette.openPage({ ...folders, title: "Move" }),
    });
    app.loop.startKbdMacro();
  });
  await press(page, "Control+k", "m", "o", "v", "Enter");
  await eventually(() => titles(page)).toEqual(["Work", "Travel"]);
  expect(await page.getByRole("combobox", { name: "Move to" }).inputValue()).toBe("");
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "t", "Backspace", "Backspace");
  expect(await titles(page)).toContain("Save");
  expect(await press(page, "m", "o", "v", "Enter", "t", "r", "Enter")).toEqual(["Travel@text"]);
  await page.evaluate(() => window.app.loop.executeKbdMacro(window.app.loop.endKbdMacro()));
  expect(await press(page)).toEqual([expect.stringMatching(/^Travel@/)]);

  await press(page, "F2");
  await eventually(() => titles(page)).toEqual(["Work", "Travel"]);
  await page.getByRole("button", { name: "Back: Move" }).click();
  expect((await titles(page))[0]).toBe("Move to…");
});

test("a source is called off by more typing, never holds up commands, and Enter waits for its answer", async () => {
  const page = await open();
  const asked = await page.evaluateHandle(() => {
    const { kb, app } = window;
    const questions: Record<string, { signal: AbortSignal; answer(): void; fail(error: Error): void }> = {};
    const source = (query: string, { signal }: { signal: AbortSignal }) =>
      new Promise<{ title: string; section: string; run(): void }[]>((resolve, fail) => {
        const item = { title: `Note on ${query}`, section: "Notes", run: () => app.log.push(query) };
        questions[query] = { signal, fail, answer: () => resolve([item]) };
      });
    kb.commandPalette(app.ui, { sources: [source], debounce: 0 });
    return questions;
  });
  expect(await press(page, "Control+k", "p", "r", "i", "Enter")).toEqual(["print@text"]);
  await press(page, "Control+k", "q");
  expect(await texts(page, "[role=status]")).toEqual(["Loading…"]);
  await asked.evaluate((all) => all.q?.answer());
  expect(await titles(page)).toEqual(["Note on q"]);
  await press(page, "x", "y");
  expect(await asked.evaluate((all) => [all.qx?.signal.aborted, all.qxy?.signal.aborted])).toEqual([
    true,
    false,
  ]);
  await asked.evaluate((all) => all.qx?.answer());
  expect(await press(page, "Enter")).toEqual([]);
  await asked.evaluate((all) => all.qxy?.answer());
  expect([await press(page), await focus(page)]).toEqual([["qxy"], "text"]);

  await press(page, "Control+k", "s", "a", "v");
  await asked.evaluate((all) => all.sav?.fail(new Error("Offline <b>")));
  expect([await texts(page, "[role=status]"), await titles(page)]).toEqual([
    ["Offline <b>"],
    ["Save", "Save as"],
  ]);
});

test("a long list grows as the selection nears its end", async () => {
  const page = await open();
  await page.evaluate(() => {
    const items = Array.from({ length: 5000 }, (_, index) => ({ title: `Row ${index}` }));
    window.kb.commandPalette(window.app.ui, { limit: 12 }).openPage({ items });
  });
  expect(await titles(page)).toHaveLength(12);
  await press(page, "PageDown", "PageDown");
  expect(await texts(page, "[aria-selected=true]")).toEqual(["Row 20"]);
  expect(await search(page, "4999 row")).toEqual(["Row 4999"]);
});

test("a program can still drive the palette through its minibuffer, and give it completion's options", async () => {
  const page = await open();
  const seen = await page.evaluate(async () => {
    const { kb, app } = window;
    const first = kb.commandPalette(app.ui, { predicate: (_, name) => name !== "save" });
    await app.loop.type("C-k sav");
    const rows = first.minibuffer.getSnapshot()?.completions?.rows.map(({ text }) => text);
    await app.loop.type("RET");
    first.dispose();
    kb.commandPalette(app.ui, { properties: { annotation: (title) => `(${title.length})` } }).open();
    return rows;
  });
  expect([seen, await press(page)]).toEqual([["Save as"], ["saveAs@text"]]);
  await press(page, "p", "r", "i", "n");
  expect(await texts(page, "[role=option]")).toEqual(["Print(5)"]);
  expect(await press(page, "Control+j")).toEqual(["print@text"]);
});
