import type { Manual, ManualNode, MenuEntry } from "@keybook/texinfo";
import type { RootContent } from "mdast";
import { text } from "../content/wording.js";

/** The entry that lists a manual in the directory of manuals, under `name`. */
function directoryEntry({ metadata }: Manual, name: string): MenuEntry {
  const [first] = metadata.documentdescription ?? [];
  const description = (first?.type === "paragraph" ? first.children : metadata.title) ?? [];
  return {
    type: "menuEntry",
    node: "",
    manual: name,
    separators: { start: "* ", afterLabel: ": ", afterNode: ".   " },
    children: [
      { type: "argument", name: "label", children: [text(name)] },
      { type: "argument", name: "description", children: description },
    ],
  };
}

/**
 * A manual from Markdown, with what an Info reader expects and Markdown has no way to write: a directory entry,
 * and an index, which lists the headings. The manual that is given stays as it is.
 */
export function withInfoParts(manual: Manual, name: string, indexTitle: string): Manual {
  const metadata = { ...manual.metadata };
  metadata.directory ??= [{ type: "entries", children: [directoryEntry(manual, name)] }];
  const top = manual.nodes.get("Top");
  if (!top || !manual.indices.get("cp")?.entries.length) return { ...manual, metadata };
  // A reader looks for the index among the nodes that have this word in their names.
  let indexName = "Index";
  for (let count = 1; manual.targets.has(indexName); count++) indexName = `Index ${count}`;
  const start = { type: "nodeStart" as const, name: indexName, children: [] };
  const last = manual.nodes.get(top.menu.at(-1)?.node ?? "Top") ?? top;
  const index: ManualNode = {
    name: indexName,
    start,
    previous: { node: last.name },
    up: { node: "Top" },
    menu: [],
    explicitMenu: false,
  };
  const nodes = new Map(manual.nodes)
    .set(indexName, index)
    .set(last.name, { ...last, next: { node: indexName } });
  nodes.set("Top", { ...(nodes.get("Top") ?? top), menu: [...top.menu, { node: indexName }] });
  const content: RootContent[] = [
    start,
    { type: "heading", depth: 1, children: [text(indexTitle)] },
    { type: "placeholder", command: "printindex", value: "cp" },
  ];
  return {
    ...manual,
    metadata,
    nodes,
    tree: { type: "root", children: [...manual.tree.children, ...content] },
  };
}
