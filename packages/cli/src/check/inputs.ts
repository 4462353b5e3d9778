import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { SourceDocument } from "@keybook/check";
import { formatOf, isChangelog, refusalOf } from "@keybook/check/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { fileError, InputError, reasonOf } from "../errors.js";
import { folderLister } from "../input/folders.js";
import { loadTexinfo } from "../input/texinfo.js";
import { realPath, statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";

/** Not hidden, a package, or one of the backups and swap files that editors leave beside a page. */
const matters = (name: string): boolean => !/^[.#]|~$|^node_modules$/.test(name);

const isTexinfo = (path: string): boolean => formatOf(path)?.name === "Texinfo";

/** Whether a file is a whole Texinfo manual, and not one that another includes. */
const isMainFile = (text: string): boolean =>
  /^\ufeff?(\\input texinfo|@setfilename |@node Top\b)/m.test(text);

/** The folder of an input, which `--safe` confines it to. */
export const folderOf = (input: string): string => (statOf(input)?.isDirectory() ? input : dirname(input));

/** The documents in a folder and beneath it, but for changelogs. */
function filesIn(input: string, settings: Settings, sources: Sources): string[] {
  const list = folderLister(sources, { matters, except: [settings.output, settings.public] });
  const files: string[] = [];
  const folders = [input];
  for (const folder of folders) {
    try {
      for (const name of list(folder)) {
        const path = join(folder, name);
        if (name.endsWith("/")) folders.push(path);
        else if (formatOf(name) && !isChangelog(path)) files.push(path);
      }
    } catch (error) {
      throw fileError(folder, "unreadable", `Cannot read this folder: ${reasonOf(error)}`);
    }
  }
  return files;
}

export interface Documents {
  documents: (SourceDocument | Manual)[];
  /** The files that could not be read. The others are checked all the same. */
  errors: Diagnostic[];
}

/** Reads files and folders. Texinfo is parsed here, since it may include other files. */
export function readDocuments(inputs: readonly string[], settings: Settings, sources: Sources): Documents {
  const result: Documents = { documents: [], errors: [] };
  const seen = new Set<string>();
  function add(path: string, isNamed: boolean): void {
    if (seen.has(realPath(path))) return;
    seen.add(realPath(path));
    const text = sources.require(path);
    if (formatOf(path) && !isTexinfo(path)) result.documents.push({ path, text });
    else if (isMainFile(text) || (isNamed && (isTexinfo(path) || /^@(node|chapter) /m.test(text)))) {
      result.documents.push(loadTexinfo(path, settings, sources, { format: "html", positions: true }));
    } else if (isNamed) result.errors.push(refusalOf(path) as Diagnostic);
  }
  for (const input of inputs) {
    if (!statOf(input)?.isDirectory()) {
      add(input, true);
      continue;
    }
    const before = result.documents.length;
    const files = filesIn(input, settings, sources);
    for (const path of files) {
      try {
        add(path, false);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        result.errors.push(...error.diagnostics);
      }
    }
    if (files.length === 0 && result.documents.length === before) {
      throw fileError(
        input,
        "no-pages",
        "The folder has no Markdown, Texinfo, Org, AsciiDoc or reStructuredText file",
      );
    }
  }
  return result;
}

/** A project's README and its folder of docs, for a call that names no input. */
export function findInputs(settings: Settings): string[] {
  const names = readdirSync(".").sort();
  const readmes = names.filter((name) => /^readme\b/i.test(basename(name)) && formatOf(name));
  const hasDocuments = (name: string): boolean =>
    /^(docs?|documentation|manual|book|wiki)$/i.test(name) &&
    Boolean(statOf(name)?.isDirectory()) &&
    filesIn(name, settings, new Sources()).length > 0;
  return [...readmes, ...names.filter(hasDocuments)];
}
