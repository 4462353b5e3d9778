import type { Page } from "@keybook/testing";
import { expect, test, vi } from "vitest";
import { press, runFromPalette, soon, usePlayground } from "./support.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 120_000 });
const open = usePlayground();

/** The key of Save in each place that shows it, each reached by real keys. */
async function keyOfSave(page: Page, mod = "Control"): Promise<Record<string, string>> {
  await press(page, "F10 ArrowDown");
  const menu = await page.getByRole("menuitem", { name: "Save", exact: true }).locator(".keys").innerText();
  await press(page, `Escape Escape ${mod}+k`);
  await page.getByRole("combobox").waitFor();
  await page.keyboard.type("save");
  const isSave = { has: page.getByText("Save", { exact: true }) };
  const palette = await page.getByRole("option").filter(isSave).locator(".keys").first().innerText();
  await press(page, `Escape ${mod}+/`);
  const help = await page.getByRole("dialog").getByRole("row").filter(isSave).locator(".keys").innerText();
  await press(page, "Escape");
  const manual = await page.locator("#manual p").first().locator(".keys").nth(1).innerText();
  return { menu, palette, help, manual };
}

const everywhere = (text: string) => ({ menu: text, palette: text, help: text, manual: text });

async function switchTo(page: Page, notation: string): Promise<void> {
  await press(page, "F10 k ArrowDown");
  await page.keyboard.type(notation);
  await press(page, "Enter");
  await soon(() => page.getByRole("radio", { name: notation, exact: true }).isChecked()).toBe(true);
}

async function rebind(page: Page, title: string, keys: string): Promise<void> {
  await press(page, "F2");
  await page.getByRole("button", { name: new RegExp(`^Change .* for ${title}$`) }).press("Enter");
  await page.getByRole("application").waitFor();
  await press(page, `${keys} Enter`);
  await page.getByText(`${title} is now on`).waitFor();
  await press(page, "Escape");
}

const isFound = (page: Page, text: string): Promise<boolean> =>
  page.evaluate(`getSelection().removeAllRanges(), window.find(${JSON.stringify(text)}, true, false, true)`);

test("the menu, palette, help and manual show one text, in three notations and after a rebinding", async () => {
  const page = await open();
  for (const [notation, text] of Object.entries({ Mac: "⌃S", Emacs: "C-s", PC: "Ctrl+S" })) {
    await switchTo(page, notation);
    expect(await keyOfSave(page)).toEqual(everywhere(text));
  }

  await rebind(page, "Save", "Control+Alt+b w");
  for (const [notation, text] of Object.entries({ Mac: "⌃⌥B W", Emacs: "C-M-b w", PC: "Ctrl+Alt+B W" })) {
    await switchTo(page, notation);
    expect(await keyOfSave(page)).toEqual(everywhere(text));
  }
  await page.getByRole("radio", { name: "Markdown" }).check();
  await page.focus("#text");
  expect(await keyOfSave(page)).toEqual(everywhere("Ctrl+Alt+B W"));

  await press(page, "x Control+s");
  expect(await page.isVisible("#modified")).toBe(true);
  await press(page, "Control+Alt+b w");
  await soon(() => page.innerText("#echo")).toBe("Saved ~/welcome.txt");
});

test("on a Mac they agree too, and the key is Cmd", async () => {
  const page = await open({ platform: "MacIntel" });
  expect(await keyOfSave(page, "Meta")).toEqual(everywhere("⌘S"));
  for (const [notation, text] of Object.entries({ Emacs: "s-s", PC: "Super+S" })) {
    await switchTo(page, notation);
    expect(await keyOfSave(page, "Meta")).toEqual(everywhere(text));
  }
  await press(page, "Meta+s");
  await soon(() => page.innerText("#echo")).toBe("Saved ~/welcome.txt");
});

test("find-in-page matches a displayed key, in the manual and in a menu", async () => {
  const page = await open();
  expect(await isFound(page, "record a macro with Ctrl+J R")).toBe(true);
  expect(await isFound(page, "C-j r")).toBe(false);
  await page.getByRole("radio", { name: "Emacs" }).check();
  await soon(() => isFound(page, "C-j r")).toBe(true);
  expect(await isFound(page, "Ctrl+J R")).toBe(false);

  expect(await isFound(page, "C-S-s")).toBe(false);
  await page.getByRole("menuitem", { name: "File" }).click();
  await page.getByRole("menu").waitFor();
  expect(await isFound(page, "C-S-s")).toBe(true);
});

test("keys and the notation outlast a reload, until the keys are reset", async () => {
  const page = await open();
  await rebind(page, "Save", "F8");
  await switchTo(page, "Emacs");
  await page.reload();
  await page.waitForSelector("#manual h1");
  expect(await keyOfSave(page)).toEqual(everywhere("<f8>"));

  await runFromPalette(page, "reset all");
  await page.getByText("Forget all your changes").waitFor();
  await press(page, "y");
  await soon(() => page.innerText("#manual p")).toContain("C-s");
  await page.reload();
  await page.waitForSelector("#manual h1");
  expect(await keyOfSave(page)).toEqual(everywhere("C-s"));
});

test.each(["Texinfo", "Markdown"])(
  "a key that goes stale in %s is found at its line, and fixed",
  async (name) => {
    const page = await open();
    await page.getByRole("radio", { name }).check();
    await page.getByRole("button", { name: /^Fix/ }).click();
    await soon(() => page.innerText("#summary")).toBe("No problems, 4 keys checked");
    const before = (await page.inputValue("#source")).split("\n");
    const line = before.findIndex((text) => text.includes("move-line-up")) + 1;

    await rebind(page, "Move line up", "F7");
    await soon(() => page.innerText("#findings")).toMatch(new RegExp(`Line ${line}\\b.*move-line-up`, "s"));
    expect(await page.getAttribute(".marked", "data-text")).toBe(before[line - 1]);
    await page.getByRole("button", { name: `Fix line ${line}` }).press("Enter");
    await soon(() => page.innerText("#manual >> p >> nth=1")).toMatch(/^F7 \(move-line-up\)/);
    const after = (await page.inputValue("#source")).split("\n");
    expect(after.toSpliced(line - 1, 1)).toEqual(before.toSpliced(line - 1, 1));
    expect(await page.locator(".marked, #findings li").count()).toBe(0);
  },
);

test.each(["keybook.overrides", "keybook.playground"])(
  "a later version of %s is reported and kept",
  async (key) => {
    const page = await open();
    page.removeAllListeners("console");
    await page.evaluate(`localStorage.setItem("${key}", '{"version":2}')`);
    await page.reload();
    await soon(() => page.innerText("#echo")).toContain(key);
    await rebind(page, "Save", "F8");
    await switchTo(page, "Emacs");
    expect(await keyOfSave(page)).toEqual(everywhere("<f8>"));
    expect(await page.evaluate(`localStorage.getItem("${key}")`)).toBe('{"version":2}');
  },
);
