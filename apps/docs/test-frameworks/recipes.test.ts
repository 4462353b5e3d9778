import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Browser, bundle, launchChromium, servePages } from "@keybook/testing";
import type { Plugin } from "esbuild";
import { compile } from "svelte/compiler";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const app = fileURLToPath(new URL("..", import.meta.url));
const recipes = readFileSync(new URL("../../../docs/recipes.md", import.meta.url), "utf8");

/** The first code block of the page that starts so. */
function block(start: string): string {
  const [, rest] = recipes.split(`\`\`\`${start}\n`);
  if (!rest) throw new Error(`No recipe starts with ${start}`);
  return rest.slice(0, rest.indexOf("```"));
}

const FRAMEWORKS = {
  Vue: {
    compiled: () =>
      compileScript(parse(block("vue")).descriptor, { id: "star", inlineTemplate: true }).content,
    main: `import { createApp } from "vue";
      const app = createApp(Star);
      app.mount("main");
      window.unmount = () => app.unmount();`,
  },
  Svelte: {
    compiled: () => compile(block("svelte"), {}).js.code,
    main: `import { mount, unmount } from "svelte";
      const app = mount(Star, { target: document.querySelector("main") });
      window.unmount = () => unmount(app);`,
  },
};

/** Makes texts importable as `./NAME`. */
const modules = (sources: Record<string, string>): Plugin => ({
  name: "recipes",
  setup(build) {
    build.onResolve({ filter: /^\.\/(keys|star)$/ }, ({ path }) => ({
      path: path.slice(2),
      namespace: "recipe",
    }));
    build.onLoad({ filter: /./, namespace: "recipe" }, ({ path }) => ({
      contents: sources[path],
      loader: "ts",
      resolveDir: app,
    }));
  },
});

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

test.each(Object.entries(FRAMEWORKS))(
  "%s: a component's command has a key, a label and a row, while mounted",
  async (_, { compiled, main }) => {
    const source = `import Star from "./star"; import { keys, loop, startKeys } from "./keys"; Object.assign(window, { keys, loop }); startKeys(); ${main}`;
    const plugins = [modules({ keys: block("ts browser\n// keys.ts"), star: compiled() })];
    const server = await servePages({
      "index.html": '<!doctype html><main></main><script type="module" src="main.js"></script>',
      "main.js": await bundle(source, app, { plugins }),
    });
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => void (await Promise.all([page.close(), server.close()])));
    const shows = (selector: string, ...texts: string[]) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 }).toEqual(texts);
    async function press(...keys: string[]): Promise<void> {
      for (const key of keys) await page.keyboard.press(key);
    }

    await page.goto(server.url);
    await shows("button", "Star S");
    await press("s", "ControlOrMeta+k");
    await shows("[role=option]", "Add a starS");
    await press("Enter");
    await shows("output", "2");
    await page.evaluate('keys.set("F2", { command: "star", preferred: true })');
    await shows("button", "Star F2");
    await press("F2", "F2", "ControlOrMeta+k");
    await shows("output, [role=status]", "3", "No matches");

    await page.evaluate("unmount()");
    await shows("output");
    expect(await page.evaluate("loop.commandNames()")).toEqual(["command-palette"]);
    expect(errors).toEqual([]);
  },
);
