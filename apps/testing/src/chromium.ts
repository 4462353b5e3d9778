import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "google-chrome", "google-chrome-stable", "chrome", "chromium-browser"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function findChromium(): string | undefined {
  const setting = process.env.CHROME_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROME_PATH is ${setting}, which does not exist`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return setting || [...onPath, ...APPLICATIONS, chromium.executablePath()].find(existsSync);
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: ["ignore", "ignore", "inherit"], env }).status === 0;
}

function installWithApt(): void {
  const apt = (...args: string[]): boolean => run("apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600", ...args);
  apt("update");
  apt("install", "-y", "--no-install-recommends", "chromium", "fonts-dejavu-core");
}

function download(): void {
  const manifest = createRequire(import.meta.url).resolve("playwright-core/package.json");
  run(process.execPath, join(dirname(manifest), "cli.js"), "install", "chromium");
}

/** The path of Chrome or Chromium: `CHROME_PATH`, one that is installed, or one that it installs now. */
export function ensureChromium(): string {
  for (const install of process.getuid?.() === 0 ? [installWithApt, download] : [download]) {
    if (findChromium()) break;
    console.error("Installing Chromium for the browser tests…");
    install();
  }
  const path = findChromium();
  if (!path) throw new Error("Chromium could not be installed. Install it or Chrome, or set CHROME_PATH.");
  return path;
}
