import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Browser, findExamples, launchChromium, runExample } from "@keybook/testing";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const app = fileURLToPath(new URL("..", import.meta.url));
const root = join(app, "../..");
// Inside this app, so that the examples find the packages by name.
const folder = join(app, ".examples");

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

const examples = pages.flatMap((page) =>
  findExamples(readFileSync(join(root, page), "utf8")).map((example) => ({
    ...example,
    place: `${page}:${example.line}`,
    name: `${page.replaceAll("/", "-")}-${example.line}`,
  })),
);

let browser: Browser;
beforeAll(async () => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

test.each(["node", "browser", "terminal"])(
  "an example for %s that says something untrue fails",
  async (host) => {
    const example = { host, code: "[\n  1,\n].concat(2); // => [1, 3]\n" };
    await expect(runExample(example, folder, browser)).rejects.toThrow("says [1,3] but gives [1,2]");
  },
);

test("the TypeScript examples compile", async () => {
  const typed = examples.filter(({ language }) => language !== "js");
  for (const { name, language, code } of typed) writeFileSync(join(folder, `${name}.${language}`), code);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "NodeNext",
    moduleDetection: "force",
    target: "ES2023",
    jsx: "react-jsx",
    types: ["node"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const compiled = promisify(execFile)(process.execPath, [join(app, "node_modules/typescript/bin/tsc")], {
    cwd: folder,
  });
  const { stdout, code = 0 } = await compiled.catch((error) => error);
  expect({ stdout, code }).toEqual({ stdout: "", code: 0 });
  expect(typed.length).toBeGreaterThan(0);
});

test.each(examples)("$place runs", (example) => runExample(example, folder, browser));
