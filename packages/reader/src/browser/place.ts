/** The file name of this page. Some hosts serve `Name.html` as `Name`, and all serve `index.html` as a folder. */
export function currentPath(): string {
  const name = location.pathname.slice(location.pathname.lastIndexOf("/") + 1) || "index";
  return name.endsWith(".html") ? name : `${name}.html`;
}

/** An address from the data files. It leads into the site, whatever its text. */
export const siteUrl = (href: string): string => `./${href}`;

export const pathOf = (href: string): string => href.split("#", 1)[0] ?? "";
