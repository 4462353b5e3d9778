import { fileURLToPath } from "node:url";
import { type Browser, bundle, launchChromium, type PageServer, servePages } from "@keybook/testing";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

declare const log: string[];
declare const editor: { getValue(): string; focus(): void };

const PAGE = `
  import { bindKeys } from "@keybook/dom";
  import { keymap } from "@keybook/keymap";
  import * as monaco from "monaco-editor/editor";

  const main = document.querySelector("main");
  Object.assign(window, { log: [], editor: monaco.editor.create(main.firstChild) });
  const run = (_, { keys }) => log.push(keys.join(" "));
  const keys = ["e", "j", "?", "g i", "Space", "Enter", "Ctrl+S"];
  const target = location.hash === "#main" ? main : window;
  bindKeys(target, keymap(Object.fromEntries(keys.map((key) => [key, "run"]))), { run });`;

const HTML = `<!doctype html><meta charset="utf-8"><main><div style="height: 300px"></div><p tabindex="0">Mail</p></main>
<script type="module" src="page.js"></script>`;

let browser: Browser;
let server: PageServer;

vi.setConfig({ testTimeout: 180_000, hookTimeout: 300_000 });
beforeAll(async () => {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const script = await bundle(PAGE, folder, { loader: { ".css": "empty", ".ttf": "empty" } });
  [browser, server] = await Promise.all([
    launchChromium(),
    servePages({ "index.html": HTML, "page.js": script }),
  ]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

test.each(["window", "main"])(
  "with keys bound on %s, a sentence typed in Monaco arrives whole",
  async (target) => {
    const page = await browser.newPage();
    await page.goto(`${server.url}#${target}`, { timeout: 120_000 });
    await page.evaluate(() => editor.focus());
    // Otherwise this would be a test of a text area.
    expect(await page.evaluate("!!document.activeElement.editContext")).toBe(true);
    const sentence = "just give me jazz?\nyes";
    await page.keyboard.type(sentence);
    await page.keyboard.press("Control+s");
    await expect.poll(() => page.evaluate(() => editor.getValue()), { timeout: 60_000 }).toBe(sentence);
    await page.focus("p");
    await page.keyboard.type("e?");
    expect(await page.evaluate(() => log)).toEqual(["C-s", "e", "?"]);
  },
);
