import { accessibilityViolations, servePages } from "@keybook/testing";
import { expect, onTestFinished, test } from "vitest";
import { arrival, builtSites, until } from "./visit.js";

const { visit, filesOf } = builtSites("demo.texi -o site", "pages -o guide");
const PHONE = { viewport: { width: 375, height: 667 } };

test("the sidebar is in no page, marks the current one, and keeps its place and its open branches", async () => {
  expect(filesOf("site")["Visiting.html"]).not.toContain("Extra");
  const { page } = await visit("site/Extra-100.html");
  const sidebar = page.getByRole("navigation", { name: "Contents" });
  const current = sidebar.locator("[aria-current=page]");
  expect(await current.textContent()).toBe("104 Extra 100");
  expect((await current.boundingBox())?.y).toBeLessThan(720);
  await sidebar.getByRole("button", { name: "1 Files" }).click();
  const link = sidebar.getByRole("link", { name: "54 Extra 50" });
  await link.scrollIntoViewIfNeeded();
  const before = await link.boundingBox();
  await link.click();
  await arrival(page, "Extra-50.html");
  expect(await current.boundingBox()).toEqual(before);
  expect(await sidebar.getByRole("link", { name: "Saving" }).count()).toBe(1);
});

test("a page's own headings are in the sidebar, unless they are listed beside the page", async () => {
  const { page } = await visit("guide/plain.html");
  const links = page.getByRole("link", { name: "Part two" });
  expect(await links.count()).toBe(1);
  await page.evaluate(
    'document.body.style.height = "300vh"; document.querySelector("#part-two").scrollIntoView()',
  );
  await until(() => page.locator(".outline [aria-current]").textContent()).toBe("Part two");
  await page.setViewportSize({ width: 1100, height: 720 });
  expect(await links.evaluateAll((all) => all.map((link) => !!link.closest(".reader-sidebar")))).toEqual([
    true,
  ]);
});

test("a host that leaves .html out of addresses still has its page marked", async () => {
  const files = filesOf("site");
  const server = await servePages({ ...files, Saving: files["Saving.html"] ?? "" });
  onTestFinished(server.close);
  const { page } = await visit(`${server.url}Saving`);
  expect(await page.locator("[aria-current=page]").textContent()).toBe("1.2 Saving");
});

test("on a phone the sidebar is a drawer, and the settings are a popover", async () => {
  const { page } = await visit("site/Visiting.html", PHONE);
  expect(await page.locator(".reader-sidebar").isVisible()).toBe(false);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  expect(await accessibilityViolations(page)).toEqual([]);
  const opener = page.getByRole("button", { name: "Contents" });
  await opener.click();
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await until(() => page.locator(":focus").getAttribute("aria-label")).toBe("Contents");
  await opener.click();
  await page.getByRole("dialog").getByRole("link", { name: "Saving" }).click();
  await arrival(page, "Saving.html");
});

test.each(["light", "dark"] as const)(
  "highlighting keeps text, links and variables, in %s",
  async (colorScheme) => {
    const { page, requests } = await visit("site/Code.html", { colorScheme });
    const [lisp, unlabelled, plain] = await page.locator("pre").all();
    await until(() => lisp?.locator(".hljs-string").allTextContents()).toEqual(['"done"']);
    expect(await lisp?.textContent()).toBe('(insert ?\\" text "done") ; see Files');
    expect(await lisp?.locator("var").innerHTML()).toBe("text");
    expect(await lisp?.getByRole("link").getAttribute("href")).toBe("Files.html");
    expect(await unlabelled?.locator(".hljs-number").textContent()).toBe("1");
    expect(await plain?.locator("span").count()).toBe(0);
    expect(requests.filter((url) => url.includes("languages"))).toEqual([]);
    const [above, below] = await Promise.all(
      (await page.locator("mfrac > *").all()).map((part) => part.boundingBox()),
    );
    expect(above?.y).toBeLessThan(below?.y ?? 0);
    expect(await accessibilityViolations(page)).toEqual([]);
  },
);

test("a less common language is loaded where it is used", async () => {
  const { page } = await visit("site/Rust.html");
  await until(() => page.locator(".hljs-keyword").allTextContents()).toEqual(["fn", "let"]);
  expect(await page.locator(".hljs-number").allTextContents()).toEqual(["1", "2"]);
});

test.each(["", "delete Navigator.prototype.clipboard"])("an example is copied (%s)", async (script) => {
  const { page } = await visit("site/Rust.html", { script });
  await page.getByRole("button", { name: "Copy" }).click();
  await until(() => page.getByRole("status").textContent()).toBe("Copied");
  await page.keyboard.press("/");
  await page.keyboard.press("ControlOrMeta+v");
  await until(() => page.getByRole("dialog").getByRole("combobox").inputValue()).toBe(
    "fn main() { let a = 1 < 2; }",
  );
});

test("without scripts a page still has its text and its way to the contents", async () => {
  const { page } = await visit("site/Visiting.html", { javaScriptEnabled: false, ...PHONE });
  await page.getByRole("link", { name: "Contents" }).click();
  await arrival(page, "site.contents.html");
});
