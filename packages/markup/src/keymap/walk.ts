import type { KeymapScope, Manual } from "@keybook/texinfo";
import type { Heading, Nodes, Root } from "mdast";

/** Called for each node in source order, with the name of the keymap in scope. `false` skips its children. */
export type Visitor = (node: Nodes, map: string | undefined) => boolean | undefined;

/** Follows `@keymap`, which holds to the end of its section, subsections included. */
class Scopes {
  private open: { map: string; under: Heading | undefined }[] = [];
  private heading: Heading | undefined;
  /** The innermost. */
  map: string | undefined;

  enter({ map }: KeymapScope): void {
    this.open.push({ map, under: this.heading });
    this.map = map;
  }

  /** A Texinfo section may go on in further nodes, but a Markdown page is a whole. */
  startNode(): void {
    this.open = this.open.filter(({ under }) => under?.command);
    this.heading = undefined;
    this.map = this.open.at(-1)?.map;
  }

  startSection(heading: Heading): void {
    this.open = this.open.filter(({ under }) => !under || under.depth < heading.depth);
    // Between `@node` and its sectioning command, it is that section that is meant.
    if (heading.command) for (const scope of this.open) scope.under ??= heading;
    this.heading = heading;
    this.map = this.open.at(-1)?.map;
  }
}

function walkAll(nodes: readonly Nodes[], visit: Visitor, scopes: Scopes, seen?: Set<Nodes>): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Nodes;
    const { type } = node;
    if (type === "text" || seen?.has(node)) continue;
    if (type === "keymapScope") scopes.enter(node);
    else if (type === "nodeStart") scopes.startNode();
    else if (type === "heading") scopes.startSection(node);
    const { children } = node as { children?: Nodes[] };
    if (visit(node, scopes.map) !== false && children) walkAll(children, visit, scopes);
  }
}

/** Visits all but the text of a tree, or of a manual with its metadata and the descriptions of its nodes. */
export function walkInScope(subject: Manual | Root, visit: Visitor): void {
  const tree = "tree" in subject ? subject.tree : subject;
  if ("tree" in subject) {
    const {
      title = [],
      copying,
      titlepage,
      documentinfo,
      documentdescription,
      publication,
    } = subject.metadata;
    // The title may be the very content of a heading.
    const inHeadings = new Set<Nodes>(
      tree.children.filter((node) => node.type === "heading").flatMap(({ children }) => children),
    );
    walkAll(title, visit, new Scopes(), inHeadings);
    for (const blocks of [copying, titlepage, documentinfo, documentdescription, publication]) {
      walkAll(blocks ?? [], visit, new Scopes());
    }
    for (const { description = [] } of subject.nodes.values()) walkAll(description, visit, new Scopes());
  }
  walkAll(tree.children, visit, new Scopes());
}
