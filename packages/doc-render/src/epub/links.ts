import type { Element } from "hast";
import { text } from "../html/builder/element.js";
import { decodeUrl } from "../plan/images.js";
import type { Plan } from "../plan/plan.js";
import type { BookImage, Page } from "./package.js";
import { elementsWithin } from "./tree.js";

/** The formats that every reader must show, each known by its first bytes, since a file's name may be wrong. */
const IMAGE_FORMATS = [
  { extension: "png", mediaType: "image/png", start: /^\x89PNG/ },
  { extension: "jpg", mediaType: "image/jpeg", start: /^\xff\xd8\xff/ },
  { extension: "gif", mediaType: "image/gif", start: /^GIF8/ },
  { extension: "webp", mediaType: "image/webp", start: /^RIFF.{4}WEBP/s },
  { extension: "svg", mediaType: "image/svg+xml", start: /<svg[\s>]/ },
];

/** An address outside the book with every doubtful character escaped. */
function externalUrl(href: string): string | undefined {
  const url = href.trim().replace(/\p{Cs}/gu, "");
  if (!/^[a-z][a-z\d+.-]*:\/{0,2}[^/]/i.test(url) || /^(javascript|data|file):/i.test(url)) return undefined;
  return url.replace(/%(?![\da-f]{2})|[^!-~]|["<>[\\\]^`{|}]|(?<=#.*)#/giu, encodeURIComponent);
}

/** Keeps a book closed: it may link out to the web, but may not lack a file or an id that it names. */
export class BookLinks {
  readonly images: BookImage[] = [];
  private readonly ids = new Map<string, Set<string>>();
  /** The path in the book of each image that the plan has found, by its address in the pages. */
  private readonly imagePaths = new Map<string, string>();

  constructor(pages: readonly Page[], plan: Plan, readImage: ((source: string) => Uint8Array) | undefined) {
    for (const { path, body } of pages) {
      const ids = new Set<string>();
      for (const { properties } of elementsWithin(body)) {
        const id = String(properties.id ?? "");
        if (/^\S+$/.test(id) && !ids.has(id)) ids.add(id);
        else properties.id = undefined;
      }
      this.ids.set(path, ids);
    }
    const sources = new Map(plan.images.files.map(({ path, source }) => [path, source]));
    for (const [node, url] of plan.images.urls) {
      const source = sources.get(decodeUrl(url));
      if (this.imagePaths.has(url) || source === undefined || !readImage) continue;
      if (this.addImage(url, readImage(source))) continue;
      plan.warn(
        node,
        "image-format",
        `"${decodeUrl(url)}" is left out: a book takes PNG, JPEG, GIF, WebP and SVG`,
      );
    }
  }

  repair({ path, body }: Page): void {
    for (const node of elementsWithin(body)) {
      const { href } = node.properties;
      if (node.tagName === "img") this.repairImage(node);
      else if (node.tagName === "a" && typeof href === "string")
        node.properties.href = this.hrefFrom(path, href);
    }
  }

  private addImage(url: string, bytes: Uint8Array): boolean {
    const head = String.fromCharCode(...bytes.subarray(0, 4096));
    const format = IMAGE_FORMATS.find(({ start }) => start.test(head));
    if (!format) return false;
    // A number is a name that every reader takes.
    const path = `images/${this.images.length + 1}.${format.extension}`;
    this.images.push({ path, mediaType: format.mediaType, bytes });
    this.imagePaths.set(url, path);
    return true;
  }

  /** An image that is not in the book, as one on the web is not, gives way to its description. */
  private repairImage(node: Element): void {
    const { src, alt, id } = node.properties;
    const path = this.imagePaths.get(String(src));
    if (path) Object.assign(node.properties, { src: path, alt: alt ?? "" });
    else
      Object.assign(node, { tagName: "span", properties: { id }, children: alt ? [text(`[${alt}]`)] : [] });
  }

  private hrefFrom(page: string, href: string): string | undefined {
    const [, path = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(href) ?? [];
    const ids = this.ids.get(path || page);
    if (!ids) return externalUrl(href);
    return ids.has(decodeUrl(fragment)) ? `${path}#${encodeURIComponent(decodeUrl(fragment))}` : path || page;
  }
}
