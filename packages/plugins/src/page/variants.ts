// A page holds each key once for every notation in which it differs, and the stylesheet shows one of them. So the
// right one is there in the first paint, and the HTML that React or Vue hydrates is the same for every visitor.
import { element, type Shown, showMarkup, textOfHtml, walk } from "@keybook/markup/internal";
import type { Element, ElementContent, Properties } from "hast";
import type { Nodes, Root } from "mdast";
import type { Views } from "./views.js";

/** What one piece of key markup becomes for all visitors. */
export interface Rendered {
  shown: Shown;
  /** Its text in the first notation. */
  text: string;
  /** Whether it differs between the notations. */
  varies: boolean;
}

/** Some content, as one notation has it. */
interface Variant {
  notation: string;
  content: ElementContent[];
}

/** Drops what only Keybook's own sites use, and takes a class name that no theme has. */
function plain(node: ElementContent): ElementContent {
  if (node.type !== "element") return node;
  const { role, ariaLabel, className } = node.properties;
  const properties = className ? { className: ["keybook-keys"] } : role ? { role, ariaLabel } : {};
  return element(node.tagName, node.children.map(plain), properties);
}

/** The same, but with its text drawn by the stylesheet, so that it stays out of anchors and tables of contents. */
function drawn(node: ElementContent): ElementContent {
  if (node.type === "element") return { ...node, children: node.children.map(drawn) };
  return element("span", [], { dataKeybookText: textOfHtml(node) });
}

function merged(variants: readonly Variant[], isInHeading: boolean): ElementContent[] {
  const groups = new Map<string, { notations: string[]; content: ElementContent[] }>();
  for (const { notation, content } of variants) {
    const id = content.map(textOfHtml).join("");
    const group = groups.get(id) ?? { notations: [], content: content.map(plain) };
    groups.set(id, { ...group, notations: [...group.notations, notation] });
  }
  const all = [...groups.values()];
  if (all.length === 1) return all[0]?.content ?? [];
  const spans = all.map(({ notations, content }, index): Element => {
    const hidden: Properties = index > 0 ? { hidden: true, dataPagefindIgnore: "" } : {};
    const children = index > 0 && isInHeading ? content.map(drawn) : content;
    return element("span", children, { dataKeybookFor: notations.join(" "), ...hidden });
  });
  return [element("span", spans, { className: ["keybook-variants"] })];
}

const varies = ([first]: readonly ElementContent[]): boolean =>
  first?.type === "element" && String(first.properties.className) === "keybook-variants";

const NO_KEY: ElementContent[] = [{ type: "text", value: "—" }];

/** One table for all notations. A command that has keys on only one platform has a dash on the other. */
function mergedRows(
  tables: readonly { notation: string; rows: ElementContent[][][] }[],
): ElementContent[][][] {
  const rows = new Map<string, Map<string, ElementContent[][]>>();
  for (const { notation, rows: own } of tables) {
    for (const [index, cells] of own.entries()) {
      let id = index === 0 ? "" : cells.slice(1).flat().map(textOfHtml).join("\n").trim();
      while (rows.get(id)?.has(notation)) id += "\n";
      rows.set(id, (rows.get(id) ?? new Map()).set(notation, cells));
    }
  }
  const width = Math.max(...tables.map(({ rows: [head] }) => head?.length ?? 0));
  return [...rows.values()].map((byNotation, row) =>
    Array.from({ length: width }, (_, column) => {
      const any = [...byNotation.values()].find((cells) => cells[column])?.[column] ?? [];
      const absent = column === 0 && row > 0 ? NO_KEY : any;
      const variants = tables.map(({ notation }) => ({
        notation,
        content: byNotation.get(notation)?.[column] ?? absent,
      }));
      return merged(variants, false);
    }),
  );
}

function render(all: readonly { notation: string; shown: Shown }[], isInHeading: boolean): Rendered {
  if (all.some(({ shown }) => shown.type === "table")) {
    const rows = mergedRows(
      all.map(({ notation, shown }) => ({ notation, rows: shown.type === "table" ? shown.rows : [] })),
    );
    return { shown: { type: "table", rows }, text: "", varies: rows.flat().some(varies) };
  }
  const variants = all.map(({ notation, shown }) => ({
    notation,
    content: shown.type === "phrase" ? [shown.content] : [],
  }));
  const [content] = merged(variants, isInHeading);
  if (!content) return { shown: { type: "nothing" }, text: "", varies: false };
  return {
    shown: { type: "phrase", content },
    text: variants[0]?.content.map(textOfHtml).join("") ?? "",
    varies: varies([content]),
  };
}

/** What each piece of key markup in a page becomes, in source order. */
export function renderKeys(tree: Root, { all }: Views): Map<Nodes, Rendered> {
  const byView = all.map((view) => ({ notation: view.notation, nodes: showMarkup(tree, view) }));
  const inHeadings = new Set<Nodes>();
  walk(tree, (node) => {
    if (node.type === "heading") walk(node, (inner) => void inHeadings.add(inner));
  });
  return new Map(
    [...(byView[0]?.nodes.keys() ?? [])].map((node) => {
      const shown = byView.map(({ notation, nodes }) => ({
        notation,
        shown: nodes.get(node) ?? ({ type: "nothing" } as const),
      }));
      return [node, render(shown, inHeadings.has(node))];
    }),
  );
}
