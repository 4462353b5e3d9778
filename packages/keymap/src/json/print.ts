/** JSON whose members keep their order and may repeat, which a JavaScript object cannot promise. */
export type Printable = string | readonly PrintableMember[];

export type PrintableMember = readonly [name: string, value: Printable];

/** A value on one line. */
export function inline(value: unknown): string {
  const json: unknown = JSON.parse(JSON.stringify(value) ?? "null");
  if (Array.isArray(json)) return `[${json.map(inline).join(", ")}]`;
  if (typeof json !== "object" || !json) return JSON.stringify(json);
  const members = Object.entries(json).map(([name, each]) => `${JSON.stringify(name)}: ${inline(each)}`);
  return members.length ? `{ ${members.join(", ")} }` : "{}";
}

/** Members one to a line. A string is JSON text already. */
export function print(value: Printable, indent = ""): string {
  if (typeof value === "string") return value;
  const inner = `${indent}  `;
  const lines = value.map(([name, each]) => `${inner}${JSON.stringify(name)}: ${print(each, inner)}`);
  return lines.length ? `{\n${lines.join(",\n")}\n${indent}}` : "{}";
}
