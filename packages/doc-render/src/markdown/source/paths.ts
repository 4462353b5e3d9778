export const MARKDOWN_EXTENSION: RegExp = /\.(mdx?|markdown)$/i;

/** Whether a URL has a scheme or a host. */
export function isRemote(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

export function joinPath(folder: string, name: string): string {
  if (folder === "" || folder === ".") return name || folder;
  return !name || /[/\\]$/.test(folder) ? folder + name : `${folder}/${name}`;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The last part of a path, without a Markdown extension. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(MARKDOWN_EXTENSION, "");
}

/** A relative path without `.`, and with `..` only at its start. */
export function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

function decode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Where a local URL in the file `from` leads. The path starts with `..` when it leaves the manual's folder. */
export function resolveUrl(url: string, from: string): { path: string; fragment: string } {
  const [, written = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  if (!written) return { path: from, fragment: decode(fragment) };
  const path = normalize(`${written.startsWith("/") ? "" : folderOf(from)}/${decode(written)}`);
  return { path, fragment: decode(fragment) };
}
