/** JSON whose members keep their order and may repeat, which a JavaScript object cannot promise. */
export type Printable = string | readonly PrintableMember[];

export interface Commented {
  /** Comments on the lines above. */
  before?: string[];
  /** Comments after it. */
  after?: string[];
}

export interface PrintableMember extends Commented {
  name: string;
  /** A string is JSON text already. */
  readonly value: Printable;
}

/** A value on one line. */
export function inline(value: unknown): string {
  const json: unknown = JSON.parse(JSON.stringify(value) ?? "null");
  if (Array.isArray(json)) return `[${json.map(inline).join(", ")}]`;
  if (typeof json !== "object" || !json) return JSON.stringify(json);
  const members = Object.entries(json).map(([name, each]) => `${JSON.stringify(name)}: ${inline(each)}`);
  return members.length ? `{ ${members.join(", ")} }` : "{}";
}

function block(value: Printable, indent: string): string {
  if (typeof value === "string") return value;
  const inner = `${indent}  `;
  let lines = "";
  value.forEach(({ name, value: each, before, after }, index) => {
    if (before) for (const comment of before) lines += `${inner}${comment}\n`;
    lines += `${inner}${JSON.stringify(name)}: ${block(each, inner)}${index < value.length - 1 ? "," : ""}`;
    lines += after?.length ? ` ${after.join(`\n${inner}`)}\n` : "\n";
  });
  return lines ? `{\n${lines}${indent}}` : "{}";
}

/** A whole file, with members one to a line. */
export const print = (root: Printable, { before = [], after = [] }: Commented = {}): string =>
  [...before, block(root, ""), ...after, ""].join("\n");
