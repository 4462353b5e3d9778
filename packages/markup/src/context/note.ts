// The one pass that looks at what is around key markup. It leaves what it finds on the nodes, as a `KeyContext`, so
// that every output spells a key alike wherever that key is then shown.
import type { Manual } from "@keybook/texinfo";
import type { Heading, Nodes, Root, Table } from "mdast";
import { addContext } from "../keys/context.js";
import type { Keyboard } from "../keys/pieces.js";
import { isMarkup } from "../keys/read.js";
import { textOf } from "../tree.js";
import { Capitals } from "./capitals.js";
import { lineOf } from "./line.js";
import { keyboardIn, keyboardOfLabel, notePlatforms } from "./platforms.js";
import { twinFinder } from "./twins.js";

export interface ContextOptions {
  /** Whether the application binds some letter in both cases. */
  keymapHasBothCases?: boolean | undefined;
  /** Whether a key that is written with Cmd is for the Mac, even with nothing around it to say so. */
  isCmdForMac?: boolean | undefined;
}

/** What a node inherits from those around it. */
interface Place {
  isExample?: boolean;
  keyboard?: Keyboard | undefined;
}

/** The nodes whose content is one `Line`. */
const LINES: ReadonlySet<string> = new Set([
  "paragraph",
  "tableCell",
  "heading",
  "preformatted",
  "term",
  "line",
]);

function hasMarkup(nodes: readonly Nodes[]): boolean {
  for (const node of nodes) {
    if (node.type === "text" || node.type === "indexEntry") continue;
    if (isMarkup(node) || ("children" in node && hasMarkup(node.children))) return true;
  }
  return false;
}

class Pass {
  private readonly noteTwins = twinFinder();
  private readonly options: ContextOptions;
  private capitals = new Capitals();
  /** The heading above that names a platform. */
  private section: { depth: number; keyboard: Keyboard } | undefined;

  constructor(options: ContextOptions) {
    this.options = options;
  }

  endPage(): void {
    this.capitals.finish(this.options.keymapHasBothCases ?? false);
    this.capitals = new Capitals();
    this.section = undefined;
  }

  private line(nodes: readonly Nodes[], { isExample, keyboard = this.section?.keyboard }: Place): void {
    const line = lineOf(nodes);
    const keys = line.mentions.map(({ node }) => node);
    this.capitals.add(line);
    if (isExample) for (const node of keys) addContext(node, { isExample });
    else {
      notePlatforms(line, keyboard, this.options.isCmdForMac ?? false);
      // With only spaces between them, keys are one sequence.
      if (line.mentions.slice(1).some(({ before }) => before.trim())) this.noteTwins(keys);
    }
  }

  private heading(heading: Heading): void {
    if (this.section && heading.depth <= this.section.depth) this.section = undefined;
    const words = textOf(heading);
    // An editor's manual has a chapter "Windows" that is about no platform.
    const keyboard = /mac|os ?x|linux/i.test(words) ? keyboardOfLabel(words) : undefined;
    if (keyboard) this.section = { depth: heading.depth, keyboard };
  }

  private table({ children: rows }: Table, place: Place): void {
    const labels = (rows[0]?.children ?? []).map((cell) => (hasMarkup([cell]) ? "" : textOf(cell)));
    const columns = labels.map(keyboardIn);
    const hasMac = columns.includes("mac");
    for (const row of rows) {
      const ofRow = row.children.map((cell) => keyboardOfLabel(textOf(cell))).find(Boolean);
      for (const [index, cell] of row.children.entries()) {
        // Beside a column for the Mac, one that is just called "Shortcut" is for the other platforms.
        const isOther = hasMac && /key|shortcut|binding|default|other/i.test(labels[index] ?? "");
        this.visit(cell, {
          ...place,
          keyboard: columns[index] ?? (isOther ? "pc" : (ofRow ?? place.keyboard)),
        });
      }
    }
  }

  visit(node: Nodes, place: Place): void {
    if (node.type === "nodeStart") this.endPage();
    else if (node.type === "heading") this.heading(node);
    if (!("children" in node) || node.data?.fromKeymap) return;
    const children: readonly Nodes[] = node.children;
    if (LINES.has(node.type)) {
      if (!hasMarkup(children)) return;
      this.line(children, place);
      for (const child of children) if (child.type === "footnote") this.visit(child, {});
    } else if (node.type === "table") {
      if (hasMarkup(children)) this.table(node, place);
    } else {
      const isExample = node.type === "environment" && /^(example|lisp)$/.test(node.command);
      this.visitAll(children, isExample ? { ...place, isExample } : place);
      if (node.type === "descriptionItem")
        this.noteTwins(
          lineOf(children.filter(({ type }) => type === "term")).mentions.map((mention) => mention.node),
        );
    }
  }

  visitAll(nodes: readonly Nodes[], place: Place): void {
    // In a block of raw HTML, or in MDX, keys stand directly among blocks.
    if (nodes.some(isMarkup))
      this.line(
        nodes.filter((node) => isMarkup(node) || !("children" in node)),
        place,
      );
    for (const node of nodes) if (!isMarkup(node) && node.type !== "indexEntry") this.visit(node, place);
  }
}

/**
 * Notes on each piece of key markup, in place, what its surroundings say of it: that it is in an example, that it is
 * for one platform, that a capital is shifted, or that a second name for its key is near. It may run again.
 */
export function noteKeyContexts(subject: Manual | Root, options: ContextOptions = {}): void {
  const pass = new Pass(options);
  pass.visitAll(("tree" in subject ? subject.tree : subject).children, {});
  pass.endPage();
}
