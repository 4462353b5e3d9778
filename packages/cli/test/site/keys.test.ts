import { accessibilityViolations } from "@keybook/testing";
import { expect, test } from "vitest";
import { arrival, builtSites, placeOf, until } from "./visit.js";

const { visit, filesOf, urlOf } = builtSites(
  "demo.texi -o site --keymap keys.json",
  "plain.md -o plain",
  "demo.texi -o chapters --split chapter",
);

test("Info's keys move through the manual", async () => {
  const { page } = await visit("site/Visiting.html");
  const steps = "n Saving,p Visiting,u Files,n Code,[ Saving,] Code,t index,l Code,r index".split(",");
  for (const [key = "", name] of steps.map((step) => step.split(" "))) {
    await page.keyboard.press(key);
    await arrival(page, `${name}.html`);
  }
  await page.keyboard.press("[");
  await until(() => page.getByRole("status").textContent()).toBe("This is the first page");
});

test("g, i and m complete, and keep what is typed before the prompt has loaded", async () => {
  const { page } = await visit("site/index.html");
  await page.keyboard.type("gfiles\n");
  await arrival(page, "Files.html");
  await page.keyboard.press("m");
  const options = page.getByRole("dialog").getByRole("option");
  await until(() => options.count()).toBe(2);
  expect(await accessibilityViolations(page)).toEqual([]);
  await options.last().click();
  await arrival(page, "Saving.html");
  await page.keyboard.press("m");
  await until(() => page.getByRole("status").textContent()).toBe("This page has no menu");
  await page.keyboard.type("iopeni");
  await until(() => options.allTextContents()).toEqual([
    expect.stringMatching(/^opening.*Visiting with C-x C-f/),
  ]);
  await page.keyboard.press("Enter");
  await arrival(page, "Visiting.html#index-opening");
});

test("a key that comes straight after Escape is not lost", async () => {
  const { page } = await visit("site/Visiting.html");
  await page.keyboard.press("/");
  await page.evaluate(`for (const key of ["Escape", "?"])
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))`);
  expect(await page.getByRole("dialog").getAttribute("aria-label")).toBe("Keyboard shortcuts");
});

test("the keys can be turned off for good, and on again", async () => {
  const { page } = await visit("site/Visiting.html");
  await page.keyboard.press("?");
  await page.getByRole("row", { name: /Next node/ }).waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByLabel("Use single-key shortcuts").uncheck();
  await page.reload();
  await page.keyboard.type("n/");
  expect(await page.getByRole("dialog").count()).toBe(0);
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("dialog", { name: "Search" }).waitFor();
  await page.keyboard.press("Escape");
  expect(placeOf(page)).toBe("Visiting.html");
  await page.getByRole("button", { name: "Keyboard shortcuts" }).click();
  await page.getByLabel("Use single-key shortcuts").check();
  await page.keyboard.press("Escape");
  await page.keyboard.press("n");
  await arrival(page, "Saving.html");
});

test("a key that is pressed leads to its documentation", async () => {
  const { page } = await visit("site/index.html");
  for (const key of ["k", "Control+x", "Control+f"]) await page.keyboard.press(key);
  await arrival(page, "Visiting.html#index-C_002dx-C_002df");
  for (const key of ["k", "Control+x", "Control+s"]) await page.keyboard.press(key);
  await arrival(page, "Saving.html#index-save_002dbuffer");
  const status = () => page.getByRole("dialog").getByRole("status").textContent();
  // It is bound only beneath a prefix.
  for (const key of ["k", "Control+f"]) await page.keyboard.press(key);
  await until(status).toContain("not bound");
  await page.keyboard.press("d");
  await until(status).toContain("several meanings");
  expect(await page.locator("dialog a strong").allTextContents()).toEqual(["list-delete", "debug"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await arrival(page, "Rust.html");
  for (const key of ["k", "F7"]) await page.keyboard.press(key);
  await until(() => placeOf(page)).toMatch(/^Cheat-sheet.html/);
});

test("the keymap's comments are not published, and a site with no keymap offers no look-up", async () => {
  expect(filesOf("site")["site.keymap.js"]).toContain("find-file");
  expect(filesOf("site")["site.keymap.js"]).not.toContain("private remark");
  const { page } = await visit("plain/index.html");
  expect(await page.getByRole("button").evaluateAll((all) => all.map((each) => each.ariaLabel))).toEqual([
    "Search",
    "Keyboard shortcuts",
  ]);
  expect(await page.getByRole("combobox").count()).toBe(1);
});

test("in a site of chapters, g and a node's own address lead into the chapter's page", async () => {
  const { page } = await visit("chapters/index.html");
  await page.keyboard.type("gsaving\n");
  await arrival(page, "Files.html#Saving");
  await page.goto(urlOf("chapters/Visiting.html"), { waitUntil: "commit" });
  await arrival(page, "Files.html#Visiting");
  await page.goto(urlOf("chapters/Visiting.html#index-opening"), { waitUntil: "commit" });
  await arrival(page, "Files.html#index-opening");
  expect(await accessibilityViolations(page)).toEqual([]);
});
