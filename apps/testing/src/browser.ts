import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { ensureChromium } from "./chromium.js";

/** Starts a headless Chromium. Close it in `afterAll`. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ["--disable-gpu", "--disable-quic"] });
}

/** What axe-core finds wrong with the page as it is now, a line for each element. */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}
