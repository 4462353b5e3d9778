import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { commandLoop, persistCommands } from "@keybook/commands";
import { formatKeys } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import { keymapOverrides, parseKeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import { createMinibuffer } from "@keybook/minibuffer";
import { launchChromium } from "@keybook/testing";
import { expect, onTestFinished, test, vi } from "vitest";

// Everything that users stored with release 0.1.0 opens whole.

vi.setConfig({ testTimeout: 120_000 });

const FIXTURES = fileURLToPath(new URL("fixtures/0.1.0", import.meta.url));
const BIN = fileURLToPath(new URL("../node_modules/keybook/bin/keybook.js", import.meta.url));
const stored = (name: string): string => readFileSync(join(FIXTURES, name), "utf8");

function storage(key: string, name: string) {
  const items = new Map([[key, stored(name)]]);
  return { items, getItem: (each) => items.get(each), setItem: (each, text) => void items.set(each, text) };
}

/** A copy of the fixtures, and a function that runs the command in it and expects no message. */
function copy() {
  const cwd = mkdtempSync(join(tmpdir(), "keybook-stored-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(FIXTURES, cwd, { recursive: true });
  const env = { ...process.env, XDG_CONFIG_HOME: join(cwd, "config") };
  const keybook = (...args: string[]): string => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  return { keybook, path: (name: string): string => join(cwd, name) };
}

const keysOf = (map, command: string): string[] => map.whereIs(command).map((keys) => formatKeys(keys, "pc"));

test("a keymap file", () => {
  const file = parseKeymapFile(stored("keymap.json"));
  const global = file.keymaps.get("global");
  expect(["save", "italic", "outdent", "open-beside"].flatMap((command) => keysOf(global, command))).toEqual([
    "Ctrl+S",
    "Ctrl+I",
    "Ctrl+[",
    "Ctrl+X 4 F",
  ]);
  expect(JSON.parse(stringifyKeymapFile(file))).toEqual(JSON.parse(stored("keymap.json")));
});

test("a user's overrides", () => {
  const overrides = keymapOverrides(parseKeymapFile(stored("keymap.json")));
  overrides.load(stored("overrides.json"));
  expect(keysOf(overrides.layer("global"), "open")).toContain("Ctrl+O");
  expect(keysOf(overrides.layer("global"), "top")).toEqual([]);
  expect(keysOf(overrides.layer("list"), "kill")).toEqual(["Ctrl+Shift+K"]);
  expect(JSON.parse(overrides.save())).toEqual(JSON.parse(stored("overrides.json")));
});

test("named macros and disabled commands", async () => {
  const [down, erase] = [vi.fn(), vi.fn()];
  const loop = commandLoop({
    maps: keymap({ "C-n": "down", "C-l": "leap", "C-e": "erase" }),
    commands: { down, erase, narrow() {} },
  });
  const saved = storage("keybook.commands", "commands.json");
  persistCommands(loop, saved);
  await loop.type("C-l");
  await loop.type("C-e");
  expect([down.mock.calls.length, erase.mock.calls.length]).toEqual([3, 0]);
  loop.setDisabled("down", true);
  expect(JSON.parse(saved.getItem("keybook.commands"))).toMatchObject(JSON.parse(stored("commands.json")));
});

test("a history", () => {
  const minibuffer = createMinibuffer({ storage: storage("keybook.history.files", "history.json") });
  expect(minibuffer.history("files").items).toEqual(["日本語 😀", 'a "quoted" name', "~/notes.txt"]);
});

test("a configuration, and the manifest of a build", () => {
  const { keybook, path } = copy();
  rmSync(path("docs/retired.md"));
  writeFileSync(path("built/mine.txt"), "");
  expect(existsSync(path("built/retired.md"))).toBe(true);
  keybook("build");
  expect(readFileSync(path("built/index.md"), "utf8")).toContain("⌘S");
  // Only the manifest tells which files a build may remove.
  expect([existsSync(path("built/retired.md")), existsSync(path("built/mine.txt"))]).toEqual([false, true]);
});

test("the terminal reader's preferences", () => {
  const { keybook, path } = copy();
  rmSync(path("keybook.config.json"));
  writeFileSync(path("a.md"), "Type @kbd{C-x}.\n");
  expect(keybook("read", "a.md")).toContain("⌃X");
});

test("a visitor's settings on a site", async () => {
  const { keybook, path } = copy();
  keybook("build", "--to", "site", "-o", "site");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(
    `localStorage.setItem("keybook.reader", ${JSON.stringify(stored("reader.json"))})`,
  );
  await page.goto(pathToFileURL(path("site/index.html")).href);
  const chosen = (name: string) => page.getByRole("combobox", { name }).inputValue();
  expect([await chosen("Theme"), await chosen("Key notation")]).toEqual(["dark", "emacs"]);
  expect(await page.locator("main p").first().textContent()).not.toContain("⌘");
});
