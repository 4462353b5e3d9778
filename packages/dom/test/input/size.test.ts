import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle } from "@keybook/testing";
import { minify } from "terser";
import { expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 120_000 });

const folder = fileURLToPath(new URL(".", import.meta.url));
const alone = 'export { bindKeys } from "@keybook/dom";';
const withKeymap = `${alone} export { keymap } from "@keybook/keymap";`;
const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

test("bindKeys, with what it needs of core and keymap, is at most 7,000 bytes", async () => {
  expect(gzipped(await bundle(alone, folder, { minify: true }))).toBeLessThanOrEqual(7000);
});

test("with the function keymap too, it is at most 7,000 bytes by terser, and 7 KiB by esbuild", async () => {
  const { code = "" } = await minify(await bundle(withKeymap, folder), {
    module: true,
    compress: { passes: 2 },
  });
  expect(code).toContain("keydown");
  expect(gzipped(code)).toBeLessThanOrEqual(7000);
  expect(gzipped(await bundle(withKeymap, folder, { minify: true }))).toBeLessThanOrEqual(7 * 1024);
});

test("bindKeys brings in neither the command loop nor what attaches it", async () => {
  // Unminified, a bundle names each file that gave it code.
  const loopFiles = /^\/\/ .*(commands\/dist|attach-loop|loop-scopes|mouse)/m;
  expect(await bundle(withKeymap, folder)).not.toMatch(loopFiles);
  expect(await bundle('export { attachLoop } from "@keybook/dom";', folder)).toMatch(loopFiles);
});
