import type { JsonMember, JsonNode } from "@keybook/keymap/json";

/** JSON, TOML and YAML are all read to the JSON parser's tree, which knows where each value stands. */
export type Data = JsonNode;

export const membersOf = (node: Data | undefined): readonly JsonMember[] =>
  node?.type === "object" ? node.members : [];

/** The items of a list; any other value is a list of one. */
export const itemsOf = (node: Data | undefined): readonly Data[] =>
  node?.type === "array" ? node.items : node ? [node] : [];

export const propertyOf = (node: Data | undefined, name: string): Data | undefined =>
  membersOf(node).findLast((member) => member.name === name)?.value;

export const textOf = (node: Data | undefined): string | undefined =>
  node?.type === "string" ? node.value : undefined;

export const textAt = (node: Data | undefined, name: string): string | undefined =>
  textOf(propertyOf(node, name));

/** The value at a path such as `a.b` or `a.0`. A name may have dots of its own. */
export function partOf(node: Data, path: string): Data | undefined {
  const children =
    node.type === "array" ? node.items.map((value, index) => ({ name: `${index}`, value })) : membersOf(node);
  for (const { name, value } of children) {
    const found =
      path === name ? value : path.startsWith(`${name}.`) && partOf(value, path.slice(name.length + 1));
    if (found) return found;
  }
  return undefined;
}
