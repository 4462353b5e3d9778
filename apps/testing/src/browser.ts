import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { ensureChromium } from "./chromium.js";

const DISABLED = [
  // For each window Chromium would load its own toolbar as pages, which doubles the time of a test.
  ...[
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "InitialWebUI",
    "WebUIReloadButton",
  ],
  ...["PreloadTopChromeWebUI", "SpareRendererForSitePerProcess"],
  // The flag replaces Playwright's, so these of its list are repeated.
  ...[
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsUpgrades",
    "PaintHolding",
  ],
  ...["HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter", "ThirdPartyStoragePartitioning"],
  ...["OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch", "Translate"],
];

/** Starts a headless Chromium. Close it in `afterAll`. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: ["--disable-gpu", "--disable-quic", `--disable-features=${DISABLED.join()}`],
  });
}

/** What axe-core finds wrong with the page as it is now, a line for each element. */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}
