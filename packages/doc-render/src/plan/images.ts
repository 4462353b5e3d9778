import type { Image, ImageReference, Nodes } from "mdast";
import type { ImageFile, RenderOptions } from "./options.js";
import type { Survey } from "./survey.js";

const EXTENSIONS = [".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"];

export interface Images {
  files: ImageFile[];
  /** What each image's `src` is. */
  urls: Map<Image | ImageReference, string>;
}

export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** The files that an image may be in, best first. */
function candidatesOf(url: string, extension: string | undefined): string[] {
  if (extension === undefined) return [decodeUrl(url.replace(/[?#].*/s, ""))];
  const written = extension ? [extension, `.${extension}`] : [];
  return [...written, ...EXTENSIONS].map((ending) => url + ending);
}

/** A path that stays inside the output folder on any system, and that no page, script or style has. */
function outputPath(name: string): string {
  const segments = name.split(/[/\\]/).filter((segment) => !/^[. ]*$/.test(segment));
  const path = segments.map((segment) => segment.replace(/[\p{Cc}:*?"<>|]|^\./gu, "_")).join("/");
  return /^[^.]*$|\.(html?|md|css|js|json)[. ]*(\/|$)/i.test(path)
    ? `${path.replaceAll(".", "_")}.image`
    : path;
}

/** Finds each image's file, and gives it a path in the output. */
export function locateImages(
  found: Survey["images"],
  findImage: RenderOptions["findImage"],
  warn: (node: Nodes, rule: string, message: string) => void,
): Images {
  const urls: Images["urls"] = new Map();
  const files = new Map<string, ImageFile>();
  const taken = new Set<string>();
  const add = (name: string, source: string): ImageFile => {
    const wanted = outputPath(name);
    const path = taken.has(wanted.toLowerCase()) ? `image.${files.size}/${wanted}` : wanted;
    const file = { path, source };
    taken.add(path.toLowerCase());
    files.set(source, file);
    return file;
  };
  const locate = (element: Nodes, candidates: string[]): string | undefined => {
    for (const name of candidates) {
      const source = findImage?.(name, element.position?.file);
      if (source === undefined) continue;
      return (files.get(source) ?? add(name, source)).path.split("/").map(encodeURIComponent).join("/");
    }
    if (findImage) warn(element, "missing-image", `There is no image file "${candidates[0]}"`);
    return undefined;
  };
  for (const { element, unit } of found) {
    const url =
      element.type === "image" ? element.url : (unit.definitions?.get(element.identifier)?.url ?? "");
    const extension = element.type === "image" ? element.extension : undefined;
    const isRemote =
      /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url) || (extension === undefined && url.startsWith("/"));
    const fallback = extension === undefined ? url : url + (extension || ".jpg");
    urls.set(element, (isRemote ? undefined : locate(element, candidatesOf(url, extension))) ?? fallback);
  }
  return { files: [...files.values()], urls };
}
