import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

export const KEYS = {
  version: 1,
  keymaps: { global: { bindings: { "Mod+S": "save", F2: "rename" } } },
  commands: { save: { title: "Save" } },
};

/** Writes files into a new folder, and gives it. `keys.json` is there unless it is given. */
export function folderWith(files: Record<string, string | object> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "keybook-plugins-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries({ "keys.json": KEYS, ...files }))
    writeFileSync(join(folder, name), typeof contents === "string" ? contents : JSON.stringify(contents));
  return folder;
}

/** What is written to the console during a test, without the folders of paths. */
export function consoleLog(): string[] {
  const lines: string[] = [];
  for (const method of ["warn", "error"] as const) {
    const spy = vi
      .spyOn(console, method)
      .mockImplementation((line) => void lines.push(line.replace(/^\S*\//, "")));
    onTestFinished(() => spy.mockRestore());
  }
  return lines;
}

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** The text that the stylesheet shows of some HTML in one notation. */
export function seen(html: string, notation: string): string {
  const shown = [true];
  let text = "";
  for (const [part] of html.matchAll(/<(?:"[^"]*"|[^">])*>|[^<]+/g)) {
    const only = /data-keybook-for="(.*?)"/.exec(part)?.[1].split(" ");
    if (part.startsWith("<span")) shown.push(shown.at(-1) === true && (only?.includes(notation) ?? true));
    if (shown.at(-1)) text += part[0] === "<" ? (/data-keybook-text="(.*?)"/.exec(part)?.[1] ?? "") : part;
    if (part === "</span>") shown.pop();
  }
  return text
    .replace(/&(?:#(\w+)|(\w+));/g, (_, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
    )
    .replace(/\s+/g, " ")
    .trim();
}
