import { JsonError, quote } from "./error.js";
import { didYouMean } from "./suggest.js";
import type { JsonNode } from "./types.js";

const descriptions: Readonly<Record<JsonNode["type"], string>> = {
  object: "an object",
  array: "a list",
  string: "a string",
  number: "a number",
  boolean: "true or false",
  null: "null",
};

/**
 * Narrows a node to one of `types`.
 * @throws {JsonError} if it is something else.
 */
export function expectJson<Type extends JsonNode["type"]>(
  node: JsonNode,
  ...types: readonly Type[]
): JsonNode & { readonly type: Type } {
  if (types.includes(node.type as Type)) return node as JsonNode & { readonly type: Type };
  const found = node.type === "boolean" ? node.value : descriptions[node.type];
  throw new JsonError(
    `Expected ${types.map((type) => descriptions[type]).join(" or ")}, found ${found}`,
    node,
  );
}

/**
 * An object's values by name.
 * @throws {JsonError} if it is no object, repeats a name, or has one that is not in `names` (with a suggestion).
 */
export function jsonProperties<Name extends string>(
  node: JsonNode,
  names: readonly Name[],
): { [Each in Name]?: JsonNode } {
  const properties: { [Each in Name]?: JsonNode } = Object.create(null);
  for (const member of expectJson(node, "object").members) {
    const name = member.name as Name;
    if (!names.includes(name)) {
      const hint = didYouMean(name, names) || `; expected one of ${names.join(", ")}`;
      throw new JsonError(`Unknown property ${quote(name)}${hint}`, member);
    }
    if (properties[name]) throw new JsonError(`${quote(name)} is given twice`, member);
    properties[name] = member.value;
  }
  return properties;
}

export const stringOf = (node: JsonNode): string => expectJson(node, "string").value;

/** One property, whatever else the node holds or is. */
export const propertyOf = (node: JsonNode | undefined, name: string): JsonNode | undefined =>
  node?.type === "object" ? node.members.findLast((member) => member.name === name)?.value : undefined;
