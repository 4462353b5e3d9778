// Builds each real site, and looks at it in Chromium. KEYBOOK_HOSTS may name some; KEYBOOK_SHOTS is a folder for screenshots.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { launchChromium, servePages } from "@keybook/testing";
import { HOSTS } from "./hosts.js";
import { project, sample } from "./project.js";

// Debian 12 has no mdBook.
const USUAL = Object.keys(HOSTS).filter((name) => !HOSTS[name].isOptional);
const { KEYBOOK_HOSTS = USUAL.join(), KEYBOOK_SHOTS } = process.env;

const EXPECTED = {
  Linux: [
    "Press Ctrl+S to save, and Ctrl+B for bold.",
    "Ctrl+-, Ctrl+X ', Alt+*, Alt+{ and Alt+X echo {{x}} Enter.",
    "Alt+| filter",
    "Ctrl+K Ctrl+W close-all",
  ],
  macOS: [
    "Press ⌘S to save, and ⌘B for bold.",
    "⌃-, ⌃X ', ⌥*, ⌥{ and ⌥X echo {{x}} ↩.",
    "⌥| filter",
    "⌘K ⌘W close-all",
  ],
};
const EVERYWHERE = ["@kbd{C-x} stays", "Hide ⌘⌥H Ctrl+H"];

/** Notes the key that each frame shows, from the first. */
const RECORDER = `self.painted = new Set(); requestAnimationFrame(function record() {
  const keys = document.querySelector("p .keybook-variants")?.innerText;
  if (keys) painted.add(keys);
  requestAnimationFrame(record);
});`;

const textOf = async (page) => (await page.locator("body").innerText()).replace(/\s+/g, " ");

function assertHas(text, parts) {
  for (const part of parts) assert.ok(text.includes(part), `${JSON.stringify(part)} is not in: ${text}`);
}

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser?.close());

for (const name of KEYBOOK_HOSTS.split(",")) {
  describe(name, () => {
    const host = HOSTS[name];
    const site = project(name, host);
    let built;
    let server;

    before(async () => {
      site.writePage(host.home ?? "index.md", "---\ntitle: Home\n---\n\nHello.\n");
      site.writePage("keys.md", sample("fixtures/page.md"));
      site.writePage("stale.md", "---\ntitle: Stale\n---\n\nText.\n\n<kbd>F3</kbd> (`rename`)\n");
      if (host.hasMdx) site.writePage("components.mdx", sample("fixtures/components.mdx"));
      built = await site.build();
      assert.equal(built.code, 0, built.log);
      server = await servePages(site.files());
    });
    after(() => server?.close());

    async function visit(t, path, platform, colorScheme = "light") {
      const context = await browser.newContext({ colorScheme, viewport: { width: 1360, height: 900 } });
      await context.route(
        (url) => !url.href.startsWith(server.url),
        (route) => route.abort(),
      );
      await context.addInitScript(
        `Object.defineProperty(navigator, "userAgentData", { value: { platform: "${platform}" } });${RECORDER}`,
      );
      const page = await context.newPage();
      page.setDefaultTimeout(120_000);
      const errors = [];
      page.on("pageerror", ({ message }) => errors.push(message));
      page.on("console", (message) => errors.push(message.text()));
      t.after(async () => {
        await context.close();
        assert.deepEqual(
          errors.filter((text) => /hydrat|react|keybook/i.test(text)),
          [],
        );
      });
      await page.goto(server.url + (/vitepress|mdbook/.test(name) ? `${path}.html` : `${path}/`), {
        timeout: 120_000,
      });
      return page;
    }

    test("a stale key is in the log, with its file and line", () => {
      assert.match(built.log, /stale\.md:7:\d+: warning: .*F2.*\[wrong-key\]/i);
      assert.doesNotMatch(built.log, /(keys|components)\.mdx?:\d/);
    });

    for (const [platform, scheme, key] of [
      ["Linux", "light", "Ctrl+S"],
      ["macOS", "dark", "⌘S"],
    ]) {
      test(`a visitor on ${platform} sees its keys, from the first frame`, async (t) => {
        const page = await visit(t, "keys", platform, scheme);
        assertHas(await textOf(page), [...EXPECTED[platform], ...EVERYWHERE]);
        const entry = page.locator('a[href*="#"]', { hasText: `Saving with ${key}` }).first();
        if (!host.lacksContents) await entry.waitFor({ state: "attached" });
        await page.waitForFunction("painted.size > 0");
        assert.deepEqual(await page.evaluate("[...painted]"), [key]);
        if (KEYBOOK_SHOTS) await page.screenshot({ path: `${KEYBOOK_SHOTS}/${name}-${scheme}.png` });
      });
    }

    test("the switch changes the keys, and is remembered", async (t) => {
      const page = await visit(t, "keys", "Linux");
      await page.getByRole("button", { name: "Mac", exact: true }).click();
      assertHas(await textOf(page), EXPECTED.macOS);
      await page.reload();
      await page.getByRole("button", { name: "Mac", pressed: true }).waitFor();
      assertHas(await textOf(page), EXPECTED.macOS);
    });

    if (host.hasMdx) {
      test("MDX has the same markup", async (t) => {
        const text = await textOf(await visit(t, "components", "macOS"));
        assertHas(text, ["Save with ⌘S, find with ⌘F, and zoom with ⌃-.", "⇧⌘P palette", "⌥←"]);
      });
    }

    test("a new keymap reaches pages that the host has cached, and findings are logged again", async () => {
      site.write("keys.json", sample("keys.json").replace("Mod+S", "Mod+E"));
      const { code, log } = await site.build();
      assert.equal(code, 0, log);
      assert.match(log, /stale\.md:7:/);
      const files = site.files();
      assertHas(String(files["keys/index.html"] ?? files["keys.html"]), ["Ctrl+E", "⌘E"]);
    });

    test("an unknown command fails the build", async () => {
      site.writePage("stale.md", "---\ntitle: Stale\n---\n\nType @keyfor{svae}.\n");
      const { code, log } = await site.build();
      assert.notEqual(code, 0, log);
      assert.match(log, /stale\.md:5:6: error: There is no command "svae"; did you mean "save"\?/);
    });
  });
}
