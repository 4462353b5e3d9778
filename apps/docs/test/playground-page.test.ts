import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { accessibilityViolations } from "@keybook/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { press, SITE, soon, usePlayground } from "./support.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 120_000 });
const open = usePlayground();

test("the manual's site links to the playground and back, under a sub-path", async () => {
  const page = await open({ path: "playground.html" });
  await page.getByRole("link", { name: "Open the playground" }).click();
  await soon(() => page.innerText("#manual h1")).toBe("The Jot manual");
  await page.getByRole("link", { name: "Keybook" }).click();
  await page.waitForURL("**/some/path/index.html");
});

test("it works from file://", async () => {
  const page = await open({ path: pathToFileURL(join(SITE, "playground/index.html")).href });
  await press(page, "Control+s");
  await soon(() => page.innerText("#echo")).toBe("Saved ~/welcome.txt");
});

test("the start script serves it on loopback, and prints the address", async () => {
  const app = fileURLToPath(new URL("..", import.meta.url));
  const [, ...args] = JSON.parse(readFileSync(join(app, "package.json"), "utf8")).scripts.start.split(" ");
  const program = join(app, "node_modules/keybook/bin/keybook.js");
  const server = spawn(process.execPath, [program, ...args, "--port", "0"], { cwd: app });
  const exited = once(server, "exit");
  onTestFinished(async () => void (server.kill() && (await exited)));
  let output = "";
  server.stdout.on("data", (data) => (output += data));
  const address = /http:\/\/127\.0\.0\.1:\d+\//;
  await soon(async () => output).toMatch(address);
  const response = await fetch(`${address.exec(output)}playground/index.html`);
  expect(await response.text()).toContain("<title>Playground");
});

test("a finding is in the chosen notation", async () => {
  const page = await open();
  await soon(() => page.innerText("#findings")).toMatch(/Alt\+Right .*move-line-down.* Alt\+Down/);
  await page.getByRole("radio", { name: "Emacs" }).check();
  await soon(() => page.innerText("#findings")).toMatch(/M-<right> .* M-<down>/);
});

test("the manual is rendered and checked as it is typed, and each format keeps its text", async () => {
  const page = await open();
  await page.fill("#source", "");
  await page.keyboard.type("Use @keyfor{undo}.\n@keyfor{nothing}\n@wrong{}");
  await soon(() => page.innerText("#findings")).toMatch(/Line 2.*nothing.*Line 3.*wrong/s);
  expect(await page.innerText("#manual p")).toContain("Use Ctrl+Z.");
  await page.getByRole("radio", { name: "Markdown" }).check();
  await soon(() => page.innerText("#manual h1")).toBe("The Jot manual");
  await page.getByRole("radio", { name: "Texinfo" }).check();
  expect(await page.inputValue("#source")).toMatch(/^Use/);
});

const MARKUP =
  '<img src="icon.svg" alt="" onload="ran = 1"><script>ran = 1</script><style>* { display: none }</style>';

test.each([
  ["Texinfo", `@html\n${MARKUP}\n@end html\n@inlineraw{html,${MARKUP}} @url{javascript:ran=1,link} Last`],
  ["Markdown", `${MARKUP}\n\nA ${MARKUP} [link](javascript:ran=1) Last`],
])("markup and scripts in %s do not reach the page", async (name, source) => {
  const page = await open();
  await page.getByRole("radio", { name }).check();
  await page.fill("#source", source);
  await page.locator("#manual").getByText("Last").waitFor();
  expect(await page.locator("#manual").locator("[onload], script, style, [href^=javascript]").count()).toBe(
    0,
  );
  expect(await page.evaluate("window.ran")).toBeUndefined();
});

const STATES = {
  menu: ["F10 ArrowRight ArrowDown", "[role=menu]"],
  palette: ["Control+k", "[role=option]"],
  files: ["Control+o", "[role=option]"],
  hints: ["Control+e", ".kb-hints"],
  help: ["Control+/", "dialog"],
  keys: ["F2", "dialog"],
} as const;

test.each([
  ["light", 1280],
  ["dark", 1280],
  ["light", 375],
  ["dark", 375],
] as const)("%s at %i pixels has no axe violation, and no sideways scrolling", async (colorScheme, width) => {
  const page = await open({ colorScheme, viewport: { width, height: 760 } });
  await press(page, "x");
  expect(await accessibilityViolations(page)).toEqual([]);
  for (const [name, [keys, selector]] of Object.entries(STATES)) {
    await page.focus("#text");
    await press(page, keys);
    await page.waitForSelector(selector);
    expect(await accessibilityViolations(page), name).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth"), name).toBe(width);
    await press(page, "Escape Escape");
  }
});
