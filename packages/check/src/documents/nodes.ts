import type { Heading, ListItem, PhrasingContent, RootContent, Table, TableRow } from "mdast";

// The few kinds of block that a reader has to make. They need no positions.

export const paragraph = (children: PhrasingContent[]): RootContent => ({ type: "paragraph", children });

export const heading = (depth: number, children: PhrasingContent[]): Heading => ({
  type: "heading",
  depth: Math.min(Math.max(depth, 1), 6) as Heading["depth"],
  children,
});

export const table = (rows: readonly PhrasingContent[][][], hasHeader: boolean): Table => ({
  type: "table",
  children: rows.map(
    (cells, index): TableRow => ({
      type: "tableRow",
      header: hasHeader && index === 0,
      children: cells.map((children) => ({ type: "tableCell", children })),
    }),
  ),
});

/** Adds an item to the list that `blocks` ends in, or to a new one. */
export function addItem(blocks: RootContent[], content: RootContent[]): void {
  const item: ListItem = { type: "listItem", children: content as ListItem["children"] };
  const last = blocks.at(-1);
  if (last?.type === "list") last.children.push(item);
  else blocks.push({ type: "list", children: [item] });
}

/** Like `addItem`, for a term and what describes it. */
export function addEntry(blocks: RootContent[], term: PhrasingContent[], content: RootContent[]): void {
  const children = [{ type: "term" as const, children: term }, ...(content as ListItem["children"])];
  const last = blocks.at(-1);
  if (last?.type === "descriptionList") last.children.push({ type: "descriptionItem", children });
  else blocks.push({ type: "descriptionList", children: [{ type: "descriptionItem", children }] });
}
