import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle } from "@keybook/testing";
import { expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 120_000 });

const folder = fileURLToPath(new URL(".", import.meta.url));
const withKeymap = 'export { bindKeys } from "@keybook/dom"; export { keymap } from "@keybook/keymap";';
const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

test("bindKeys with keymap is at most 8,300 bytes, minified by esbuild and gzipped", async () => {
  const code = await bundle(withKeymap, folder, { minify: true });
  expect(code).toContain("keydown");
  expect(gzipped(code)).toBeLessThanOrEqual(8300);
});

test.each([
  ["editingChords", "editing-chords"],
  ["modalDialogs", "modal-dialogs"],
  ["whileHeld", "hold"],
  ["layoutNotation", "layout-notation"],
])("%s is only in the bundles that use it", async (name, file) => {
  expect(await bundle(withKeymap, folder)).not.toContain(`/${file}.js`);
  expect(await bundle(`export { ${name} } from "@keybook/dom";`, folder)).toContain(`/${file}.js`);
});

test("bindKeys brings in neither the command loop nor what attaches it", async () => {
  // Unminified, a bundle names each file that gave it code.
  const loopFiles = /^\/\/ .*(commands\/dist|attach-loop|loop-scopes|mouse)/m;
  expect(await bundle(withKeymap, folder)).not.toMatch(loopFiles);
  expect(await bundle('export { attachLoop } from "@keybook/dom";', folder)).toMatch(loopFiles);
});
