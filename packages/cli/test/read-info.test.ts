import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { project } from "./harness.js";
import { openReader } from "./read-harness.js";

vi.setConfig({ testTimeout: 120_000 });

const info = (nodes: Record<string, string>): string =>
  Object.entries(nodes)
    .map(([header, text]) => `\x1f\nFile: x.info,  Node: ${header}\n\n${text}\n\n`)
    .join("");

const FILES = {
  "info/orchard.info.gz": gzipSync(
    info({
      "Top,  Up: (dir)": "* Menu:\n\n* Pears::\n* Spades: (toolshed)Digging.",
      "Pears,  Up: Top": "Type ‘C-x <RET>’.\nNever shake them.",
      "Index,  Up: Top": "\0\b[index\0\b]\n* Menu:\n\n* quinces, shaking:  Pears.  (line 4)",
    }),
  ),
  "info/toolshed.info": info({ Top: "Tools.", Digging: "Spades are flat." }),
  "info/dir": info({ Top: "* Menu:\n\n* Fruit trees: (orchard)." }),
};
const env = { INFOPATH: "info" };

test("with no name it lists the manuals, and links, indices and pointers lead between them", async () => {
  const { reach, press, land, screen } = await openReader([], FILES, { env });
  expect(screen()).toContain("(dir) Top");
  await press("mfruit t\t\r", "(orchard) Top");
  await press("2", "Spades are flat");
  await press("lu", "(dir) Top");
  await press("aquinces\r", /quinces, shaking +\(orchard\) Pears/);
  await land("\r", "Never shake");
  await press("Npc\r", "‘Ctrl+X Enter’");
  await land("tsctrl.x\r", "Ctrl+X");
  await land("tiquin\t\r", "Never shake");
  await press("g(weeds)\r", 'The manual "weeds" is not installed');
  await reach("d", "Top");
  await press("\x18\x06info/tools\t\r", "Tools.");
});

test("a source leads to an installed manual", async () => {
  const { press } = await openReader(["garden.texi"], FILES, { env });
  await press("g(toolshed)Digging\r", "Spades are flat");
});

test("piped, it prints a node of an installed manual or an Info file, or the entries for a topic", async () => {
  const { succeed } = project({ ...FILES, orchard: "\0\0\0\0 A program of the same name" });
  const read = async (args: string) => (await succeed(`read ${args}`, { env })).stdout;
  expect(await read("orchard pears")).toBe("Type ‘C-x <RET>’.\nNever shake them.\n");
  expect(await read("info/orchard.info.gz Pears --notation mac")).toContain("‘⌃X ↩’");
  expect(await read("-k quinces")).toBe('"(orchard)Pears" -- quinces, shaking\n');
});

test("a name that is unknown and a file that is damaged get clear errors", async () => {
  const { fail } = project({ ...FILES, "info/cut.info.gz": gzipSync("x".repeat(99)).subarray(0, 15) });
  expect(await fail("read orchad", { env })).toContain('installed manual "orchad"; did you mean "orchard"?');
  expect(await fail("read cut", { env })).toMatch(/cut\.info\.gz: cannot decompress this file/);
});

test("an Info file opens without the parsers", async () => {
  const { succeed } = project({ ...FILES, "a.texi": "Text.\n" });
  const preload = `import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire(process.argv[1]).cache).join("\\n")));`;
  async function loadedCode(name: string): Promise<string> {
    const { stderr } = await succeed(["read", name], { env, preload });
    return (stderr.match(/^.*\.cjs$/gm) ?? []).map((path) => readFileSync(path, "utf8")).join("");
  }
  const PARSERS = /multitable|micromark/;
  expect(PARSERS.test(await loadedCode("a.texi"))).toBe(true);
  expect(PARSERS.test(await loadedCode("toolshed"))).toBe(false);
});

test("a mark that reorders text is shown, when piped too", async () => {
  const { succeed } = project({
    "a.md": "safe\u202etxt.exe\n",
    "a.info": info({ Top: "safe\u202etxt.exe" }),
  });
  for (const name of ["a.md", "a.info"]) {
    expect((await succeed(["read", name])).stdout).toMatch(/safe(\\u202e|\ufffd)txt\.exe/);
  }
});

const LONG = {
  "long.info": info({ Top: "Start.", Long: "all work and no play ".repeat(20_000), End: "Fin." }),
};

test.each([String.raw`(\w+\s?)+xyzzy`, String.raw`(.|\n)*qqq`])(
  "C-g stops a search for %s",
  async (pattern) => {
    const { press, reach } = await openReader(["long.info"], LONG);
    await press(`s${pattern}\r`, "Searching…");
    await press("\x07", (screen) => !screen.includes("Searching…"));
    await reach("sf.n\r", "End");
  },
);

test.each([
  ["C-c", "SIGINT", ({ type }) => type("\x03")],
  ["SIGTERM", "SIGTERM", ({ kill }) => kill("SIGTERM")],
])("%s ends the reader during such a search", async (_, signal, act) => {
  const reader = await openReader(["long.info"], LONG);
  await reader.press("s(\\w+\\s?)+xyzzy\r", "Searching…");
  act(reader);
  expect((await reader.exited).signal).toBe(constants.signals[signal]);
  expect(reader.emulator.buffer.active.type).toBe("normal");
});

test("Escape and PageDown end a search as you type", async () => {
  const { press, land, reach } = await openReader();
  await press("\x13cut 2", "I-search: cut 2");
  await press("\x1b", (screen) => !screen.includes("I-search"));
  await land("", "Cut 2.");
  await press("\x13cut 3", "I-search: cut 3");
  await press("\x1b[6~", (screen) => screen.includes("Cut 15.") && !screen.includes("I-search"));
  await reach("n", "Harvest Time");
});

test("under LC_ALL=C the menus and the text are ASCII", async () => {
  const { press, output } = await openReader(["garden.texi", "Planting"], {}, { env: { LC_ALL: "C" } });
  expect(await press("\x1b[21~", "| Quit")).toContain("+---");
  expect(output()).toMatch(/^\p{ASCII}*$/u);
});

test("a folder's progress is shown while it is read", async () => {
  const { output, press } = await openReader(["garden.texi"], { "notes/index.md": "# My notes\n" });
  expect(output()).toContain("Opening garden.texi");
  await press("\x18\x06notes\r", "(notes) My notes");
  expect(output()).toContain("Reading notes/index.md");
});
