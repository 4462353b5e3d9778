import { execFile } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { Browser } from "playwright-core";
import { type Example, withAssertions } from "./examples.js";
import { bundle, servePages } from "./pages.js";
import { spawnTerminal } from "./terminal.js";

/** Writes the program in a folder of its own, for any files that it makes. */
async function writeProgram(code: string, folder: string): Promise<string> {
  const cwd = mkdtempSync(join(folder, "example-"));
  writeFileSync(
    join(cwd, "main.mjs"),
    await bundle(code, folder, { platform: "node", packages: "external", jsx: "automatic" }),
  );
  return cwd;
}

async function runInNode(code: string, folder: string): Promise<void> {
  const cwd = await writeProgram(code, folder);
  const { stderr } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd });
  if (stderr) throw new Error(stderr);
}

/** Such a program waits for keys, so it is ended once it has drawn something. */
async function startOnTerminal(code: string, folder: string): Promise<void> {
  const terminal = spawnTerminal(process.execPath, ["main.mjs"], { cwd: await writeProgram(code, folder) });
  try {
    await terminal.waitFor(() => terminal.output() !== "");
    await Promise.race([terminal.exited, sleep(500)]);
    if (/Error\b|\n\s+at /.test(terminal.output())) throw new Error(terminal.screen());
  } finally {
    terminal.kill("SIGKILL");
  }
}

async function runInBrowser(code: string, folder: string, browser: Browser): Promise<void> {
  const server = await servePages({
    "index.html": '<!doctype html><main id="app"></main>',
    "main.js": await bundle(code, folder, { jsx: "automatic" }),
  });
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  try {
    await page.goto(server.url);
    await page.evaluate('import("./main.js").then(() => new Promise(requestAnimationFrame))');
    if (errors[0]) throw errors[0];
  } finally {
    await Promise.all([page.close(), server.close()]);
  }
}

/** Runs an example with the packages that `folder` can import, and throws if it fails or says something untrue. */
export function runExample(
  { code, host }: Pick<Example, "code" | "host">,
  folder: string,
  browser: Browser,
): Promise<void> {
  const run = { node: runInNode, terminal: startOnTerminal, browser: runInBrowser }[host];
  return run(withAssertions(code), folder, browser);
}
