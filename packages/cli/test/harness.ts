import { type SpawnOptions, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/keybook.js", import.meta.url));

export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);

export const texinfo = (body: string): string => `@settitle Demo\n@node Top\n@top Demo\n\n${body}\n`;
export const chapter = (name: string, body = "Text."): string =>
  `@node ${name}\n@chapter ${name}\n\n${body}\n`;

export const keymapJson = (bindings: object, more: object = {}): string =>
  JSON.stringify({ version: 1, keymaps: { global: { bindings } }, ...more }, null, 2);

type Files = Record<string, string | Uint8Array>;

export interface Result {
  code: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

interface RunOptions extends SpawnOptions {
  /** Code that runs first in the process, with `patch(name, wrap)` to replace a function of `node:fs`. */
  preload?: string;
}

const PATCH = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
const patch = (name, wrap) => { const real = fs[name]; fs[name] = (...all) => wrap(real, ...all); syncBuiltinESMExports(); };`;

/** A folder of files for one test, and the means to run the real command in it. */
export function project(files: Files = {}) {
  const outer = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "keybook-")));
  const root = join(outer, "my café");
  fs.chmodSync(outer, 0o755);
  fs.mkdirSync(root);
  onTestFinished(() => fs.rmSync(outer, { recursive: true, force: true, maxRetries: 5 }));
  const path = (name: string): string => join(root, name);
  const write = (more: Files): void => {
    for (const [name, contents] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), contents);
    }
  };
  const list = (folder = "."): string[] =>
    fs.readdirSync(path(folder), { recursive: true }).map(String).sort();

  function start(args: string[], { preload, env, ...options }: RunOptions = {}) {
    const { NO_COLOR: _no, FORCE_COLOR: _force, ...inherited } = process.env;
    const first = preload ? ["--import", `data:text/javascript,${encodeURIComponent(PATCH + preload)}`] : [];
    const child = spawn(process.execPath, ["--max-old-space-size=512", ...first, BIN, ...args], {
      cwd: root,
      env: { ...inherited, XDG_CONFIG_HOME: join(outer, "config"), ...env },
      ...options,
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const done = new Promise<Result>((resolve) => {
      child.on("close", (code, signal) => resolve({ code, signal, ...output }));
    });
    return { child, output, done };
  }

  /** Runs to the end. No run may ever show a stack trace. */
  async function run(args: string | string[], options?: RunOptions): Promise<Result> {
    const result = await start(typeof args === "string" ? args.split(" ").filter(Boolean) : args, options)
      .done;
    expect(result.stderr).not.toMatch(/^\s+at |node:internal/m);
    return result;
  }

  write(files);
  return {
    root,
    path,
    write,
    list,
    start,
    run,
    read: (name: string): string => fs.readFileSync(path(name), "utf8"),
    bytes: (name: string): Buffer => fs.readFileSync(path(name)),
    exists: (name: string): boolean => fs.existsSync(path(name)),
    link: (name: string, target: string): void => fs.symlinkSync(target, path(name)),
    /** Every file and folder beneath a folder, with its contents. */
    snapshot: (folder = "."): Record<string, string> =>
      Object.fromEntries(
        list(folder).map((name) => {
          const file = path(join(folder, name));
          return [name, fs.lstatSync(file).isFile() ? fs.readFileSync(file, "latin1") : ""];
        }),
      ),
    /** Runs, and expects exit 0. */
    async succeed(args: string | string[], options?: RunOptions): Promise<Result> {
      const result = await run(args, options);
      expect(result.code, result.stderr).toBe(0);
      return result;
    },
    /** Runs, and expects exit 1. It gives standard error. */
    async fail(args: string | string[], options?: RunOptions): Promise<string> {
      const result = await run(args, options);
      expect(result.code, result.stderr).toBe(1);
      return result.stderr;
    },
  };
}

const inTable = (table: Record<string, number>) => (text: string) =>
  Buffer.from([...text].map((character) => table[character] ?? character.charCodeAt(0)));

export const windows1252 = inTable({ "“": 0x93, "”": 0x94, "€": 0x80 });

/** Ways to save the same text that need no declaration and no warning. */
export const SAVED_AS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "UTF-16LE and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-32": (text) =>
    Buffer.from(Uint32Array.from(`\ufeff${text}`, (each) => each.codePointAt(0) ?? 0).buffer),
};
