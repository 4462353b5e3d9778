import type { PhrasingContent, RootContent } from "mdast";
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { addEntry, addItem, heading, paragraph, table } from "./nodes.js";
import { readPreformatted } from "./preformatted.js";
import type { Range, Source } from "./source.js";

type Node = DefaultTreeAdapterTypes.ChildNode;

const BLOCKS =
  /^(p|div|details|summary|section|blockquote|center|figure|ul|ol|li|dl|dt|dd|table|h[1-6]|pre|script|style)$/;
/** Elements nested deeper than this are not read, so that no input overflows the stack. */
const DEEPEST = 100;

const childrenOf = (node: Node): Node[] => ("childNodes" in node ? node.childNodes : []);

/** Reads the HTML in a range of a Markdown file, where tables of keys are often written. */
export function readHtml(source: Source, range: Range): RootContent[] {
  const rangeOf = (first: Node | undefined, last: Node | undefined = first): Range => ({
    start: range.start + (first?.sourceCodeLocation?.startOffset ?? 0),
    end: range.start + (last?.sourceCodeLocation?.endOffset ?? 0),
  });

  function phrasing(node: Node, depth: number): PhrasingContent[] {
    if ("value" in node) {
      const text = source.textNode(rangeOf(node), "html");
      return [
        text.value === node.value ? text : { type: "text", value: node.value, position: text.position },
      ];
    }
    if (node.nodeName === "br") return [{ type: "break" }];
    const children = depth < DEEPEST ? childrenOf(node).flatMap((child) => phrasing(child, depth + 1)) : [];
    const [only, more] = children;
    if (only?.type !== "text" || more)
      return BLOCKS.test(node.nodeName) ? [...children, { type: "break" }] : children;
    const content = source.trim(rangeOf(childrenOf(node)[0]));
    if (node.nodeName === "kbd") return [source.keysNode(rangeOf(node), content, "html", only.value.trim())];
    if (/^(code|tt|samp)$/.test(node.nodeName)) return [{ ...only, type: "inlineCode" }];
    return /^(b|strong|em|i)$/.test(node.nodeName) ? [{ type: "strong", children }] : children;
  }

  const contentOf = (node: Node): PhrasingContent[] =>
    childrenOf(node).flatMap((child) => phrasing(child, 0));

  function tableOf(node: Node): RootContent {
    const rows = childrenOf(node)
      .flatMap(childrenOf)
      .filter(({ nodeName }) => nodeName === "tr");
    const cells = rows.map((row) => childrenOf(row).filter(({ nodeName }) => /^t[dh]$/.test(nodeName)));
    const hasHeader = cells[0]?.every(({ nodeName }) => nodeName === "th") ?? false;
    return table(
      cells.map((row) => row.map(contentOf)),
      hasHeader,
    );
  }

  function preformatted(node: Node): RootContent[] {
    const [only, more] = childrenOf(node);
    if (!only || more) return [];
    if (!("value" in only)) return node.nodeName === "pre" ? preformatted(only) : [];
    // Entities and tags would have to be read too.
    const lines = /[&<]/.test(source.slice(rangeOf(only))) ? [] : source.linesIn(rangeOf(only));
    const block = readPreformatted(source, lines);
    return block ? [block] : [];
  }

  function blocksOf(nodes: readonly Node[], depth: number): RootContent[] {
    const blocks: RootContent[] = [];
    let [run, term]: [PhrasingContent[] | undefined, PhrasingContent[]] = [undefined, []];
    for (const node of depth < DEEPEST ? nodes : []) {
      const name = node.nodeName;
      if (!BLOCKS.test(name)) {
        if (!run && "value" in node && !node.value.trim()) continue;
        if (!run) {
          run = [];
          blocks.push(paragraph(run));
        }
        run.push(...phrasing(node, 0));
        continue;
      }
      run = undefined;
      if (name === "table") blocks.push(tableOf(node));
      else if (name[0] === "h") blocks.push(heading(Number(name[1]), contentOf(node)));
      else if (name === "dt") term = contentOf(node);
      else if (name === "dd") addEntry(blocks, term, blocksOf(childrenOf(node), depth + 1));
      else if (name === "li") addItem(blocks, blocksOf(childrenOf(node), depth + 1));
      else if (name === "pre") blocks.push(...preformatted(node));
      else if (!/^(script|style)$/.test(name)) blocks.push(...blocksOf(childrenOf(node), depth + 1));
    }
    return blocks;
  }

  return blocksOf(parseFragment(source.slice(range), { sourceCodeLocationInfo: true }).childNodes, 0);
}
