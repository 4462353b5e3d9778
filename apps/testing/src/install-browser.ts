import { ensureChromium } from "./chromium.js";

// Runs before the tests, so that their time limits do not have to cover an installation.
console.log(`Browser tests use ${ensureChromium()}`);
