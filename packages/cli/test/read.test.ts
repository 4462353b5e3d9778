import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { project } from "./harness.js";
import { FILES, openReader, PREFERENCES } from "./read-harness.js";

vi.setConfig({ testTimeout: 120_000 });

const KEYMAP = new URL("../../info-reader/src/preferences/keymap.json", import.meta.url);

function withPreferences(text: string) {
  const folder = project({ ...FILES, [PREFERENCES]: text });
  const env = { XDG_CONFIG_HOME: folder.path("config") };
  return { folder, read: (args: string) => folder.succeed(`read garden.texi ${args}`, { env }) };
}

test("piped, it prints the node", async () => {
  const { succeed } = project(FILES);
  expect((await succeed("read garden.texi")).stdout).toMatch(
    /^Garden\n[\s\S]*^\* Planting +Putting things in/m,
  );
  expect(await succeed(["read", "garden.texi", "harvest  time"])).toMatchObject({
    stdout: "3 Harvest Time\n**************\n\nPick before the Frost. The ‘basket’ holds 日本語 pears.\n",
    stderr: "",
  });
  expect((await succeed("read garden.texi Roses")).stdout).toMatch(/^2 Pruning/);
});

test("an unknown node gets a suggestion, and a missing file a message", async () => {
  const { fail } = project(FILES);
  expect(await fail("read garden.texi Plantnig")).toContain('no node "Plantnig"; did you mean "Planting"?');
  expect(await fail("read none.texi")).toContain("none.texi");
});

test("a Markdown page goes by its name, its file or its title", async () => {
  const { succeed } = project({
    "docs/index.md": "# Home",
    "docs/guide/first_steps.md": "# Going\n\nHello.",
  });
  for (const name of ["guide first steps", "guide/first_steps.md", "going"]) {
    expect((await succeed(["read", "docs", name])).stdout).toContain("Hello.");
  }
});

test("a manual with errors and control characters is still printed, harmlessly", async () => {
  const { run } = project({ "a.texi": "No nodes \x1b[2J here. @nonsense\n" });
  const { code, stdout, stderr } = await run("read a.texi");
  expect([code, stdout]).toEqual([1, expect.stringContaining("No nodes ^[[2J here.")]);
  expect(stderr).toMatch(/^a.texi:1:\d+: error/);
});

test("the user's notation wins over the manual's, and the flag over both", async () => {
  const { folder, read } = withPreferences('{ "version": 1, "notation": "pc" }');
  folder.write({ "keybook.config.json": '{ "notation": "naked" }' });
  expect((await read("Planting")).stdout).toContain("Ctrl+X Ctrl+F");
  expect((await read("Planting --notation mac")).stdout).toContain("⌃X ⌃F");
});

test.each([
  ['{ "version": 1, "notation": "pc"', /read.json:1:\d+: warning/],
  ['{ "version": 2, "notation": "pc", "new": 1 }', /read.json:1:14: .*version 2/],
  ['{ "notation": "pc" }', /"version": 1 is missing/],
  ['{ "version": 1, "notation": "pcc" }', /read.json:1:29: .*did you mean "pc"/],
  [
    '{ "version": 1, "notation": "pc",\n // Mine\n  "overrides": { "reader": {\n  "Crtl+X": null } } }',
    /json:4:\d.*Ctrl/,
  ],
])("a damaged file is reported, ignored and kept: %s", async (text, message) => {
  const { folder, read } = withPreferences(text);
  const { stdout, stderr } = await read("Planting");
  expect(stderr).toMatch(message);
  expect(stdout).toContain("C-x C-f");
  expect(folder.read(PREFERENCES)).toBe(text);
});

test("the user's keys work, and show in the menus and the help", async () => {
  const reader = { "Ctrl+O": "open-manual", "C-x C-f": null, Enter: "final-node", j: "next-nod" };
  const text = JSON.stringify({ version: 1, overrides: { reader, search: { F3: "search-again" } } });
  const { press, reach, screen } = await openReader(["garden.texi"], { [PREFERENCES]: text });
  expect(screen().replace(/\s+/g, " ")).toContain('Unknown command "next-nod"; did you mean "next-node"?');
  await reach("\x13frost\x1bOR\r", "Pruning");
  await reach("\r", "Harvest Time");
  await press("\x1b[21~", /Open manual… +C-o/);
  await press("\x07?\x13another manual\r", /C-o +Open another manual/);
});

test("the reader starts in spite of a damaged file, and leaves it alone", async () => {
  const { screen, type, exited, folder } = await openReader(["garden.texi"], { [PREFERENCES]: "{ oops" });
  expect(screen()).toContain("read.json:1:3");
  type("q");
  expect((await exited).exitCode).toBe(0);
  expect(folder.read(PREFERENCES)).toBe("{ oops");
});

test("every command of the keymap is defined, and M-x offers it", async () => {
  const file = JSON.parse(readFileSync(KEYMAP, "utf8"));
  const bound = Object.values<string | { command?: string }>(file.keymaps.reader.bindings).flatMap(
    (binding) => (typeof binding === "string" ? binding : (binding.command ?? [])),
  );
  expect(Object.keys(file.commands)).toEqual(expect.arrayContaining(bound));
  const { press } = await openReader();
  await press("\x1bx", "M-x");
  for (const name of new Set(bound)) {
    if (name !== "execute-extended-command") await press(`\x01\x0b${name}`, new RegExp(`^. ${name}  `, "m"));
  }
});

test("the reader's page is checked against the keymap that the reader runs", async () => {
  const docs = fileURLToPath(new URL("../../../docs/", import.meta.url));
  const page = readFileSync(`${docs}read.md`, "utf8");
  const { succeed, fail } = project({
    "right.md": page,
    "wrong.md": page.replace("<kbd>m</kbd>", "<kbd>n</kbd>"),
  });
  const { commands } = JSON.parse(readFileSync(KEYMAP, "utf8"));
  expect(Object.keys(commands).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  const config = ["--config", `${docs}keybook.config.json`];
  expect((await succeed(["check", "right.md", ...config])).stdout).toMatch(/^Saw \d+ keys, checked [1-9]/);
  expect(await fail(["check", "wrong.md", ...config])).toMatch(/menu-item.*\[wrong-key\]/);
});
