import { parse as parseToml } from "smol-toml";
import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { type NavEntry, type Project, type ProjectReader, textIn } from "./project.js";

const MAX_LEVELS = 20;

function readMdBook(text: string): Project {
  const { title, description, language, src } = (parseToml(text).book ?? {}) as Record<string, unknown>;
  return {
    title: textIn(title),
    description: textIn(description),
    lang: textIn(language),
    folder: textIn(src) ?? "src",
  };
}

function readMkDocs(text: string): Project {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false });
  if (document.errors[0]) throw document.errors[0];
  const wordsOf = (node: unknown): string | undefined => (isScalar(node) ? textIn(node.value) : undefined);
  const entriesOf = (list: unknown, level: number): NavEntry[] =>
    (isSeq(list) && level < MAX_LEVELS ? list.items : []).flatMap((item) => {
      if (!isMap(item) && !isScalar(item)) return [];
      const { line, col } = lineCounter.linePos(item.range?.[0] ?? 0);
      const pairs = isMap(item) ? item.items : [{ key: undefined, value: item }];
      return pairs.map(({ key, value }) => ({
        label: wordsOf(key),
        url: wordsOf(value),
        children: entriesOf(value, level + 1),
        place: { line, column: col },
      }));
    });
  const field = (...path: string[]): string | undefined => textIn(document.getIn(path));
  const nav = entriesOf(document.get("nav"), 0);
  return {
    title: field("site_name"),
    description: field("site_description"),
    lang: field("theme", "language"),
    folder: field("docs_dir") ?? "docs",
    nav: nav.length > 0 ? nav : undefined,
  };
}

function readHugo(text: string): Project {
  const { title, contentDir } = parseToml(text);
  return { title: textIn(title), folder: textIn(contentDir) ?? "content" };
}

/** A configuration that is a program is never run. Its first plain `title` is the site's, by custom. */
const program =
  (folder: string): ProjectReader =>
  (text) => ({ title: /^.{0,80}?\btitle: *(["'`])([^\\$\n]+?)\1/m.exec(text)?.[2], folder });

/** A tool's configuration file, and how far above the folder of pages it may be. */
export interface ProjectFile {
  name: string;
  read: ProjectReader;
  levels: readonly number[];
}

export const PROJECT_FILES: readonly ProjectFile[] = [
  { name: "book.toml", read: readMdBook, levels: [0, 1, 2] },
  { name: "mkdocs.yml", read: readMkDocs, levels: [0, 1, 2] },
  { name: "mkdocs.yaml", read: readMkDocs, levels: [0, 1, 2] },
  { name: "hugo.toml", read: readHugo, levels: [1] },
  ...["js", "ts"].map((type) => ({ name: `docusaurus.config.${type}`, read: program("docs"), levels: [1] })),
  ...["js", "ts", "mjs", "mts"].map((type) => ({
    name: `.vitepress/config.${type}`,
    read: program("."),
    levels: [0],
  })),
  ...["mjs", "ts"].map((type) => ({
    name: `astro.config.${type}`,
    read: program("src/content/docs"),
    levels: [3],
  })),
];
