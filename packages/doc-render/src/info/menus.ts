import type { Address, FlowContent, ManualNode, Menu, MenuEntry, Section } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { argumentOf, nodeTitle, text } from "../content/wording.js";
import { keptLines } from "../layout/handlers/blocks.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import type { Context } from "./context.js";
import { ENDS_NAME, quoted } from "./names.js";

/** As shares of the width: where a node's description starts in a menu, and where it must end. */
const DESCRIPTION = { start: 0.45, end: 1.1 };

export function beginMenu({ sheet }: Layout): void {
  sheet.endLine();
  sheet.put("* Menu:");
  sheet.blankLine();
}

/** Ends an entry that has no description of its own with that of its node, if it has one. */
function describe({ node, manual }: Address, layout: Layout): void {
  const { sheet, frame, plan } = layout;
  const description: FlowContent[] | undefined =
    manual === undefined ? plan.manual.nodes.get(node)?.description : undefined;
  // A description may hold a menu that lists its own node.
  if (description?.length && !layout.font.isCopy) {
    const indent = Math.floor(frame.width * DESCRIPTION.start) - 1;
    const width = Math.floor(frame.width * DESCRIPTION.end);
    if (sheet.column >= indent) sheet.put("  ");
    layout.within({ indent, width, mode: "filled" }, () => layout.flow(description), { isCopy: true });
  }
  sheet.endLine();
}

function menuEntry(entry: MenuEntry, layout: Layout, { names }: Context): void {
  const { sheet } = layout;
  const [label, description] = [argumentOf(entry, "label"), argumentOf(entry, "description")];
  const usual = { start: "* ", afterLabel: ": ", afterNode: label ? ". " : ":: " };
  const { start, afterLabel, afterNode } = entry.separators ?? usual;
  sheet.put(start);
  if (label) sheet.put(quoted(layout.textOf(label), ENDS_NAME.alone) + afterLabel.replace(/\n.*/s, " "));
  sheet.put(names.of(entry, label ? /[,\t]|\.\s/ : ENDS_NAME.alone, argumentOf(entry, "node")));
  if (description) {
    const code: PhrasingContent = { type: "raw", format: "info", value: afterNode };
    layout.within({ indent: 0 }, () => keptLines([code, ...description], layout));
  } else {
    sheet.put(afterNode.trimEnd());
    describe(entry, layout);
  }
}

function menu({ children, detailed }: Menu, layout: Layout, { hasHeaders }: Context): void {
  if (!hasHeaders) return;
  if (!detailed) beginMenu(layout);
  layout.within({ mode: "kept" }, () => layout.flow(children));
}

function addEntry(address: Address, layout: Layout, { names }: Context): void {
  layout.sheet.put(`* ${names.of(address, ENDS_NAME.alone)}::`);
  describe(address, layout);
}

function addComment(comment: readonly PhrasingContent[], layout: Layout): void {
  layout.sheet.blankLine();
  layout.sheet.put(layout.textOf(comment));
  layout.sheet.blankLine();
}

/** The titles that divide the Top node's menu, by the node that each stands before. */
function divisions(sections: readonly Section[]): Map<string | undefined, PhrasingContent[]> {
  const parts = sections.filter(({ heading }) => heading.command === "part");
  const titles = new Map(parts.map(({ heading, children }) => [children[0]?.node, heading.children]));
  const chapters = sections.flatMap((section) => (parts.includes(section) ? section.children : [section]));
  const appendix = chapters.find(({ heading }) => heading.command === "appendix");
  if (appendix && !titles.has(appendix.node)) titles.set(appendix.node, [text("Appendices")]);
  return titles;
}

/** The nodes that start the sections directly beneath one. */
function nodesBeneath({ children }: Section, layout: Layout): ManualNode[] {
  return children.flatMap((section) => {
    if (section.heading.command === "part") return nodesBeneath(section, layout);
    const node = layout.plan.manual.nodes.get(section.node ?? "");
    return node?.section === section ? [node] : [];
  });
}

/** Lists the subsections of each of these nodes under its title, depth first. */
function addDetails(nodes: readonly ManualNode[], layout: Layout, context: Context): void {
  for (const parent of nodes) {
    const lower = parent.section ? nodesBeneath(parent.section, layout) : [];
    if (lower.length > 0) addComment(nodeTitle(parent, layout.plan), layout);
    for (const { name } of lower) addEntry({ node: name }, layout, context);
    addDetails(lower, layout, context);
  }
}

/** Adds the menu of a node whose source has none. That of Top also lists all the lower nodes. */
export function addImpliedMenu(node: ManualNode, layout: Layout, context: Context): void {
  if (node.explicitMenu || node.menu.length === 0 || !context.hasHeaders) return;
  const isTop = node.name === "Top";
  const titles = divisions(isTop ? (node.section?.children ?? []) : []);
  layout.sheet.blankLine();
  beginMenu(layout);
  for (const address of node.menu) {
    const title = titles.get(address.node);
    if (title) addComment(title, layout);
    addEntry(address, layout, context);
  }
  const chapters = isTop && node.section ? nodesBeneath(node.section, layout) : [];
  if (!chapters.some(({ section }) => section && nodesBeneath(section, layout).length > 0)) return;
  layout.sheet.blankLine();
  layout.sheet.put(` ${layout.look.punctuate("--- The Detailed Node Listing ---")}`);
  addDetails(chapters, layout, context);
}

export function menuHandlers(context: Context): Handlers {
  return {
    menu: (node, layout) => menu(node, layout, context),
    menuEntry: (node, layout) => menuEntry(node, layout, context),
  };
}
