import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, launchChromium, type Page, type PageServer, servePages } from "@keybook/testing";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

export const SITE = fileURLToPath(new URL("../dist/site", import.meta.url));

export const soon = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });

/** Presses keys that are named as Playwright names them, with spaces between. */
export async function press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

type Options = Parameters<Browser["newPage"]>[0] & { platform?: string; path?: string };

/** Serves the built site under a sub-path, and gives the function that opens its playground as on Linux. */
export function usePlayground(): (options?: Options) => Promise<Page> {
  let browser: Browser;
  let server: PageServer;
  beforeAll(async () => {
    const names = readdirSync(SITE, { recursive: true, encoding: "utf8" });
    const files = names
      .filter((name) => statSync(join(SITE, name)).isFile())
      .map((name) => [`some/path/${name.replaceAll(sep, "/")}`, readFileSync(join(SITE, name))]);
    [browser, server] = await Promise.all([launchChromium(), servePages(Object.fromEntries(files))]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async ({ platform = "Linux", path = "playground/index.html", ...options } = {}) => {
    const page = await browser.newPage({ reducedMotion: "reduce", ...options });
    const base = `${server.url}some/path/`;
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("console", (message) => {
      const { url } = message.location();
      if (message.type() === "error" && !url.endsWith("/favicon.ico"))
        faults.push(`${message.text()} ${url}`);
    });
    page.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(base)) faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.addInitScript(`Object.defineProperty(navigator, "platform", { value: "${platform}" })`);
    await page.goto(new URL(path, base).href);
    if (path.endsWith("playground/index.html")) await page.waitForSelector("#manual h1");
    return page;
  };
}

/** Runs a command from the palette. */
export async function runFromPalette(page: Page, title: string): Promise<void> {
  await press(page, "Control+k");
  await page.getByRole("combobox").waitFor();
  await page.keyboard.type(title);
  await press(page, "Enter");
}
