import { fastParser, type MarkdownParser, markdownTree, type PlainParser } from "@keybook/markup/internal";

const OPTIONS = { features: { math: { singleDollarTextMath: false } } };

/** The fastest parser of Markdown that runs here. Each gives the trees that `markdownTree` does. */
export async function loadMarkdownParser(): Promise<MarkdownParser> {
  try {
    const { markdownToMdast } = await import("satteri");
    return fastParser((text) => markdownToMdast(text, OPTIONS) as ReturnType<PlainParser>, markdownTree);
  } catch {
    // It is an optional dependency with a binary for each platform, and either may be missing.
    return markdownTree;
  }
}
