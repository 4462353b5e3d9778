import type { Manual } from "@keybook/texinfo";
import { readDocument } from "../file/document.js";
import type { Library } from "../file/library.js";
import { CATEGORY_FILE, readCategory } from "../project/category.js";
import { findProject } from "../project/find.js";
import { listPaths, type MarkdownFolder, readText } from "../source/folder.js";
import { folderOf, joinPath, MARKDOWN_EXTENSION, normalize, stemOf } from "../source/paths.js";
import { reporter } from "../source/report.js";
import { arrange } from "./arrange.js";
import { assemble } from "./assemble.js";
import { createFinder } from "./links.js";
import { emptyPage, folderPages, isIndex, labelOf, type Page, pageOfFolder } from "./pages.js";

/** The names of folders that say nothing of the manual in them. */
const NO_TITLE = /^(\.*|src|source|site|content|pages)$/;

export function readPage(manual: Manual, text: string, path: string, library: Library): Page {
  const file = library.fileOf(path);
  const label = labelOf(stemOf((isIndex(path) && folderOf(path)) || path));
  manual.files.push(file);
  return {
    ...readDocument(text, path, library),
    path,
    label,
    report: reporter(manual.diagnostics, file),
    children: [],
  };
}

/** The paths within a subfolder, relative to it. */
const within = (paths: readonly string[], subfolder: string): string[] =>
  subfolder
    ? paths
        .filter((path) => `${path}/`.startsWith(`${subfolder}/`))
        .map((path) => path.slice(subfolder.length + 1))
    : [...paths];

/** Reads a folder into an empty manual. */
export function readFolder(
  manual: Manual,
  folder: MarkdownFolder,
  shared: Omit<Library, "fileOf" | "read">,
): void {
  const { diagnostics } = manual;
  const listing = listPaths(folder, diagnostics);
  const project = findProject(folder, listing, diagnostics);
  const subfolder = project?.subfolder ?? "";
  const [files, folders] = [within(listing.files, subfolder), within(listing.folders, subfolder)];
  const known = new Set(listing.files);
  const fromRoot = (path: string): string => (subfolder ? normalize(`${subfolder}/${path}`) : path);
  const fileOf = (path: string): string => joinPath(folder.path, fromRoot(path));
  const read = (path: string): string | undefined =>
    (known.has(fromRoot(path)) ? folder.readFile : folder.readOtherFile)?.(fileOf(path));
  const library = { ...shared, fileOf, read };
  const all = files.flatMap((path) => {
    const text = MARKDOWN_EXTENSION.test(path) ? readText(folder, fileOf(path), diagnostics) : undefined;
    return text === undefined ? [] : readPage(manual, text, path, library);
  });
  if (all.length === 0 && diagnostics.length === 0)
    reporter(diagnostics, folder.path)("error", undefined, "no-pages", "The folder has no Markdown file");

  const indexes = folderPages(
    all.filter(({ path }) => path !== "SUMMARY.md"),
    folders,
  );
  const top = indexes.get("") ?? emptyPage("index.md", []);
  const name = folder.path.split(/[/\\]/).findLast((segment) => !NO_TITLE.test(segment)) ?? "Manual";
  top.label = project?.title ? [{ type: "text", value: project.title }] : labelOf(name);
  if (project?.description) top.matter.description ??= project.description;
  if (project?.lang) top.matter.lang ??= project.lang;
  indexes.set("", top);
  for (const path of files.filter((file) => CATEGORY_FILE.test(file) && folderOf(file))) {
    const { label, order } = readCategory(readText(folder, fileOf(path), diagnostics) ?? "");
    const page = pageOfFolder(folderOf(path), indexes);
    if (order !== undefined) page.matter.order = order;
    if (label) [page.label, page.matter.label] = [[{ type: "text", value: label }], label];
  }

  const isPublic = (path: string): boolean => shared.isPublic?.(fromRoot(path)) ?? false;
  const find = createFinder(arrange(all, top, indexes, library, project), indexes);
  assemble(manual, top, { find, paths: new Set([...files, ...folders]), diagnostics, isPublic }, subfolder);
  if (project?.title) manual.metadata.title = [{ type: "text", value: project.title }];
  const main = fileOf(top.path);
  manual.files.sort((a, b) => Number(b === main) - Number(a === main));
}
