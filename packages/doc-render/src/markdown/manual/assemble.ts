import { rewrite, walk } from "@keybook/markup/internal";
import {
  type IndexEntry,
  type Manual,
  type ManualNode,
  type NodeStart,
  nameOf,
  type Section,
} from "@keybook/texinfo";
import GithubSlugger from "github-slugger";
import type { Heading, Nodes, RootContent } from "mdast";
import { type Places, resolveLinks } from "./links.js";
import { isIndex, type Page } from "./pages.js";
import { folderOf, MARKDOWN_EXTENSION } from "./paths.js";
import { plainCopy, titlePage } from "./titles.js";

function setId(node: Nodes, id: string): void {
  node.data = Object.assign(node.data ?? {}, { hProperties: { id } });
}

/** A space in a node's name is a hyphen in its page's, so `guide/first-steps.md` is `guide-first-steps.html`. */
function nodeName({ path }: Page): string {
  const stem = (isIndex(path) && folderOf(path)) || path.replace(MARKDOWN_EXTENSION, "");
  // A file that was written from a Texinfo node gets that node's name back.
  const decoded = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
  const name = stem.replace(/_(00[2-9a-f][\da-f]|20[\da-f]{2})|[^\p{L}\p{M}\p{N}]/gu, (all, code?: string) =>
    code ? decoded(all, code) : " ",
  );
  return name.replace(/ +/g, " ").trim() || "page";
}

/** Takes `{#id}` from the end of a heading. */
function takeOwnId({ children }: Heading): string | undefined {
  const last = children.at(-1);
  const match = last?.type === "text" ? /\{#([^\s{}]+)\}$/.exec(last.value) : null;
  if (match && last?.type === "text") last.value = last.value.slice(0, match.index).trimEnd();
  return match?.[1];
}

/** Adds pages to a manual, in reading order. */
class Assembler {
  readonly fragments: Places["fragments"] = new Map();
  private readonly manual: Manual;
  private readonly starts = new Map<Page, RootContent[]>();
  /** In lower case, so that no two pages share a file on a disk that folds case. */
  private readonly taken = new Set(["top", "index"]);

  constructor(manual: Manual) {
    this.manual = manual;
  }

  add(page: Page, name: string, level: number): Section {
    const { nodes, targets } = this.manual;
    const { shown, listed } = titlePage(page);
    const position = page.tree.position && { ...page.tree.position, end: page.tree.position.start };
    const start: NodeStart = { type: "nodeStart", name, children: [{ type: "text", value: name }], position };
    // No heading's anchor has a colon.
    if (name !== "Top") setId(start, `page:${name.replaceAll(" ", "-")}`);
    const section: Section = { heading: listed, level, node: name, children: [] };
    const node: ManualNode = { name, start, section, menu: [], explicitMenu: false };
    const { description } = page.matter;
    if (description)
      node.description = [{ type: "paragraph", children: [{ type: "text", value: description }] }];
    nodes.set(name, node);
    targets.set(name, { element: start, node: name });
    this.starts.set(page, [start]);
    this.markPlaces(page, name);
    this.outline(page, section, shown);
    this.addChildren(page, node, section);
    return section;
  }

  /** The content of all pages, once their links are resolved. */
  content(): RootContent[] {
    return [...this.starts].flatMap(([page, start]) => [...start, ...page.tree.children]);
  }

  private addChildren(page: Page, node: ManualNode, section: Section): void {
    let holder = section;
    let previous: ManualNode | undefined;
    for (const child of page.children) {
      const wanted = nodeName(child);
      let name = wanted;
      for (let count = 1; this.taken.has(name.toLowerCase()); count++) name = `${wanted} ${count}`;
      this.taken.add(name.toLowerCase());
      const inner = this.add(child, name, section.level + 1);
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

  /** Makes a target of each heading and anchor, named `node#fragment`, and an index entry of each heading. */
  private markPlaces(page: Page, node: string): void {
    const fragments = new Map([["", node]]);
    const slugger = new GithubSlugger();
    this.fragments.set(page, fragments);
    const headings: [Heading, string | undefined][] = [];
    const claim = (id: string, element: Heading | Extract<Nodes, { type: "anchor" }>): void => {
      if (fragments.has(id)) return;
      fragments.set(id, `${node}#${id}`);
      this.manual.targets.set(`${node}#${id}`, { element, node });
    };
    walk(page.tree, (element) => {
      if (element.type === "heading") headings.push([element, takeOwnId(element)]);
      if (element.type !== "anchor") return;
      // A second anchor of one name must not repeat the id.
      if (fragments.has(element.name)) element.data = undefined;
      claim(element.name, element);
      element.name = `${node}#${element.name}`;
    });
    const entries = new Map<RootContent, IndexEntry>();
    for (const [heading, own] of headings) {
      const children = plainCopy(heading.children);
      const words = nameOf(
        children.map((child) => (child.type === "keyFor" ? { type: "text", value: child.command } : child)),
      );
      let id = own;
      while (!id || fragments.has(id)) id = slugger.slug(own ?? (words || "section"), own !== undefined);
      setId(heading, id);
      claim(id, heading);
      if (!words) continue;
      const element: IndexEntry = {
        type: "indexEntry",
        index: "cp",
        children: [{ type: "argument", name: "entry", children }],
        position: heading.position,
      };
      entries.set(heading, element);
      this.manual.indices.get("cp")?.entries.push({ element, node });
    }
    rewrite(page.tree, (children) =>
      children.flatMap((child) => (entries.has(child) ? [entries.get(child) as IndexEntry, child] : child)),
    );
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
export function assemble(manual: Manual, top: Page, places: Omit<Places, "fragments">): void {
  const assembler = new Assembler(manual);
  manual.sections.push(assembler.add(top, "Top", 0));
  const { fragments } = assembler;
  for (const page of fragments.keys()) resolveLinks(page, { ...places, fragments });
  manual.tree.children = assembler.content();
  for (const node of manual.nodes.values()) node.title = node.section?.heading.children ?? [];
  const { title = [], description } = manual.nodes.get("Top") as ManualNode;
  if (title.length > 0) manual.metadata.title = plainCopy(title);
  if (description) manual.metadata.documentdescription = description;
  if (top.matter.lang) manual.metadata.language = top.matter.lang;
}
