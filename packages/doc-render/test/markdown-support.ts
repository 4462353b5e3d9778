import { renderSite } from "@keybook/doc-render";
import { type MarkdownFolder, parseMarkdown } from "@keybook/doc-render/markdown";
import { type Manual, nameOf } from "@keybook/texinfo";

export function folderOf(files: Record<string, string>): MarkdownFolder {
  return {
    path: "docs",
    readFile: (path) => files[path.slice(5)],
    readOtherFile: (path) => files[path.slice(5)],
    listFolder: (path) => {
      const inside = Object.keys(files).filter((name) => `docs/${name}`.startsWith(`${path}/`));
      return [...new Set(inside.map((name) => `docs/${name}`.slice(path.length + 1).replace(/\/.*/, "/")))];
    },
  };
}

export const read = (files: Record<string, string>): Manual => parseMarkdown(folderOf(files));

export const faults = ({ diagnostics }: Manual): string[] =>
  diagnostics.map(
    ({ file, line, column, rule, message }) => `${file}:${line}:${column}: ${message} [${rule}]`,
  );

/** The pages' titles, with those beneath each in brackets. */
export function outline(manual: Manual, name = "Top"): string {
  const { title = [], menu = [] } = manual.nodes.get(name) ?? {};
  const inner = menu.map(({ node }) => outline(manual, node)).join(", ");
  return nameOf(title) + (inner && ` (${inner})`);
}

export async function pagesOf(manual: Manual): Promise<Map<string, string>> {
  return new Map([...(await renderSite(manual)).files()].map(({ path, contents }) => [path, contents]));
}
