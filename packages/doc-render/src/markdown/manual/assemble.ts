import type { Manual, ManualNode, NodeStart, Section } from "@keybook/texinfo";
import type { Heading, RootContent } from "mdast";
import { anchorWithId, insertMarks, markPlaces, setId } from "./anchors.js";
import { findLandmarks } from "./landmarks.js";
import { type Places, resolveImages, resolveLinks } from "./links.js";
import { type Names, namePages } from "./names.js";
import type { Page } from "./pages.js";
import { plainCopy, titlePage } from "./titles.js";

/** No heading's anchor has a colon. */
const pageId = (name: string): string => `page:${name.replaceAll(" ", "-")}`;

/** Adds pages to a manual, in reading order. */
class Assembler {
  private readonly fragments: Places["fragments"] = new Map();
  private readonly manual: Manual;
  private readonly starts = new Map<Page, RootContent[]>();
  private readonly names: ReadonlyMap<Page, Names>;
  /** For each page, what is left to do once all pages have their fragments. */
  private readonly linkers: ((places: Places) => void)[] = [];

  constructor(manual: Manual, names: ReadonlyMap<Page, Names>) {
    this.manual = manual;
    this.names = names;
  }

  add(page: Page, level: number): Section {
    const { node: name, former } = this.names.get(page) as Names;
    const { nodes, targets } = this.manual;
    const { shown, listed } = titlePage(page);
    const position = page.tree.position && { ...page.tree.position, end: page.tree.position.start };
    const start: NodeStart = { type: "nodeStart", name, children: [{ type: "text", value: name }], position };
    if (name !== "Top") setId(start, pageId(name));
    const section: Section = { heading: listed, level, node: name, children: [] };
    const node: ManualNode = { name, start, section, menu: [], explicitMenu: false };
    const { description, listPages } = page.matter;
    if (listPages === false) node.hidesMenu = true;
    if (description)
      node.description = [{ type: "paragraph", children: [{ type: "text", value: description }] }];
    nodes.set(name, node);
    targets.set(name, { element: start, node: name });
    const aliases = former.map((alias) => anchorWithId(alias, pageId(alias)));
    for (const element of aliases) targets.set(element.name, { element, node: name });
    this.starts.set(page, [start, ...aliases]);
    const landmarks = findLandmarks(page.tree);
    const { fragments, marks } = markPlaces(this.manual, name, landmarks);
    this.fragments.set(page, fragments);
    this.linkers.push((places) => {
      resolveLinks(page, landmarks, places);
      resolveImages(page, landmarks, places);
      insertMarks(landmarks, marks);
    });
    this.outline(page, section, shown);
    this.addChildren(page, node, section);
    return section;
  }

  /** The content of all pages, with their links resolved. */
  content(places: Omit<Places, "fragments">): RootContent[] {
    for (const link of this.linkers) link({ ...places, fragments: this.fragments });
    return [...this.starts].flatMap(([page, start]) => [...start, ...page.tree.children]);
  }

  private addChildren(page: Page, node: ManualNode, section: Section): void {
    let holder = section;
    let previous: ManualNode | undefined;
    for (const child of page.children) {
      const inner = this.add(child, section.level + 1);
      const name = inner.node as string;
      if (child.part) {
        const heading: Heading = { type: "heading", depth: 1, command: "part", children: child.part };
        this.starts.get(child)?.unshift(heading);
        holder = { heading, level: 0, node: name, children: [] };
        section.children.push(holder);
      }
      holder.children.push(inner);
      node.menu.push({ node: name });
      const added = this.manual.nodes.get(name) as ManualNode;
      added.up = { node: node.name };
      // As in Texinfo, Top leads to its first child, and that leads back.
      const before = previous ?? (node.name === "Top" ? node : undefined);
      if (before) [added.previous, before.next] = [{ node: before.name }, { node: name }];
      previous = added;
    }
  }

  private outline({ tree }: Page, page: Section, title: Heading | undefined): void {
    const open: Section[] = [];
    for (const heading of tree.children) {
      if (heading.type !== "heading" || heading === title) continue;
      while ((open.at(-1)?.heading.depth ?? 0) >= heading.depth) open.pop();
      const parent = open.at(-1) ?? page;
      const section: Section = { heading, level: parent.level + 1, node: page.node, children: [] };
      parent.children.push(section);
      open.push(section);
    }
  }
}

/** Fills an empty manual with a page and all beneath it. */
export function assemble(manual: Manual, top: Page, places: Omit<Places, "fragments">, subfolder = ""): void {
  const assembler = new Assembler(manual, namePages(top, subfolder));
  manual.sections.push(assembler.add(top, 0));
  manual.tree.children = assembler.content(places);
  for (const node of manual.nodes.values()) node.title = node.section?.heading.children ?? [];
  const { title = [], description } = manual.nodes.get("Top") as ManualNode;
  if (title.length > 0) manual.metadata.title = plainCopy(title);
  if (description) manual.metadata.documentdescription = description;
  if (top.matter.lang) manual.metadata.language = top.matter.lang;
}
