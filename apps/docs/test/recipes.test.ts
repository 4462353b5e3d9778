import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Browser, bundle, findExamples, launchChromium, type Page, servePages } from "@keybook/testing";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { press, soon } from "./support.js";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const app = fileURLToPath(new URL("..", import.meta.url));
const recipes = findExamples(readFileSync(new URL("../../../docs/recipes.md", import.meta.url), "utf8"));

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs the recipe that has `mark` in it as the page has it, and makes some of its variables global. */
async function run(mark: string, variables: string): Promise<Page> {
  const recipe = recipes.find(({ code }) => code.includes(mark));
  if (!recipe) throw new Error(`No recipe has ${mark}`);
  const source = `${recipe.code}\nObject.assign(window, { ${variables} });`;
  // Only React's development build runs effects twice.
  const define = { "process.env.NODE_ENV": '"development"' };
  const server = await servePages({
    "index.html": '<!doctype html><script type="module" src="main.js"></script>',
    "main.js": await bundle(source, app, { jsx: "automatic", define }),
  });
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await Promise.all([page.close(), server.close()]);
    expect(errors).toEqual([]);
  });
  await page.goto(server.url);
  return page;
}

/** How many listeners for keys a target has. */
async function keyListeners(page: Page, expression = "window"): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression });
  const { listeners } = await session.send("DOMDebugger.getEventListeners", {
    objectId: result.objectId ?? "",
  });
  return listeners.filter(({ type }) => type === "keydown").length;
}

test("every recipe is tested here, but for the module of Vue and Svelte, which has test:frameworks", () =>
  expect(recipes).toHaveLength(4));

test("React: a key acts once under StrictMode, and unmounting leaves no listener", async () => {
  const page = await run("<Pager", "root");
  await soon(() => keyListeners(page)).toBeGreaterThan(0);
  for (const [keys, number] of [
    ["j", 2],
    ["j j", 3],
    ["k", 2],
    ["g g", 1],
  ] as const) {
    await press(page, keys);
    await soon(() => page.textContent("output")).toBe(`Page ${number}`);
  }
  await page.evaluate("root.unmount()");
  expect(await keyListeners(page)).toBe(0);
});

test("React: components follow the loop, the bindings and the notation", async () => {
  const page = await run("<Stars", "root, keys, context, loop");
  await soon(() => keyListeners(page)).toBeGreaterThan(0);
  await press(page, "ControlOrMeta+k");
  await soon(() => page.textContent("output")).toBe("Waiting for a key…");
  await soon(() => page.locator(".kb-echo").allTextContents()).toEqual([expect.stringContaining("+K")]);
  await press(page, "s");
  await soon(() => page.textContent("output")).toBe("Stars: 1");

  await page.evaluate('keys.set("Alt+S", { command: "star", preferred: true })');
  await soon(() => page.textContent("button")).toBe("Star Alt+S");
  await page.evaluate('context.setNotation("emacs")');
  await soon(() => page.textContent("button")).toBe("Star M-s");
  await press(page, "Alt+s");
  await page.click("button");
  await soon(() => page.textContent("output")).toBe("Stars: 3");

  await page.evaluate("root.unmount()");
  expect(await keyListeners(page)).toBe(0);
  expect(await page.evaluate("loop.commandNames()")).not.toContain("star");
});

test("CodeMirror: sequences run its commands, and other keys are its own", async () => {
  const page = await run("EditorView", "view, keys");
  const text = () => page.evaluate("view.state.doc.toString()");
  await press(page, "Control+k");
  await soon(text).toBe("two\nthree");
  await press(page, "Control+x u");
  await soon(text).toBe("one\ntwo\nthree");
  await press(page, "ArrowDown h Alt+Shift+Comma u");
  await soon(text).toBe("uone\nhtwo\nthree");
  await press(page, "Control+x h Backspace");
  await soon(text).toBe("");

  // CodeMirror binds Enter too.
  await page.evaluate('keys.set("Enter", "undo")');
  await press(page, "Enter");
  await soon(text).toContain("three");

  const before = await keyListeners(page, "view.contentDOM");
  await page.evaluate("view.destroy()");
  expect(await keyListeners(page, "view.contentDOM")).toBe(before - 1);
});
