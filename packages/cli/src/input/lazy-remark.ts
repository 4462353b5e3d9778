// In the command's bundle, this file takes the place of the one in @keybook/markup that has `markdownTree`. So
// remark is loaded only when a text needs it. A parser cannot wait for `import`, so remark's bundle is CommonJS.
import { createRequire } from "node:module";
import { Excess, type MarkdownParser } from "@keybook/markup/internal";

export const markdownTree: MarkdownParser = (text) => {
  const bundle: { markdownTree: MarkdownParser } = createRequire(import.meta.url)("./remark.cjs");
  const tree = bundle.markdownTree(text);
  // That bundle has its own copy of the class.
  return tree instanceof Error ? new Excess(tree.message, tree.place) : tree;
};
