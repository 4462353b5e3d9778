import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { accessibilityViolations, type Browser, launchChromium, type Page } from "@keybook/testing";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";

vi.setConfig({ testTimeout: 240_000, hookTimeout: 120_000 });

const app = fileURLToPath(new URL("..", import.meta.url));

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(options?: Parameters<Browser["newPage"]>[0]): Promise<Page> {
  const page = await browser.newPage({ reducedMotion: "reduce", ...options });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(new URL("../dist/site/index.html", import.meta.url).href);
  await page.waitForSelector("kbd", { state: "attached" });
  return page;
}

async function press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

const subject = (page: Page) => page.textContent("article h2");

test("mail is read, filed, found and written by keys alone", async () => {
  const page = await open();
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "j e");
  expect(await subject(page)).toBe("Two books are ready for you");
  await press(page, "Control+z v t r a v Enter g t");
  expect(await subject(page)).toBe("Your ticket to Zürich");

  await press(page, "Control+k s o u p");
  await page.waitForSelector("[role=option] svg");
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "Enter");
  expect(await subject(page)).toBe("Seed swap this weekend");

  await press(page, "r Tab y e s Tab #");
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "Control+Enter");
  expect(await subject(page)).toBe("Seed swap this weekend");
  await press(page, "g s");
  expect(await page.textContent("article")).toMatch(/^Re: Seed swap.*yes$/);
});

test("in the dark, menus and help work, and a changed key shows on its button", async () => {
  const page = await open({ colorScheme: "dark" });
  await page.getByRole("button", { name: /City library/ }).click({ button: "right" });
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByRole("menuitem", { name: "Delete" }).click();
  expect(await page.textContent(".list")).not.toContain("City library");

  await press(page, "?");
  expect(await page.locator("caption").allTextContents()).toContain("In the list");
  await press(page, "Escape F10 ArrowRight Enter End Enter");
  await page.getByRole("button", { name: "Change E for Archive" }).click();
  await press(page, "y Enter");
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "Escape");
  expect(await page.locator(".tools .keys").allTextContents()).toEqual(["R", "Y", "V", "#"]);
});

test("on a phone, the palette works by touch", async () => {
  const page = await open({ viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true });
  await page.getByRole("button", { name: "Search or run a command" }).tap();
  await page.getByRole("option", { name: "Move to" }).tap();
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByRole("option", { name: "Trash" }).tap();
  expect([await subject(page), await page.evaluate("document.documentElement.scrollWidth")]).toEqual([
    "Your ticket to Zürich",
    375,
  ]);
});

test("the check holds its page of docs to the commands that the components declare", () => {
  function check(input: string) {
    const args = [
      join(app, "node_modules/keybook/bin/keybook.js"),
      "check",
      input,
      "--keymap",
      "dist/keymap.js",
      "--format",
      "json",
    ];
    return JSON.parse(spawnSync(process.execPath, args, { cwd: app, encoding: "utf8" }).stdout);
  }
  const { claims, diagnostics } = check("docs");
  expect(diagnostics).toEqual([]);
  expect(claims.checked).toBeGreaterThanOrEqual(14);

  const folder = mkdtempSync(join(tmpdir(), "keybook-mail-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const stale = readFileSync(join(app, "docs/keys.md"), "utf8").replace("<kbd>E</kbd>", "<kbd>S</kbd>");
  writeFileSync(join(folder, "keys.md"), stale);
  expect(check(folder).diagnostics).toMatchObject([{ rule: "wrong-key" }]);
});
