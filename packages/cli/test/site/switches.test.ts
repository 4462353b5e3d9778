import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, onTestFinished, test } from "vitest";
import { builtSites, saved, until } from "./visit.js";

const { visit, urlOf, filesOf } = builtSites(
  "demo.texi -o site --notation info",
  "demo.texi --to html -o one.html",
);

const keysOf = (page: Page) => page.locator("#Visiting p .keys").allTextContents();
const pick = (page: Page, name: string, label: string) =>
  page.getByRole("combobox", { name }).selectOption({ label });
const background = (page: Page) => page.evaluate("getComputedStyle(document.body).backgroundColor");
const DARK = "rgb(23, 24, 28)";

test("the notation switch respells the text, the sidebar, the title and the spoken labels", async () => {
  const { page } = await visit("site/Visiting.html");
  const built = await keysOf(page);
  expect(built).toEqual(["C-x C-f", "M-x revert <RET>", "M-n", "Ctrl"]);
  const spellings = {
    Emacs: ["C-x C-f", "M-x revert RET", "M-n", "Ctrl"],
    "As written": ["Control-x C-f", "M-x revert RET", "M-n", "CTRL"],
    Default: built,
    PC: ["Ctrl+X Ctrl+F", "Alt+X revert Enter", "Alt+n", "Ctrl"],
    Mac: ["⌃X ⌃F", "⌥X revert ↩", "⌥n", "Ctrl"],
  };
  for (const [label, keys] of Object.entries(spellings)) {
    await pick(page, "Key notation", label);
    expect(await keysOf(page), label).toEqual(keys);
  }
  for (const step of [() => {}, () => page.reload()]) {
    await step();
    expect(await page.locator("[aria-current=page]").textContent()).toBe("1.1 Visiting with ⌃X ⌃F");
    expect(await page.title()).toBe("1.1 Visiting with ⌃X ⌃F · Demo");
    expect(await page.getByRole("img", { name: "Option X" }).count()).toBe(1);
  }
  await page.goto(urlOf("site/site.keys.html"));
  expect(await page.locator(".initial").allTextContents()).toEqual(["a–z", "⌃"]);
});

test("a page that arrives slowly is never painted in the wrong notation, theme or place", async () => {
  const files = filesOf("site");
  const html = files["Visiting.html"] ?? "";
  // The first part ends in the middle of a key.
  const cut = html.indexOf(">M-x<") + 3;
  let finish = () => {};
  const server = createServer(({ url = "" }, response) => {
    response.setHeader("content-type", url.endsWith(".css") ? "text/css" : "text/html; charset=utf-8");
    if (url !== "/Visiting.html") return void response.end(files[url.slice(1)]);
    response.write(html.slice(0, cut));
    finish = () => void response.end(html.slice(cut));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const recorder = `self.frames_ = new Set(); requestAnimationFrame(function record() {
    const key = document.querySelector('main [data-key="M-x"]');
    if (key) frames_.add([key.textContent, getComputedStyle(document.body).backgroundColor,
      document.querySelector("main").getBoundingClientRect().x].join(" "));
    requestAnimationFrame(record);
  });`;
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const script = saved({ notation: "pc", theme: "dark" }) + recorder;
  const { page } = await visit(`${base}index.html`, { script });
  await page.goto(`${base}Visiting.html`, { waitUntil: "commit" });
  await until(() => page.evaluate("self.frames_?.size")).toBe(1);
  finish();
  await page.waitForLoadState();
  await page.evaluate("new Promise(requestAnimationFrame)");
  const x = (await page.locator("main").boundingBox())?.x;
  expect(await page.evaluate("[...frames_]")).toEqual([`Alt+X ${DARK} ${x}`]);
});

test("the theme follows the system until it is chosen, and other tabs follow", async () => {
  const { page } = await visit("site/Files.html", { colorScheme: "dark" });
  const other = await page.context().newPage();
  await other.goto(urlOf("site/Code.html"));
  expect(await background(other)).toBe(DARK);
  await pick(page, "Theme", "Light");
  await until(() => background(other)).toBe("rgb(255, 255, 255)");
  expect(JSON.parse(await page.evaluate('localStorage["keybook.reader"]'))).toEqual({
    version: 1,
    theme: "light",
  });
});

test.each(['{"version":2,"theme":"dark"}', "{damaged", "null"])(
  "stored %s is reported and kept",
  async (text) => {
    const script = `localStorage["keybook.reader"] = ${JSON.stringify(text)}; self.warned = []; console.warn = (text) => warned.push(text)`;
    const { page } = await visit("site/Visiting.html", { script });
    expect(await background(page)).not.toBe(DARK);
    await pick(page, "Theme", "Dark");
    expect(await background(page)).toBe(DARK);
    expect(await page.evaluate('[localStorage["keybook.reader"], warned.length]')).toEqual([text, 1]);
  },
);

test("the switches work where storage is refused", async () => {
  const script = `for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(self, name, { get() { throw new DOMException("No", "SecurityError") } })`;
  const { page } = await visit("site/Visiting.html", { script });
  await pick(page, "Key notation", "PC");
  await pick(page, "Theme", "Dark");
  expect([(await keysOf(page))[0], await background(page)]).toEqual(["Ctrl+X Ctrl+F", DARK]);
});

test("the manual as one page has the switches and copy buttons, and loads nothing", async () => {
  const { page, requests } = await visit("one.html", { script: saved({ notation: "mac" }) });
  expect((await keysOf(page))[0]).toBe("⌃X ⌃F");
  await pick(page, "Theme", "Dark");
  expect(await background(page)).toBe(DARK);
  expect(await page.getByRole("button", { name: "Copy" }).count()).toBe(4);
  expect(requests).toHaveLength(1);
  expect(await accessibilityViolations(page)).toEqual([]);
});
