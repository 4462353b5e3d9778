import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as dom from "@keybook/dom";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL(".", import.meta.url));

test("the public exports", () => {
  expect(Object.keys(dom).sort()).toEqual([
    "attachLoop",
    "attachScope",
    "bindKeys",
    "detectPlatform",
    "editingChords",
    "keyScope",
    "layoutNotation",
    "modalDialogs",
    "onRelease",
    "readKeyboardEvent",
    "whileHeld",
  ]);
});

test("importing on a server touches none of a browser's globals", () => {
  const program = `
    for (const name of ["window", "document", "navigator", "self", "HTMLElement", "customElements"]) {
      Object.defineProperty(globalThis, name, { get() { throw new Error(name + " was read"); } });
    }
    console.log(typeof (await import("@keybook/dom")).bindKeys);`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ stdout, stderr }).toEqual({ stdout: "function\n", stderr: "" });
}, 120_000);
