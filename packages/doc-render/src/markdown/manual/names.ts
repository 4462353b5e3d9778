import { folderOf, joinPath, MARKDOWN_EXTENSION } from "../source/paths.js";
import { isIndex, type Page } from "./pages.js";

/** How a character is written in the name of a file that was made from a Texinfo node. */
const CODE_OR_SIGN = /_(00[2-9a-f][\da-f]|20[\da-f]{2})|[^\p{L}\p{M}\p{N}]/gu;

/** A space in a node's name is a hyphen in its page's, so `guide/first-steps.md` is `guide-first-steps.html`. */
function nodeName(path: string, isCode: (character: string, code: string) => boolean): string {
  const stem = (isIndex(path) && folderOf(path)) || path.replace(MARKDOWN_EXTENSION, "");
  const name = stem.replace(CODE_OR_SIGN, (_, code?: string) => {
    const character = String.fromCharCode(Number.parseInt(code ?? "20", 16));
    return !code || isCode(character, code) ? character : ` ${code}`;
  });
  return name.replace(/ +/g, " ").trim() || "page";
}

/** A file that was written from a Texinfo node gets that node's name back. `news_2003.md` was not. */
function nameOfPage({ path, matter }: Page): string {
  return nodeName(path, (character, code) =>
    /^20\d\d$/.test(code) ? (matter.title?.includes(character) ?? false) : !/[A-Za-z\d]/.test(character),
  );
}

/** Hands out names. They differ in more than case, so that no two pages share a file on a disk that folds it. */
function namer(): { take(wanted: string): string; isFree(name: string): boolean } {
  const taken = new Set(["top", "index"]);
  const counts = new Map<string, number>();
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  const take = (wanted: string): string => {
    let [name, count] = [wanted, counts.get(wanted) ?? 0];
    while (!isFree(name)) name = `${wanted} ${++count}`;
    counts.set(wanted, count);
    taken.add(name.toLowerCase());
    return name;
  };
  return { take, isFree };
}

/** A page's node, and the names under which it may have been published, which lead to it. */
export interface Names {
  node: string;
  former: string[];
}

const beneath = (page: Page): Page[] => page.children.flatMap((child) => [child, ...beneath(child)]);

/**
 * Names every page. Version 0.1 took every `_2003` for a character and Hugo's `_index.md` for an ordinary page, and named pages by their path from the folder
 * that it was given, where a `book.toml` now leads to its `subfolder`.
 */
export function namePages(top: Page, subfolder: string): Map<Page, Names> {
  const [current, former] = [namer(), namer()];
  const names = new Map<Page, Names>([[top, { node: "Top", former: [] }]]);
  const all = beneath(top);
  // A section of the contents takes no name from a file.
  for (const page of [
    ...all.filter(({ isSection }) => !isSection),
    ...all.filter(({ isSection }) => isSection),
  ])
    names.set(page, { node: current.take(nameOfPage(page)), former: [] });
  for (const [page, { node, former: list }] of names) {
    const own =
      page.isSection || (page === top && !subfolder && !page.path.startsWith("_")) ? [] : [page.path];
    for (const path of [...own, ...(page.formerPaths ?? [])]) {
      const ordinary = joinPath(subfolder, path).replace(/_index(?=\.\w+$)/, "index_");
      const name = former.take(nodeName(ordinary, () => true));
      if (name !== node && current.isFree(name)) list.push(current.take(name));
    }
  }
  return names;
}
