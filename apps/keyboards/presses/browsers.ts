import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The command that opens `url` in a browser with a new profile in `home`, and with no network but loopback. */
export type Launcher = (url: string, home: string) => [command: string, ...args: string[]];

const FIREFOX_SETTINGS = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.translations.enable": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
  "termsofuse.bypassNotification": true,
  "ui.key.menuAccessKeyFocuses": false,
};

/** Debian keeps it in a folder that is named for the machine's architecture and for the library's version. */
function findMiniBrowser(): string {
  const paths = readdirSync("/usr/lib").flatMap((folder) =>
    ["webkit2gtk-4.1", "webkit2gtk-4.0"].map((library) => join("/usr/lib", folder, library, "MiniBrowser")),
  );
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error("WebKitGTK's MiniBrowser is missing: install webkit2gtk-driver");
  return found;
}

export const browsers: Record<string, Launcher> = {
  Chromium: (url, home) => [
    "chromium",
    // Containers have no user namespaces, and the only page is ours.
    "--no-sandbox",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--password-store=basic",
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${home}`,
    "--kiosk",
    url,
  ],
  Firefox(url, home) {
    const lines = Object.entries(FIREFOX_SETTINGS).map(
      (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
    );
    writeFileSync(join(home, "user.js"), lines.join("\n"));
    const command = existsSync("/usr/bin/firefox-esr") ? "firefox-esr" : "firefox";
    return [command, "--no-remote", "--profile", home, "--kiosk", url];
  },
  WebKitGTK: (url) => [findMiniBrowser(), "--geometry=1000x700", url],
};
