import type { ElementContent, Properties } from "hast";
import type { List, ListItem, Table, TableRow } from "mdast";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { scrollable } from "./parts.js";

function markerProperties({ ordered, start, marker }: List): Properties {
  if (ordered) return { start: start === 1 ? undefined : (start ?? undefined), type: marker };
  if (marker === undefined || marker === "•") return {};
  const escaped = marker.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return { style: `list-style-type:"${escaped} "`, dataMarker: marker };
}

function list<Html>(node: List, h: Builder<Html>): Html {
  const properties = markerProperties(node);
  if (node.spread === false && !node.children.some(({ spread }) => spread)) properties.className = ["tight"];
  return h.element(node.ordered ? "ol" : "ul", h.all(node.children), properties);
}

/** An item with a check box, whose label is the item's first paragraph. */
function task({ children, checked }: ListItem, h: Builder<ElementContent[]>): ElementContent[] {
  const content = h.all(children);
  const [first] = content;
  const line = first?.type === "element" && first.tagName === "p" ? first.children : content;
  const box = h.element("input", h.nothing(), {
    type: "checkbox",
    checked: checked === true,
    disabled: true,
  });
  line.push(...h.element("label", h.join([box, h.text(" "), line.splice(0)])));
  return h.classed("li", "task", content);
}

function tableRow<Html>(row: TableRow, isHeader: boolean, { align }: Table, h: Builder<Html>): Html {
  const cells = row.children.map((cell, column) => {
    const side = align?.[column];
    const properties = side ? { className: [`align-${side}`] } : undefined;
    return h.element(isHeader && cell.children.length > 0 ? "th" : "td", h.one(cell), properties);
  });
  return h.element("tr", h.join(cells));
}

function table<Html>(node: Table, h: Builder<Html>): Html {
  const isHeader = node.children.map((row, index) => row.header ?? index === 0);
  const rows = node.children.map((row, index) => tableRow(row, isHeader[index] === true, node, h));
  const head = rows.splice(0, isHeader.includes(false) ? isHeader.indexOf(false) : rows.length);
  const columns = node.widths?.map((width) =>
    h.element("col", h.nothing(), { style: `width:${Math.round(width * 100)}%` }),
  );
  const groups = Object.entries({ colgroup: columns ?? [], thead: head, tbody: rows })
    .filter(([, members]) => members.length > 0)
    .map(([tagName, members]) => h.element(tagName, h.join(members)));
  return scrollable(["table"], h.element("table", h.join(groups)), h);
}

export const LIST_HANDLERS: BuiltInHandlers = {
  list,
  listItem: (node, h) =>
    typeof node.checked === "boolean"
      ? h.viaHast((hast) => task(node, hast))
      : h.element("li", h.all(node.children)),
  table,
};
