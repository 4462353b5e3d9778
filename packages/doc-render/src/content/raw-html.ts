import type { Nodes } from "mdast";
import type { Plan } from "../plan/plan.js";

declare module "mdast" {
  interface Data {
    /** On a link that was an `<a>` in Markdown: its other attributes. */
    rawAttributes?: Record<string, string>;
    /** On an image that was an `<img>`, `<video>` or the like: the rest of its tag, and the attribute of its file. */
    rawTag?: { opening: string; attribute: string };
  }
}

/** The attributes that a link's author gave it, unless the manual is not trusted. */
export function rawAttributes({ data }: Nodes, { options }: Plan): Record<string, string> | undefined {
  return options.safe ? undefined : data?.rawAttributes;
}

/** An image's own tag, with the address that its file has in the output. An untrusted manual shows only true images. */
export function rawTag({ data }: Nodes, url: string | undefined, { options }: Plan): string | undefined {
  if (!data?.rawTag) return undefined;
  const { opening, attribute } = data.rawTag;
  if (options.safe) return opening.startsWith("<img") ? undefined : "";
  return `${opening} ${attribute}="${(url ?? "").replaceAll("&", "&amp;").replaceAll('"', "&quot;")}">`;
}
