import { accessibilityViolations, type Page, servePages } from "@keybook/testing";
import { expect, onTestFinished, test } from "vitest";
import { HOSTILE } from "./manual.js";
import { arrival, builtSites, saved, until } from "./visit.js";

const { visit, filesOf } = builtSites("demo.texi -o site", "plain.md -o plain");

async function search(page: Page, text: string): Promise<string[]> {
  const dialog = page.getByRole("dialog", { name: "Search" });
  if (!(await dialog.isVisible())) await page.keyboard.press("/");
  await dialog.getByRole("combobox").fill("");
  await until(() => dialog.getByRole("status").textContent()).toMatch(/^Type/);
  await dialog.getByRole("combobox").fill(text);
  await until(() => dialog.getByRole("status").textContent()).toMatch(/result/);
  return dialog
    .getByRole("option")
    .evaluateAll((rows) => rows.map((row) => row.getAttribute("href")?.slice(2) ?? ""));
}

test("index entries and titles come before text, and whole symbols before longer ones", async () => {
  const { page } = await visit("site/index.html");
  expect(await search(page, "find-file")).toEqual([
    "Visiting.html#index-find_002dfile",
    "Visiting.html#index-find_002dfile_002dother_002dwindow",
    "Visiting.html",
    "Files.html",
  ]);
  for (const text of ["files", "file"]) expect((await search(page, text))[0], text).toBe("Files.html");
  expect((await search(page, "extra 139"))[0]).toBe("Extra-139.html");
  expect(await accessibilityViolations(page)).toEqual([]);
});

test("prefixes, phrases, plurals, accents and other scripts", async () => {
  const { page } = await visit("site/index.html");
  const texts = ["zepp", "zeppelins", "eppeli", "NAIVE", "резерв", "検索", "AllBuffers", '"kill ring"'];
  for (const text of texts) expect(await search(page, text), text).toEqual(["Saving.html#Backups"]);
  expect(await page.locator("dialog mark").allTextContents()).toEqual(["kill ring"]);
  expect(await page.getByRole("dialog").getByRole("option").textContent()).toContain(
    "backup goes to the kill ring.",
  );
  expect(await search(page, "kill ring")).toEqual(["Saving.html#Backups", "Files.html"]);
  for (const text of ["zeppelin revert", "(((", "\\(", ".*", "C-M-"])
    expect(await search(page, text), text).toEqual([]);
});

test("a key is found in any notation, and shown in the reader's", async () => {
  const { page } = await visit("site/index.html", { script: saved({ notation: "pc" }) });
  for (const text of ["C-x C-s", "c-x c-s", "Ctrl+X Ctrl+S", "ctrl + x ctrl + s", "⌃X ⌃S"]) {
    expect(await search(page, text), text).toEqual(["Saving.html"]);
    expect(await page.locator("dialog mark").allTextContents()).toEqual(["Ctrl+X Ctrl+S"]);
  }
  for (const text of ["⌥X revert", "RET", "↩"])
    expect(await search(page, text), text).toContain("Visiting.html");
  expect(await search(page, "C-x C-f")).toContain("Visiting.html#index-C_002dx-C_002df");
  expect(await search(page, "C-x C-q")).toEqual([]);
});

test("the keyboard chooses a result, whose words are then in view", async () => {
  const { page } = await visit("site/index.html");
  await search(page, "kill ring");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await arrival(page, "Files.html");
  await page.keyboard.type("szeppelin\n");
  await arrival(page, "Saving.html#Backups");
  const found = `[...CSS.highlights.get("reader-found") ?? []].map((range) =>
    [String(range), range.getBoundingClientRect().bottom < innerHeight])`;
  await until(() => page.evaluate(found)).toEqual([["zeppelin", true]]);
});

test("a long list goes on as the selection nears its end, and Escape gives the focus back", async () => {
  const { page } = await visit("site/index.html");
  await page.getByRole("button", { name: "Search" }).click();
  expect((await search(page, "extra")).length).toBeLessThan(140);
  for (let count = 0; count < 28; count++) await page.keyboard.press("PageDown");
  expect(await page.getByRole("dialog").getByRole("option").count()).toBeGreaterThanOrEqual(140);
  await page.keyboard.press("Escape");
  await until(() => page.locator(":focus").getAttribute("aria-label")).toBe("Search");
});

test("the manual's text stays text in results, prompts and the sidebar", async () => {
  const { page } = await visit("site/index.html");
  await search(page, "onerror");
  expect(await page.locator("dialog strong").allTextContents()).toEqual(
    [HOSTILE, `2 Code ${HOSTILE}`].sort((a, b) => b.length - a.length),
  );
  await page.keyboard.press("Escape");
  await page.keyboard.type("ionerror");
  await until(() => page.getByRole("dialog").getByRole("option").textContent()).toContain(HOSTILE);
  expect(await page.locator(".reader-sidebar").textContent()).toContain(HOSTILE);
  expect(await page.locator("img").count()).toBe(0);
});

test("a Markdown page is found by its sections", async () => {
  const { page } = await visit("plain/index.html");
  expect(await search(page, "omega")).toEqual(["index.html#part-two"]);
});

test("under a sub-path all comes from there, and the text only when search opens", async () => {
  const server = await servePages(filesOf("site", "docs/v1/"));
  onTestFinished(server.close);
  const { page, requests } = await visit(`${server.url}docs/v1/`);
  const scripts = () => requests.filter((url) => url.endsWith(".js")).map((url) => url.replace(/.*\//, ""));
  expect(scripts().sort()).toEqual(["site.outline.js", "site.reader.js"]);
  expect(await search(page, "zeppelin")).toHaveLength(1);
  expect(requests.filter((url) => !url.startsWith(`${server.url}docs/v1/`) && !/favicon/.test(url))).toEqual(
    [],
  );
});

test("data that is missing or of another version is reported, and asked for again", async () => {
  const files = filesOf("site");
  const text = files["site.text-1.js"] ?? "";
  delete files["site.text-1.js"];
  const server = await servePages(files);
  onTestFinished(server.close);
  const { page } = await visit(server.url);
  const status = () => page.getByRole("dialog").getByRole("status").textContent();
  await page.keyboard.press("/");
  await until(status).toContain("site.text-1.js could not be loaded");
  files["site.text-1.js"] = text.replace('"version":1', '"version":2');
  await page.keyboard.type("z");
  await until(status).toContain("site.text-1.js is from another version");
  files["site.text-1.js"] = text;
  await page.keyboard.type("eppelin");
  await until(status).toBe("1 result");
});
