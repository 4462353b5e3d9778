import { join } from "node:path";
import type { Address } from "../book/book.js";
import { findCompressed, InfoError, manualNameOf, readInfoFile } from "./file.js";
import { InfoBook } from "./info-book.js";
import { listManuals } from "./path.js";
import { menuItems } from "./references.js";
import { decoderOf, sectionsOf } from "./sections.js";

const TITLE = "Installed manuals";

/** The text after `* Menu:` in a `dir` file. One that is damaged says so there, and hides no other. */
function menuOf(path: string): string {
  try {
    const bytes = readInfoFile(path);
    const decode = decoderOf(bytes);
    const [top] = sectionsOf(bytes, decode);
    return /^\* Menu:.*([\s\S]*)/im.exec(top ? decode(top.bytes).replaceAll("\r\n", "\n") : "")?.[1] ?? "";
  } catch (error) {
    if (error instanceof InfoError) return error.message;
    throw error;
  }
}

/** Joins menus. Their categories, each a line that starts with a word, are merged, and no item is said twice. */
function merged(menus: readonly string[]): string {
  const categories = new Map<string, Set<string>>();
  for (const menu of menus) {
    let category = "";
    // A block is a line, with the indented lines that continue it.
    for (const [block] of menu.matchAll(/^\S.*(?:\n[ \t]+\S.*)*/gm)) {
      if (!block.startsWith("* ")) category = block.trimEnd();
      const items = categories.get(category) ?? new Set();
      categories.set(category, block.startsWith("* ") ? items.add(block) : items);
    }
  }
  return Array.from(categories, ([name, items]) => [name, ...items].join("\n").trim()).join("\n\n");
}

/** The items of every `dir` file in the folders, and then the manuals there that none of them lists. */
function directoryMenu(folders: readonly string[]): string {
  const menus = folders.flatMap((folder) => findCompressed(join(folder, "dir")) ?? []).map(menuOf);
  const listed = new Set(
    menuItems(`* Menu:\n${menus.join("\n")}`, false).map(({ address }) => manualNameOf(address.manual ?? "")),
  );
  const others = [...listManuals(folders).keys()].filter((name) => !listed.has(name));
  if (others.length > 0)
    menus.push(["Other manuals", ...others.map((name) => `* ${name}: (${name}).`)].join("\n"));
  const menu = merged(menus);
  return menu ? `* Menu:\n\n${menu}` : "There are none. To use a folder of Info files, name it in INFOPATH.";
}

/** The `dir` page: one menu of all the manuals in the folders. */
export function directoryBook(folders: readonly string[]): InfoBook {
  const text = `\x1f\nFile: dir, Node: Top\n\n${TITLE}\n${"*".repeat(TITLE.length)}\n\n${directoryMenu(folders)}\n`;
  return new InfoBook("dir", Buffer.from(text));
}

/** The items of the `dir` page by their labels, such as `ls`, which is a node of the manual `coreutils`. */
export function directoryItems(folders: readonly string[]): Map<string, Address> {
  const menu = directoryMenu(folders);
  // Of two items with one label, the first counts.
  const items = menuItems(menu, false).reverse();
  return new Map(items.map(({ start, end, address }) => [menu.slice(start, end), address]));
}
