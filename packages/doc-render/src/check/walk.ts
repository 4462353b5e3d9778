import type { KeymapScope, Manual } from "@keybook/texinfo";
import type { Heading, Nodes, Root } from "mdast";

/** Called for each node in source order, with the name of the keymap in scope. `false` skips its children. */
export type Visitor = (node: Nodes, map: string | undefined) => boolean | undefined;

/** Follows `@keymap`, which holds to the end of its section, subsections included. */
class Scopes {
  private open: { map: string; under: Heading | undefined }[] = [];
  private heading: Heading | undefined;

  get map(): string | undefined {
    return this.open.at(-1)?.map;
  }

  enter({ map }: KeymapScope): void {
    this.open.push({ map, under: this.heading });
  }

  /** A Texinfo section may go on in further nodes, but a Markdown page is a whole. */
  startNode(): void {
    this.open = this.open.filter(({ under }) => under?.command);
    this.heading = undefined;
  }

  startSection(heading: Heading): void {
    this.open = this.open.filter(({ under }) => !under || under.depth < heading.depth);
    // Between `@node` and its sectioning command, it is that section that is meant.
    if (heading.command) for (const scope of this.open) scope.under ??= heading;
    this.heading = heading;
  }
}

function walkAll(nodes: readonly Nodes[], visit: Visitor, scopes: Scopes, seen?: Set<Nodes>): void {
  for (const node of nodes) {
    if (node.type === "text" || seen?.has(node)) continue;
    if (node.type === "keymapScope") scopes.enter(node);
    else if (node.type === "nodeStart") scopes.startNode();
    else if (node.type === "heading") scopes.startSection(node);
    if (visit(node, scopes.map) !== false && "children" in node) walkAll(node.children, visit, scopes);
  }
}

/** Visits all but the text of a tree, or of a manual with its metadata and the descriptions of its nodes. */
export function walk(subject: Manual | Root, visit: Visitor): void {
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
      tree.children.flatMap((node) => (node.type === "heading" ? node.children : [])),
    );
    walkAll(title, visit, new Scopes(), inHeadings);
    for (const blocks of [copying, titlepage, documentinfo, documentdescription, publication]) {
      walkAll(blocks ?? [], visit, new Scopes());
    }
    for (const { description = [] } of subject.nodes.values()) walkAll(description, visit, new Scopes());
  }
  walkAll(tree.children, visit, new Scopes());
}
