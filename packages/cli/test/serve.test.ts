import { renameSync, rmSync } from "node:fs";
import { request } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import { type Browser, launchChromium } from "@keybook/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chapter, keymapJson, PNG, project, texinfo } from "./harness.js";

const PATIENCE = { timeout: 60_000 };
const MANUAL = {
  "a.texi": texinfo("@image{dot}\n\n@include parts/one.texi"),
  "parts/one.texi": chapter("One", "First."),
  "dot.png": PNG,
};

async function serve(files: Parameters<typeof project>[0], args = "a.texi --port 0", preload?: string) {
  const folder = project(files);
  const { output } = folder.start(["serve", ...args.split(" ")], { preload });
  await expect.poll(() => output.stdout + output.stderr, PATIENCE).toMatch(/http:\S+\n/);
  const url = /http:\S+/.exec(output.stdout)?.[0] ?? "";
  const get = (path: string, options = {}) =>
    new Promise<{ status?: number; type?: string; location?: string; body: string }>((resolve, reject) => {
      const sent = request(url, { path, ...options }, async (response) => {
        const { statusCode: status, headers } = response;
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status, type: headers["content-type"], location: headers.location, body });
      });
      sent.on("error", reject).end();
    });
  const shows = (path: string, text: string) =>
    expect.poll(async () => (await get(path)).body.replace(/<[^>]*>/g, ""), PATIENCE).toContain(text);
  return { ...folder, url, get, shows, output };
}

async function occupy(port: number): Promise<number> {
  const server = createServer();
  onTestFinished(() => void server.close());
  await new Promise((resolve) => server.on("error", resolve).listen(port, "127.0.0.1", () => resolve(0)));
  return (server.address() as AddressInfo | null)?.port ?? port;
}

test("it serves the site on loopback, and only the site", async () => {
  const { url, get, list } = await serve(
    { ...MANUAL, "pub/play/index.html": "Play" },
    "a.texi -p 0 --public pub",
  );
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get("/")).toMatchObject({ status: 200, type: "text/html; charset=utf-8" });
  expect(await get("/dot.png?x")).toMatchObject({ status: 200, type: "image/png" });
  expect(await get("/play")).toMatchObject({ status: 302, location: "/play/" });
  expect((await get("/play/")).body).toContain("Play");
  for (const path of [
    "/a.texi",
    "/../a.texi",
    "/play/../../a.texi",
    "/%2e%2e/a.texi",
    "/%00",
    "/__proto__",
  ]) {
    expect((await get(path)).status).toBe(404);
  }
  expect((await get("/%zz")).status).toBe(400);
  expect((await get("/", { method: "POST" })).status).toBe(405);
  expect((await get("/", { headers: { host: "localhost.example.org" } })).status).toBe(403);
  expect((await get("/", { headers: { host: "localhost:1" } })).status).toBe(200);
  expect(list().filter((name) => name.includes("_html"))).toEqual([]);
});

test("the default port gives way, and a chosen one does not", async () => {
  await occupy(4280);
  const { url, get, fail } = await serve(MANUAL, "a.texi");
  expect(url).not.toContain(":4280/");
  expect((await get("/")).status).toBe(200);
  expect(await fail(`serve a.texi --port ${await occupy(0)}`)).toContain("it is in use");
});

describe("it follows", () => {
  test("an include through saves by renaming, and its folder being replaced", async () => {
    const { write, path, shows } = await serve(MANUAL);
    for (const text of ["Second.", "Third."]) {
      write({ "parts/.one.tmp": chapter("One", text) });
      renameSync(path("parts/.one.tmp"), path("parts/one.texi"));
      await shows("/One.html", text);
    }
    rmSync(path("parts"), { recursive: true });
    await shows("/One.html", "no such page");
    write({ "parts/one.texi": chapter("One", "Fourth.") });
    await shows("/One.html", "Fourth.");
  });

  test("new Markdown files, in new folders too", async () => {
    const { write, shows } = await serve({ "docs/index.md": "# Home" }, "docs -p 0");
    write({ "docs/new.md": "# Fresh" });
    await shows("/new.html", "Fresh");
    write({ "docs/sub/deep.md": "# Deeper" });
    await shows("/site.contents.html", "Deeper");
  });

  test("a disk that sends no events", async () => {
    const preload = 'patch("watch", () => { throw new Error("ENOSPC"); });';
    const { write, shows } = await serve({ "docs/index.md": "# Home" }, "docs -p 0", preload);
    write({ "docs/index.md": "# Edited" });
    await shows("/", "Edited");
    write({ "docs/new.md": "# Fresh" });
    await shows("/new.html", "Fresh");
  });

  test("the keymap, what a keymap module imports, and a new configuration file", async () => {
    const part = (key: string): string => `export default ${keymapJson({ [key]: "save" })}`;
    const files = {
      "a.texi": texinfo("@keyfor{save}"),
      "k.mjs": 'export { default } from "./part.mjs"',
      "part.mjs": part("C-a"),
    };
    const { write, shows } = await serve(files, "a.texi -p 0 --keymap k.mjs");
    await shows("/", "C-a");
    write({ "part.mjs": part("C-b") });
    await shows("/", "C-b");
    write({ "keybook.config.json": '{"notation": "pc"}' });
    await shows("/", "Ctrl+B");
  });
});

describe("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  test("the page reloads on save, shows errors as text, and recovers", async () => {
    const { url, write } = await serve(
      { ...MANUAL, "k.json": keymapJson({ "C-s": "save" }) },
      "a.texi -p 0 --keymap k.json",
    );
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE.timeout);
    await page.goto(`${url}One.html`);
    write({ "parts/one.texi": chapter("One", "Second.") });
    await page.getByText("Second.").waitFor();

    write({ "parts/one.texi": chapter("One", "Third. @ref{<img src=x>}") });
    await page.getByText("parts/one.texi:4:8").waitFor();
    expect(await page.locator("keybook-diagnostics li").innerText()).toContain("<img src=x>");
    expect(await page.locator("keybook-diagnostics img").count()).toBe(0);

    write({ "k.json": "{" });
    await page.getByText("k.json:1:").waitFor();
    expect(await page.locator("main").innerText()).toContain("Third.");

    write({ "k.json": keymapJson({ "C-s": "save" }), "parts/one.texi": chapter("One", "Mended.") });
    await page.getByText("Mended.").waitFor();
    await page.locator("keybook-diagnostics").waitFor({ state: "detached" });
  });
});
