import type { Html, Nodes, Text } from "mdast";
import type { Point } from "unist";

/** Something wrong between the braces. */
export interface Fault {
  place: Point;
  severity: "error" | "warning";
  rule: string;
  message: string;
}

/** What a node remembers of its source, in `data.keyMarkup`. */
export interface Written {
  /** The markup, with its command and braces. */
  source?: string;
  /** The tags and text of `<kbd>`. */
  html?: (Html | Text)[];
  faults?: Fault[];
}

export function writtenOf(node: Nodes): Written {
  return (node.data as { keyMarkup?: Written } | undefined)?.keyMarkup ?? {};
}

export function remember(node: Nodes, written: Written): void {
  node.data = Object.assign(node.data ?? {}, { keyMarkup: { ...writtenOf(node), ...written } });
}
