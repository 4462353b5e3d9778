export type { Browser, Page } from "playwright-core";
export { accessibilityViolations, launchChromium } from "./browser.js";
export { bundle, type PageServer, servePages } from "./pages.js";
export { spawnTerminal, type TerminalOptions, type TestTerminal } from "./terminal.js";
