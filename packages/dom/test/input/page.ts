import { fileURLToPath } from "node:url";
import type * as dom from "@keybook/dom";
import type * as maps from "@keybook/keymap";
import { type Browser, bundle, launchChromium, type Page } from "@keybook/testing";
import { afterAll, beforeAll, vi } from "vitest";

declare global {
  const keybook: typeof dom & typeof maps;
  const log: string[];
  /** Binds keys on an element, or on the window, to commands that write their names in `log`. */
  function bind(
    selector: string | null,
    bindings: Record<string, maps.Definition>,
    options?: dom.BindOptions,
  ): void;
  /** What each call of `bind` returned. */
  const stops: (() => void)[];
}

const script = `
  import * as dom from "@keybook/dom";
  import * as maps from "@keybook/keymap";
  Object.assign(window, { keybook: { ...dom, ...maps }, log: [], stops: [] });
  window.bind = (selector, bindings, options) => {
    const handlers = Object.values(bindings).map((each) => each.command ?? each).map((name) => [name, () => log.push(name) && name !== "decline"]);
    const target = selector ? document.querySelector(selector) : window;
    stops.push(dom.bindKeys(target, maps.keymap(bindings), Object.fromEntries(handlers), options));
  };`;

/** Starts Chromium for a file of tests, and gives a function that opens a page of `html` with our globals. */
export function usePages(extraScript = ""): (html?: string) => Promise<Page> {
  let browser: Browser;
  let content: string;
  vi.setConfig({ testTimeout: 120_000, hookTimeout: 300_000 });
  let page: Page;
  beforeAll(async () => {
    const folder = fileURLToPath(new URL(".", import.meta.url));
    [browser, content] = await Promise.all([
      launchChromium(),
      bundle(script + extraScript, folder, { format: "iife" }),
    ]);
    // A new document is several times quicker to make than a new page.
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());
  return async (html = "") => {
    await page.goto("about:blank");
    await page.setContent(html);
    await page.addScriptTag({ content });
    return page;
  };
}

/** Presses keys, named as Playwright names them, and gives what has been logged since the last call. */
export async function press(page: Page, ...keys: string[]): Promise<string[]> {
  for (const key of keys) await page.keyboard.press(key);
  return page.evaluate(() => log.splice(0));
}

/** The types of the listeners on what `expression` gives, as the browser's own tools see them. */
export async function listeners(page: Page, expression: string): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression });
  const found = await session.send("DOMDebugger.getEventListeners", { objectId: result.objectId ?? "" });
  return found.listeners.map(({ type }) => type).sort();
}
