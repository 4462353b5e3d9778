import type { ManualNode } from "@keybook/texinfo";
import type { Nodes, RootContent } from "mdast";
import { listNotes } from "../layout/handlers/footnotes.js";
import type { Layout } from "../layout/layout.js";
import { lineText, Sheet } from "../layout/sheet.js";
import type { Context } from "./context.js";
import { footnoteLabel, hasSeparateNotes } from "./handlers.js";
import { addImpliedMenu } from "./menus.js";
import { ENDS_NAME, quoted } from "./names.js";

/** Starts a node, and each table at the end of the file. */
export const SEPARATOR = "\x1f\n";

/** A node as it stands in the file. */
export interface InfoNode {
  name: string;
  bytes: Uint8Array;
  /** Its anchors, each with the number of bytes before it in the node. */
  anchors: { name: string; offset: number }[];
}

/** Writes the nodes of one manual, and notes where their anchors and index entries are. */
export class NodeWriter {
  private readonly context: Context;
  private readonly fileName: string;
  /** The name of each element that references can lead to. */
  private readonly targets: Map<Nodes, string>;
  /** In plain text, an index counts lines from the top of the file. */
  private linesWritten = 0;

  constructor(context: Context, fileName: string, targets: Map<Nodes, string>) {
    this.context = context;
    this.fileName = fileName;
    this.targets = targets;
  }

  /** A node with its menu and footnotes, and the node of its footnotes if they are separate. */
  write(node: ManualNode | undefined, content: readonly RootContent[], layout: Layout): InfoNode[] {
    const { context } = this;
    const name = context.names.local(node?.name ?? "Top");
    this.begin(name, this.pointersOf(node), layout);
    layout.flow(content);
    if (node) addImpliedMenu(node, layout, context);
    if (layout.notes.size === 0) return [this.finish(name, name, layout)];
    const owner = hasSeparateNotes(layout, context) ? this.finish(name, name, layout) : undefined;
    if (owner) this.begin(`${name}-Footnotes`, `,  Up: ${quoted(name, ENDS_NAME.pointer)}`, layout);
    else {
      layout.sheet.blankLine();
      layout.sheet.put("   ---------- Footnotes ----------");
      layout.sheet.endLine();
    }
    listNotes((number) => `${footnoteLabel(number, context).padStart(6)} `, layout);
    return owner
      ? [owner, this.finish(`${name}-Footnotes`, name, layout)]
      : [this.finish(name, name, layout)];
  }

  private pointersOf(node: ManualNode | undefined): string {
    const isTop = !node || node.name === "Top";
    const up = node?.up ?? (isTop ? { node: "", manual: "dir" } : undefined);
    return Object.entries({ Next: node?.next, Prev: node?.previous, Up: up })
      .map(([word, address]) =>
        address ? `,  ${word}: ${this.context.names.of(address, ENDS_NAME.pointer)}` : "",
      )
      .join("");
  }

  private begin(name: string, pointers: string, layout: Layout): void {
    layout.sheet = new Sheet(layout.look.hasInk);
    if (!this.context.hasHeaders) return;
    layout.sheet.put(`File: ${this.fileName},  Node: ${quoted(name, ENDS_NAME.pointer)}${pointers}`);
    layout.sheet.blankLine();
  }

  /** `owner` is the node whose footnotes these are. */
  private finish(name: string, owner: string, { sheet, notes }: Layout): InfoNode {
    const { names, entryPlaces, hasHeaders, repertoire } = this.context;
    sheet.blankLine();
    const { lines, marks } = sheet.finish();
    const texts = lines.map(lineText);
    const between = (from: number, to: number): string => [...texts.slice(from, to), ""].join("\n");
    const start = hasHeaders ? SEPARATOR : "";
    const anchors: InfoNode["anchors"] = [];
    let [offset, counted] = [start.length, 0];
    for (const { node, line } of marks.toSorted((first, second) => first.line - second.line)) {
      if (node.type === "indexEntry" && !entryPlaces.has(node)) {
        entryPlaces.set(node, { node: name, line: this.linesWritten + Math.min(line + 1, lines.length) });
      }
      const isNote = node.type === "footnote" || node.type === "footnoteDefinition";
      const target = this.targets.get(node);
      if (!isNote && target === undefined) continue;
      this.targets.delete(node);
      offset += repertoire.encode(between(counted, line)).length;
      counted = line;
      anchors.push({
        name: isNote ? `${owner}-Footnote-${notes.get(node)}` : names.local(target ?? ""),
        offset,
      });
    }
    if (!hasHeaders) this.linesWritten += lines.length;
    return { name, bytes: repertoire.encode(start + between(0, texts.length)), anchors };
  }
}
