import {
  accessibilityViolations,
  type Browser,
  launchChromium,
  type Page,
  type PageServer,
  servePages,
} from "@keybook/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BOOK, siteFiles } from "./support.js";

const SLOW = 120_000;
const LONG = "long-".repeat(30).replaceAll("-", "_");
const WIDE = `
@node Wide
@appendix Wide
@subsubheading Deep
@code{${LONG}} @kbd{M-x ${LONG} @key{RET}} @uref{https://example.org/${LONG}}
@example
${LONG}
@end example
@defun ${LONG} ${LONG}
@end defun
@multitable {a} {b}
@headitem @tab B
@item ${LONG} @tab ${LONG}
@end multitable
@menu
* Files::
@end menu
@menu
* Saving::
@end menu`;

let browser: Browser;
let server: PageServer;
let page: Page;

beforeAll(async () => {
  server = await servePages(Object.fromEntries(await siteFiles(BOOK + WIDE)));
  browser = await launchChromium();
  page = await browser.newPage();
}, 600_000);

afterAll(async () => {
  await browser.close();
  await server.close();
}, SLOW);

test.each(["index", "Files", "Saving", "Index", "Wide", "site.contents", "site.keys"])(
  "%s.html is accessible and fits the window, wide and light or narrow and dark",
  async (name) => {
    await page.goto(`${server.url}${name}.html`);
    for (const [width, colorScheme] of [
      [1280, "light"],
      [375, "dark"],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
      expect(await accessibilityViolations(page)).toEqual([]);
    }
  },
  SLOW,
);

test.each([
  ["light", "dark", "screen", "dark"],
  ["dark", "light", "screen", "light"],
  ["dark", "", "screen", "dark"],
  ["dark", "dark", "print", "light"],
] as const)(
  "preferring %s with data-theme=%j, %s is %s",
  async (colorScheme, theme, media, expected) => {
    await page.goto(server.url);
    await page.emulateMedia({ colorScheme, media });
    await page.evaluate(`document.documentElement.dataset.theme = "${theme}"`);
    expect(await page.evaluate("getComputedStyle(document.documentElement).colorScheme")).toBe(expected);
  },
  SLOW,
);
