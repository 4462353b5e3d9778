import type { ManualNode, Section } from "./manual.js";

/** The node that a section starts, if it starts one. */
export function nodeOf(section: Section, nodes: ReadonlyMap<string, ManualNode>): ManualNode | undefined {
  const node = section.node === undefined ? undefined : nodes.get(section.node);
  return node?.section === section ? node : undefined;
}

/** The sections with each `@part` replaced by its chapters, as pointers and menus see them. */
export function withoutParts(sections: readonly Section[]): Section[] {
  return sections.flatMap((section) => (section.heading.command === "part" ? section.children : [section]));
}
