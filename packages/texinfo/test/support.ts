import { parseTexinfo, type TexinfoOptions } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import { expect } from "vitest";

/** A tree on one line: `name(children)`, `name="value"` or `"text"`. */
export function sketch(node: Nodes): string {
  if (node.type === "text") return JSON.stringify(node.value);
  const name = node.type === "argument" ? node.name : ("command" in node && node.command) || node.type;
  if ("value" in node) return `${name}=${JSON.stringify(node.value)}`;
  return "children" in node ? `${name}(${node.children.map(sketch).join(" ")})` : name;
}

/** The sketch of a source that must be free of faults. */
export function parsed(source: string, options?: TexinfoOptions): string {
  const { tree, diagnostics } = parseTexinfo(source, options);
  expect(diagnostics).toEqual([]);
  return tree.children.map(sketch).join(" ");
}

export function descendants(node: Nodes): Nodes[] {
  return "children" in node ? [node, ...node.children.flatMap(descendants)] : [node];
}

export function findAll<Type extends Nodes["type"]>(
  tree: Nodes,
  type: Type,
): Extract<Nodes, { type: Type }>[] {
  return descendants(tree).filter((node): node is Extract<Nodes, { type: Type }> => node.type === type);
}

/** Each diagnostic as `line:column severity rule`. */
export function faults(source: string, options?: TexinfoOptions): string[] {
  const { diagnostics } = parseTexinfo(source, options);
  return diagnostics.map(({ line, column, severity, rule }) => `${line}:${column} ${severity} ${rule}`);
}

export function macro(signature: string, body: string, kind = "macro"): string {
  return `@${kind} ${signature}\n${body}\n@end ${kind}\n`;
}

export function withFiles(files: Record<string, string>): TexinfoOptions {
  return { readFile: (path) => new Map(Object.entries(files)).get(path) };
}
