import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { type Browser, findExamples, launchChromium, runExample } from "@keybook/testing";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

// What a stranger gets: the packed packages, installed by npm in empty folders outside the checkout.

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const app = fileURLToPath(new URL("..", import.meta.url));
const root = join(app, "../..");
const scratch = mkdtempSync(join(tmpdir(), "keybook-install-"));
const packages = readdirSync(join(root, "packages")).map((folder) => {
  const path = join(root, "packages", folder);
  return {
    ...JSON.parse(readFileSync(join(path, "package.json"), "utf8")),
    path,
    tarball: join(scratch, `${folder}.tgz`),
  };
});

// pnpm, which runs this test, leaves its name and settings in the environment.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_user_agent|execpath|command|package_|lifecycle_)/.test(name),
  ),
);

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

async function installed(...specifiers) {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  await run(folder, "npm", "install", "--no-audit", "--no-fund", ...new Set(specifiers));
  return folder;
}

/** The tarballs of a package and of those of ours that it declares, which stand in for the registry. */
function tarballsOf(name) {
  const found = packages.find((each) => each.name === name);
  return found ? [found.tarball, ...Object.keys(found.dependencies ?? {}).flatMap(tarballsOf)] : [];
}

async function expectWorkingCheck(folder, keybook) {
  const bindings = { "C-s": "save-file", "C-o": "open-file" };
  writeFileSync(join(folder, "keys.json"), JSON.stringify({ version: 1, keymaps: { global: { bindings } } }));
  writeFileSync(join(folder, "right.md"), "Type @kbd{C-s} (`save-file`).\n");
  writeFileSync(join(folder, "stale.md"), "Type @kbd{C-o} (`save-file`).\n");
  await keybook("check", "right.md", "--keymap", "keys.json");
  await expect(keybook("check", "stale.md", "--keymap", "keys.json")).rejects.toThrow("[wrong-key]");
}

async function expectWorkingCommand(folder) {
  mkdirSync(join(folder, "guide"));
  writeFileSync(
    join(folder, "guide/index.md"),
    "# Guide\n\nPress @kbd{C-s} for $x^2$.\n\n```js\nlet a;\n```\n",
  );
  writeFileSync(join(folder, "book.texi"), "@node Top\n@top Book\nPress @kbd{C-s} for @math{x^2}.\n");
  const keybook = (...args) => run(folder, join(folder, "node_modules/.bin/keybook"), ...args);
  expect(await keybook("keys", "C-x", "--notation", "pc")).toBe("Ctrl+X\n");
  expect(await keybook("read", "book.texi")).toContain("Press ‘C-s’");
  await expectWorkingCheck(folder, keybook);
  await keybook("makeinfo", "-o", "book.info", "book.texi");
  expect(readFileSync(join(folder, "book.info"), "utf8")).toContain("File: book.info,  Node: Top");
  // The native parser is an optional dependency, so its absence would otherwise pass unseen.
  const probe = `data:text/javascript,process.on("exit",()=>console.log(process.report.getReport().sharedObjects.join()))`;
  const bin = join(folder, "node_modules/.bin/keybook");
  expect(await run(folder, process.execPath, "--import", probe, bin, "read", "guide")).toMatch(
    /satteri.*\.node/,
  );
  for (const input of ["guide", "book.texi"]) {
    await keybook("build", input, "-o", `site-${input}`, "--notation", "pc");
    const page = await browser.newPage();
    const failures = [];
    page.on("requestfailed", (request) => failures.push(request.url()));
    page.on("pageerror", (error) => failures.push(error.message));
    await page.goto(pathToFileURL(join(folder, `site-${input}/index.html`)).href);
    const cap = page.locator("main kbd kbd");
    expect(await cap.textContent()).toBe("Ctrl+S");
    expect(await cap.evaluate((element) => getComputedStyle(element).borderTopStyle)).toBe("solid");
    await page.keyboard.press("/");
    await page.getByRole("dialog").waitFor();
    expect(failures).toEqual([]);
    await page.close();
  }
}

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
  for (const { path, tarball } of packages) await run(path, "pnpm", "pack", "--out", tarball);
});
afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

describe.each(packages.filter((each) => !each.private))("$name", ({ name, tarball, exports = {} }) => {
  test("passes publint and are-the-types-wrong", async () => {
    await run(app, "node_modules/.bin/publint", "run", tarball, "--strict");
    const files = Object.keys(exports).filter((subpath) => typeof exports[subpath] === "string");
    const excluded = files.length > 0 ? ["--exclude-entrypoints", ...files] : [];
    await run(app, "node_modules/.bin/attw", tarball, "--profile", "esm-only", ...excluded);
  });

  test("installs alone, with a licence and a README whose examples run", async () => {
    const readme = await run(scratch, "tar", "-xOf", tarball, "package/README.md");
    const examples = findExamples(readme);
    const imported = [
      ...examples
        .map(({ code }) => code)
        .join()
        .matchAll(/from "((?:@[^/]+\/)?[^/":]+)["/]/g),
    ];
    const others = imported.flatMap(([, used]) => (used.includes("keybook") ? tarballsOf(used) : used));
    const folder = await installed(...tarballsOf(name), ...others);
    expect(readFileSync(join(folder, "node_modules", name, "LICENSE"), "utf8")).toContain("MIT");
    for (const example of examples) await runExample(example, folder, browser);
    if (name === "keybook") await expectWorkingCommand(folder);
    else expect(examples.length).toBeGreaterThan(0);
  });
});

test("an install from the git repository gives the command", async () => {
  await expectWorkingCommand(await installed(`git+${pathToFileURL(root).href}`));
});

test("the documented script installs a package with all that it needs, and later another", async () => {
  const script = join(root, "scripts/install.mjs");
  const folder = mkdtempSync(join(scratch, "my project-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  await expect(run(folder, process.execPath, script, "@keybook/don")).rejects.toThrow("@keybook/dom");
  await run(folder, process.execPath, script, "@keybook/dom");
  await run(folder, process.execPath, script, "keybook", "--save-dev");
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(["@keybook/dom", "@keybook/core"]));
  expect(Object.keys(devDependencies)).toEqual(["keybook"]);
  // What the project holds is enough for someone who clones it.
  rmSync(join(folder, "node_modules"), { recursive: true });
  await run(folder, "npm", "ci", "--no-audit", "--no-fund");
  const program = 'console.log(typeof (await import("@keybook/dom")).bindKeys)';
  expect(await run(folder, process.execPath, "--input-type=module", "-e", program)).toBe("function\n");
  expect(await run(folder, "node_modules/.bin/keybook", "keys", "C-x", "--notation", "pc")).toBe("Ctrl+X\n");
});
