export type { Browser, Page } from "playwright-core";
export { accessibilityViolations, launchChromium } from "./browser.js";
export { type Example, findExamples, withAssertions } from "./examples.js";
export { compileMistyped } from "./mistyped.js";
export { bundle, type PageServer, servePages } from "./pages.js";
export { runExample } from "./run-example.js";
export { spawnTerminal, type TerminalOptions, type TestTerminal } from "./terminal.js";
