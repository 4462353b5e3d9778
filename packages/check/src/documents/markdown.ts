import { Excess, rewrite, walk } from "@keybook/markup/internal";
import type { Nodes, Root, RootContent } from "mdast";
import type { Point } from "unist";
import { readHtml } from "./html.js";
import { liftKeys } from "./markdown-keys.js";
import { type Flattened, flattenPanels } from "./panels.js";
import { readPreformatted } from "./preformatted.js";
import { Source } from "./source.js";

const HOLDS_BLOCKS = /^(root|blockquote|listItem|footnoteDefinition)$/;

/** Moves a tree's positions from the flattened text back to the source. */
function restorePositions(tree: Root, { text, lost }: Flattened, source: Source): void {
  const flat = new Source(text);
  // The parser counts offsets from after a byte-order mark.
  const mark = source.lines[0]?.start ?? 0;
  const restore = (offset = 0): Point => {
    const { line, column } = flat.point(offset + mark);
    return source.point((source.lines[line - 1]?.start ?? 0) + (lost[line - 1] ?? 0) + column - 1);
  };
  walk(tree, (node) => {
    const { position } = node;
    if (position)
      node.position = { start: restore(position.start.offset), end: restore(position.end.offset) };
    if ((node.type === "kbd" || node.type === "key") && node.range) {
      node.range = [restore(node.range[0]).offset ?? 0, restore(node.range[1]).offset ?? 0];
    }
  });
}

/** Reads what the parser leaves as it is: blocks of HTML, and preformatted text in columns. */
function readRawBlocks(children: RootContent[], source: Source): RootContent[] {
  let done = 0;
  return children.flatMap((node): RootContent | RootContent[] => {
    const { start, end } = node.position ?? {};
    if (!start || !end) return node;
    if ((start.offset ?? 0) < done) return [];
    if (node.type === "code") {
      const lines = source.lines
        .slice(start.line - 1, end.line)
        .filter(({ text }) => !/^\s*(```|~~~)/.test(text));
      return readPreformatted(source, lines, node.lang ?? "") ?? node;
    }
    if (node.type !== "html" || /^<!--.*-->$/s.test(node.value)) return node;
    // A blank line ends a block of HTML, but not the table in it.
    const isOpen = /<table/i.test(node.value) && !/<\/table/i.test(node.value);
    const closing = isOpen ? source.text.indexOf("</table>", end.offset) : -1;
    const holdsMarkdown = /^\s*(\|.*\||#+ .*)\s*$/m.test(source.text.slice(end.offset, Math.max(closing, 0)));
    done = closing >= 0 && !holdsMarkdown ? closing + "</table>".length : (end.offset ?? 0);
    return readHtml(source, { start: start.offset ?? 0, end: done });
  });
}

/** Markdown and MDX, with the syntax that MkDocs, Docusaurus, Starlight and MyST add. */
export function readMarkdown(text: string, parse: (text: string) => Root | Excess): Root {
  const source = new Source(text);
  const flattened = flattenPanels(source);
  const tree = parse(flattened.text);
  if (tree instanceof Excess) throw tree;
  if (flattened.text !== text || text.startsWith("\ufeff")) restorePositions(tree, flattened, source);
  for (const node of tree.children) {
    const { line = 0 } = node.position?.start ?? {};
    const panel = flattened.panels.findLast(
      ({ title, first, last }) => title && first <= line && line <= last,
    );
    if (panel) node.data = Object.assign(node.data ?? {}, { panelTitle: panel.title });
  }
  rewrite(tree, (children, parent: Nodes) => {
    if (HOLDS_BLOCKS.test(parent.type)) return readRawBlocks(children, source);
    return parent.type === "kbd" || parent.type === "key" ? children : liftKeys(children, source);
  });
  return tree;
}
