import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { PLAIN_DOLLARS } from "./dollars.js";
import { addKeyMarkup } from "./extension.js";
import { type Excess, limits, withinLimits } from "./limits.js";

/** Markdown to mdast, with GFM, front matter, mathematics and key markup; or why the text is beyond the limits. */
export function markdownTree(text: string): Root | Excess {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter).use(remarkMath);
  processor.use(function keys() {
    addKeyMarkup(this);
    this.data("micromarkExtensions")?.push(PLAIN_DOLLARS, limits(text));
  });
  return withinLimits(() => processor.parse(text));
}
