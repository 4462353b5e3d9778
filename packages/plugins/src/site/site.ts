import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { KeymapReadError, type LoadedKeymap, loadKeymap } from "@keybook/check/node";
import type { Diagnostic } from "@keybook/texinfo";
import { oneView, switchedViews, type Views } from "../page/views.js";
import { findingsIn, type Page } from "./findings.js";
import { checkOptions, type KeybookOptions } from "./options.js";

/** A host's log. */
export interface Logger {
  warn(message: string): void;
  error(message: string): void;
}

const lineOf = ({ file, line, column, severity, rule, message }: Diagnostic): string =>
  `${relative(".", file)}:${line}:${column}: ${severity}: ${message} [${rule}]`.replace(/\p{Cc}/gu, " ");

/** The Markdown and MDX files in a folder, if there is such a folder. */
export function pagesIn(folder: string): Page[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((first, second) => first.name.localeCompare(second.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory()
        ? pagesIn(path)
        : /\.(mdx?|markdown)$/i.test(path)
          ? (pageAt(path) ?? [])
          : [];
    });
}

export function pageAt(path: string): Page | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile()
    ? { path, text: readFileSync(path, "utf8") }
    : undefined;
}

/** A site's keymap and notations, and what has been found wrong in its pages. */
export class Site {
  readonly views: Views;
  /** The files that the keymap came from. */
  readonly files: readonly string[];
  /** Changes with all that a rendered page depends on besides its source, so that hosts can drop their caches. */
  readonly fingerprint: string;
  private readonly loaded: LoadedKeymap | undefined;
  private readonly isStrict: boolean;
  private readonly logger: Logger;
  private readonly checked = new Map<string, { text: string; failures: number }>();

  constructor(options: KeybookOptions, loaded: LoadedKeymap | undefined, logger: Logger) {
    this.views = (options.switch === false ? oneView : switchedViews)(options.notation, loaded?.keymap);
    this.files = loaded?.files ?? [];
    this.loaded = loaded;
    this.isStrict = options.strict ?? false;
    this.logger = logger;
    const hash = createHash("sha256").update(JSON.stringify(options));
    for (const file of this.files) hash.update(readFileSync(file));
    this.fingerprint = hash.digest("hex").slice(0, 16);
    for (const warning of loaded?.diagnostics ?? []) logger.warn(lineOf(warning));
  }

  /** Logs what is wrong with each page, unless it was checked before and has not changed. */
  check(pages: readonly Page[]): void {
    const fresh = pages.filter(({ path, text }) => this.checked.get(path)?.text !== text);
    for (const { path, text } of fresh) this.checked.set(path, { text, failures: 0 });
    if (fresh.length === 0) return;
    for (const finding of findingsIn(fresh, this.loaded?.keymap)) {
      const fails = this.isStrict || finding.severity === "error";
      const page = this.checked.get(finding.file);
      if (fails && page) page.failures++;
      if (fails) this.logger.error(lineOf({ ...finding, severity: "error" }));
      else this.logger.warn(lineOf(finding));
    }
  }

  /** Throws if what was found in one page, or in any, must stop a build. */
  failIfWrong(path?: string): void {
    const wrong = [...this.checked].filter(([file, { failures }]) => failures > 0 && file === (path ?? file));
    const count = wrong.reduce((sum, [, { failures }]) => sum + failures, 0);
    if (count === 0) return;
    const files = wrong.map(([file]) => relative(".", file));
    const where = files.length > 3 ? `${files.length} files` : files.join(", ");
    throw plainError(
      `Keybook found ${count === 1 ? "1 error" : `${count} errors`} in the keys of ${where}; see above`,
    );
  }
}

/** Hosts print an error's stack, which would say nothing of a mistake in a page. */
const plainError = (message: string): Error => Object.assign(new Error(message), { stack: message });

/** Loads a site's keymap, whose paths count from `root`. */
export async function openSite(options: KeybookOptions, root = ".", logger: Logger = console): Promise<Site> {
  checkOptions(options);
  const paths = [options.keymap ?? []].flat().map((path) => resolve(root, path));
  try {
    return new Site(options, paths.length > 0 ? await loadKeymap(paths) : undefined, logger);
  } catch (error) {
    throw error instanceof KeymapReadError ? plainError(error.diagnostics.map(lineOf).join("\n")) : error;
  }
}
