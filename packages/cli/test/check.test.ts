import { chmodSync, linkSync, lstatSync, statSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { keymapJson, project, SAVED_AS, texinfo, windows1252 } from "./harness.js";

const KEYMAP = keymapJson({ "C-s": "save-file", "C-x C-f": "open-file" });
const CHECK = "check a.texi --keymap k.json";
const claim = (key: string, command = "save-file"): string => `Type @kbd{${key}} (@code{${command}}).`;
const STALE = { "k.json": KEYMAP, "a.texi": texinfo(`${claim("C-w")}\n${claim("C-x C-f", "open-file")}`) };

test("a true manual passes", async () => {
  const result = await project({ ...STALE, "a.texi": texinfo(claim("C-s")) }).succeed(CHECK);
  expect(result).toMatchObject({ stdout: "Saw 1 key, checked 1: no problems\n", stderr: "" });
});

describe("a stale key is reported", () => {
  test("as text", async () => {
    const { code, stdout, stderr } = await project(STALE).run(CHECK);
    expect(stderr).toMatch(/^a\.texi:5:6: error: C-w .*save-file.*C-s \[wrong-key\]\n$/);
    expect({ code, stdout }).toEqual({
      code: 1,
      stdout: "Saw 2 keys, checked 2: 1 error; --fix corrects 1\n",
    });
  });

  test("as JSON", async () => {
    const { code, stdout, stderr } = await project(STALE).run(`${CHECK} --format json`);
    const diagnostic = { file: "a.texi", line: 5, column: 6, severity: "error", rule: "wrong-key" };
    expect(JSON.parse(stdout)).toEqual({
      claims: { found: 2, checked: 2 },
      keys: { seen: 2, checked: 2 },
      list: [
        expect.objectContaining({ line: 5, column: 6, endColumn: 15, text: "C-w", verdict: "wrong" }),
        expect.objectContaining({ line: 6, verdict: "holds", reason: "it runs open-file" }),
      ],
      diagnostics: [{ ...diagnostic, message: expect.stringContaining("save-file") }],
    });
    expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
  });

  test("for GitHub, with its separators escaped", async () => {
    const { run } = project({ ...STALE, "a,b%.texi": STALE["a.texi"] });
    const { stdout } = await run("check a,b%.texi --keymap k.json --format github");
    expect(stdout).toMatch(/^::error file=a%2Cb%25\.texi,line=5,col=6,title=wrong-key::C-w /);
  });

  test("by build, as a warning", async () => {
    const { succeed, fail } = project(STALE);
    expect((await succeed("build a.texi --keymap k.json")).stderr).toMatch(/:5:6: warning: .*\[wrong-key\]/);
    await fail("build a.texi --keymap k.json --strict");
  });
});

test("JSON is still JSON when a file cannot be read", async () => {
  const { stdout, code } = await project({ ...STALE, "k.json": "{" }).run(`${CHECK} --format json`);
  expect([code, JSON.parse(stdout).diagnostics[0].file]).toEqual([1, "k.json"]);
});

test("the source's warnings fail only a strict check", async () => {
  const { succeed, fail } = project({ "a.texi": windows1252(texinfo("é")) });
  await succeed("check a.texi");
  await fail("check a.texi --strict");
});

test.each([
  ["--unknown-keys", "unknown-key"],
  ["--spellings", "mixed-spelling"],
  ["--unmentioned", "unmentioned-command"],
])("%s adds its rule", async (flag, rule) => {
  const { succeed, fail } = project({
    ...STALE,
    "a.texi": texinfo("@key{Entre} @key{BACKSPACE} @key{Backspace}"),
  });
  await succeed(CHECK);
  expect(await fail(`${CHECK} ${flag}`)).toContain(`[${rule}]`);
});

describe("--fix", () => {
  const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");
  const stored: Record<string, (text: string) => Buffer> = {
    ...SAVED_AS,
    "Windows-1252": (text) => windows1252(text.replace("𝒳", "€")),
    "mixed line ends": (text) => Buffer.from(text.replace("\n", "\r").replace("\n", "\r\n")),
    "UTF-8 with a stray byte": (text) => Buffer.concat([latin1("\xe9\n\n"), Buffer.from(text)]),
    Shift_JIS: (text) => latin1(`-*- coding: shift_jis -*-\n\n${text.replace(/[é𝒳]/gu, "\x95\x5c")}`),
    "ISO-2022-JP": (text) =>
      latin1(`-*- coding: iso-2022-jp -*-\n\n${text.replace(/[é𝒳]/gu, "\x1b$$B$$3\x1b(B")}`),
  };

  test.each(Object.entries(stored))("changes only the keys of a file with %s", async (_, save) => {
    const part = (first: string, second: string): string =>
      `Café 𝒳  \n\n\t${claim(first)} é\n\n${claim(second, "open-file")}\n`;
    const page = (first: string, second: string): string =>
      `# Café 𝒳\n\nType @kbd{${first}} (\`save-file\`) é.  \n\n* @kbd{${second}} (\`open-file\`)\n`;
    const { succeed, bytes } = project({
      "k.json": KEYMAP,
      "a.texi": texinfo("@include b.texi"),
      "b.texi": save(part("C-w", "C-o")),
      "docs/index.md": save(page("C-w", "C-o")),
    });
    const [{ stdout }] = await Promise.all([
      succeed(`${CHECK} --fix`),
      succeed("check docs --keymap k.json --fix"),
    ]);
    expect(stdout.match(/^Fixed b\.texi:/gm)).toHaveLength(2);
    expect(bytes("b.texi")).toEqual(save(part("C-s", "C-x C-f")));
    expect(bytes("docs/index.md")).toEqual(save(page("C-s", "C-x C-f")));
  });

  test("keeps any bytes around the key", async () => {
    const noise = fc
      .uint8Array({ min: 0x80, maxLength: 12 })
      .map((bytes) => Buffer.from(bytes).toString("latin1"));
    const samples = fc.sample(fc.tuple(noise, noise), { seed: 1, numRuns: 60 });
    const file = ([before, after]: string[], key: string): Buffer =>
      latin1(`${before}\n\n${claim(key)}\n\n${after}`);
    const { succeed, bytes } = project({
      "k.json": KEYMAP,
      "a.texi": texinfo(samples.map((_, n) => `@include ${n}.texi\n`).join("\n")),
      ...Object.fromEntries(samples.map((sample, n) => [`${n}.texi`, file(sample, "C-w")])),
    });
    await succeed(`${CHECK} --fix`);
    for (const [n, sample] of samples.entries()) expect(bytes(`${n}.texi`)).toEqual(file(sample, "C-s"));
  });

  test("writes a new key in the file's encoding, or not at all", async () => {
    const source = (key: string): Buffer =>
      latin1(`@documentencoding ISO-8859-1\n${texinfo(`é ${claim(key)}`)}`);
    const { succeed, fail, write, bytes } = project({
      "a.texi": source("C-w"),
      "k.json": keymapJson({ "C-ж": "save-file" }),
    });
    expect(await fail(`${CHECK} --fix`)).toContain("cannot be written in its encoding");
    expect(bytes("a.texi")).toEqual(source("C-w"));
    write({ "k.json": keymapJson({ "C-é": "save-file" }) });
    await succeed(`${CHECK} --fix`);
    expect(bytes("a.texi")).toEqual(source("C-é"));
  });

  test("keeps the mode, and a link", async () => {
    const { succeed, link, path, read } = project({ "k.json": KEYMAP, "real/a.texi": STALE["a.texi"] });
    link("a.texi", "real/a.texi");
    chmodSync(path("real/a.texi"), 0o664);
    expect(JSON.parse((await succeed(`${CHECK} --fix --format json`)).stdout).fixed).toHaveLength(1);
    expect(read("real/a.texi")).toContain("@kbd{C-s}");
    expect([lstatSync(path("a.texi")).isSymbolicLink(), statSync(path("a.texi")).mode & 0o777]).toEqual([
      true,
      0o664,
    ]);
  });

  test("keeps a hard link", async () => {
    const { succeed, path, read } = project(STALE);
    linkSync(path("a.texi"), path("b.texi"));
    await succeed(`${CHECK} --fix`);
    expect(read("b.texi")).toContain("@kbd{C-s}");
  });

  test("blames the folder when that is read-only", async () => {
    const preload = `patch("accessSync", (real, file, mode) => { if (file.endsWith("/docs")) throw Object.assign(new Error(), { code: "EACCES" }); return real(file, mode); });`;
    const { fail } = project({ "k.json": KEYMAP, "docs/a.texi": STALE["a.texi"] });
    expect(await fail("check docs/a.texi --keymap k.json --fix", { preload })).toMatch(
      /Cannot write in its folder, .*docs: permission denied/,
    );
  });

  test("leaves the file whole when the disk fills", async () => {
    const { fail, snapshot } = project(STALE);
    const before = snapshot();
    const preload = `patch("writeFileSync", (real, file) => { real(file, "part"); throw Object.assign(new Error(), { code: "ENOSPC" }); });`;
    expect(await fail(`${CHECK} --fix`, { preload })).toContain("the disk is full");
    expect(snapshot()).toEqual(before);
  });

  test("leaves a key with two answers, and fails", async () => {
    const { fail, read } = project({
      ...STALE,
      "k.json": keymapJson({ "C-a": "save-file", "C-b": "save-file" }),
    });
    expect(await fail(`${CHECK} --fix`)).toContain("[wrong-key]");
    expect(read("a.texi")).toBe(STALE["a.texi"]);
  });
});
