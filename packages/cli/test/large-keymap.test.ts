// With a large keymap, a second thread lists it and checks the manual. Nothing that a user sees may depend on that.
import { describe, expect, test } from "vitest";
import { chapter, project, texinfo } from "./harness.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const MODES = Array.from({ length: 100 }, (_, mode) => [
  `mode-${mode}`,
  {
    bindings: {
      "<remap> <open>": `open-in-${mode}`,
      ...Object.fromEntries(LETTERS.map((letter) => [`C-c ${letter}`, `mode-${mode}-${letter}`])),
    },
  },
]);
const KEYMAP = JSON.stringify({
  version: 1,
  notation: "pc",
  keymaps: { global: { bindings: { "C-s": "save", "C-o": "open" } }, ...Object.fromEntries(MODES) },
});

const RIGHT = "Type @kbd{C-s} (@code{save}).";
const WRONG = "Type @kbd{C-s} (@code{open}).";
const manual = (...pages) => texinfo(pages.map((body, index) => chapter(`Page ${index}`, body)).join("\n"));

/** Gives the process so many cores, and notes each thread that it starts. `inThread` runs first in those. */
const withCores = (cores, inThread = "") => ({
  preload: `import os from "node:os"; import { isMainThread } from "node:worker_threads";
    os.availableParallelism = () => ${cores};
    if (isMainThread) process.on("worker", () => fs.appendFileSync("../threads", "+"));
    else { ${inThread} }`,
});

async function outcome(files, args, options) {
  const { run, snapshot, exists, read } = project({ "k.json": KEYMAP, ...files });
  const { code, stdout, stderr } = await run(`build ${args} --keymap k.json`, options);
  return {
    threads: exists("../threads") ? read("../threads") : "",
    seen: { code, stdout: stdout.replace(/in [\d.]+ s/, ""), stderr, files: snapshot() },
  };
}

/** What a build comes to, which must be the same with and without the thread. */
async function build(files, args, inThread = "") {
  const alone = await outcome(files, args, withCores(1));
  const helped = await outcome(files, args, withCores(2, inThread));
  expect([alone.threads, helped.threads]).toEqual(["", inThread ? "+died" : "+"]);
  expect(helped.seen).toEqual(alone.seen);
  return helped.seen;
}

describe("a build with a large keymap", () => {
  test("writes the site with its cheat sheet, and warns of a wrong key", async () => {
    const { code, stdout, stderr, files } = await build(
      { "a.texi": manual(RIGHT, WRONG, "@image{missing}") },
      "a.texi -o site",
    );
    expect(code).toBe(0);
    expect(stderr).toMatch(/^a\.texi:13:6: warning: C-s runs save, not open.*\[wrong-key\]\n.*missing/);
    expect(stdout).toContain("with 2 warnings");
    expect(files["site/Cheat-sheet.html"]).toMatch(/Ctrl\+O.{0,40}open-in-99/);
    expect(files["site/site.keymap.js"]).toContain("mode-99-z");
  });

  test("fills in the keymap's markup", async () => {
    const { stdout, stderr } = await build({ "a.md": "# A\n\nSave with @keyfor{save}.\n" }, "a.md --to text");
    expect(stdout).toContain("Ctrl+S");
    expect(stderr).toBe("");
  });

  test("writes nothing for an unknown command, which it reports once, in its place", async () => {
    const { code, stderr, files } = await build(
      { "a.texi": manual("@keyfor{sav}", WRONG) },
      "a.texi -o site",
    );
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /^a\.texi:8:1: error: .*\[unknown-command\]\n.*\[wrong-key\]\nNothing was written/,
    );
    expect(Object.keys(files)).toEqual(["a.texi", "k.json"]);
  });

  test("writes nothing for a wrong key under --strict", async () => {
    const { code, files } = await build({ "a.texi": manual(WRONG) }, "a.texi -o site --strict");
    expect(code).toBe(1);
    expect(Object.keys(files)).toEqual(["a.texi", "k.json"]);
  });

  test("names the place of a fault in the keymap", async () => {
    const broken = KEYMAP.replace('"C-o"', '"Crtl+O"');
    const { code, stderr } = await build({ "a.texi": manual(RIGHT), "k.json": broken }, "a.texi -o site");
    expect(code).toBe(1);
    expect(stderr).toMatch(/^k\.json:1:\d+: error: Unknown modifier "Crtl"/);
  });

  test("says so if the manual is missing", async () => {
    expect((await build({}, "a.texi -o site")).stderr).toContain("there is no such file");
  });

  test("does not write over the keymap, and still gives its warnings", async () => {
    const { code, stderr, files } = await build({ "a.texi": manual(WRONG) }, "a.texi --to text -o k.json");
    expect(code).toBe(1);
    expect(stderr).toMatch(/\[wrong-key\]\nk\.json.*error/);
    expect(files["k.json"]).toBe(KEYMAP);
  });

  test("does not publish the keymap's comments", async () => {
    const { files } = await build(
      { "a.texi": manual(RIGHT), "k.json": `${KEYMAP}\n// private` },
      "a.texi -o site",
    );
    expect(files["site/site.keymap.js"]).toContain("mode-99-z");
    expect(files["site/site.keymap.js"]).not.toContain("private");
  });

  test.each(["k.json", "a.texi"])(
    "does the thread's work itself if that dies on reading %s",
    async (file) => {
      const die = `patch("readFileSync", (real, path, ...rest) => {
      if (path === "${file}") { fs.appendFileSync("../threads", "died"); process.exit(1); }
      return real(path, ...rest);
    });`;
      const { code, stderr } = await build({ "a.texi": manual(WRONG) }, "a.texi -o site", die);
      expect(code).toBe(0);
      expect(stderr).toContain("[wrong-key]");
    },
  );
});
