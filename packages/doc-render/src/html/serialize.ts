import type { Element, RootContent } from "hast";
import type { HtmlOptions } from "./options.js";

export type Serializer = (nodes: RootContent[]) => string;

const VOID: ReadonlySet<string> = new Set(["br", "col", "hr", "img", "input", "link", "meta", "wbr"]);

const SPECIAL_IN_ATTRIBUTE = /["&'`\0]/;

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  '"': "&quot;",
  "'": "&#x27;",
  "`": "&#x60;",
  "\0": "&#x0;",
};

function reference(character: string): string {
  return REFERENCES[character] ?? character;
}

export function escapeText(value: string): string {
  return value.includes("<") || value.includes("&") ? value.replace(/[<&]/g, reference) : value;
}

/** For the value of an attribute in double quotes. */
export function escapeAttribute(value: string): string {
  return SPECIAL_IN_ATTRIBUTE.test(value) ? value.replace(/["&'`\0]/g, reference) : value;
}

function attributeName(property: string): string {
  if (property === "className") return "class";
  if (property.startsWith("data")) return property.replace(/[A-Z]/g, "-$&").toLowerCase();
  return (property.startsWith("aria") ? `aria-${property.slice(4)}` : property).toLowerCase();
}

export function startTag({ tagName, properties }: Element): string {
  let result = `<${tagName}`;
  for (const property in properties) {
    const value = properties[property];
    if (value === undefined || value === null || value === false) continue;
    if (value === true) result += ` ${attributeName(property)}`;
    else {
      const written = typeof value !== "object" ? value : value.length === 1 ? value[0] : value.join(" ");
      result += ` ${attributeName(property)}="${escapeAttribute(String(written))}"`;
    }
  }
  return `${result}>`;
}

/** Writes what our own handlers make, just as hast-util-to-html does, in a fraction of its time. */
export function serialize(nodes: RootContent[]): string {
  let result = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent;
    if (node.type === "raw") result += node.value;
    else if (node.type === "text") result += escapeText(node.value);
    else if (node.type === "element") {
      const { tagName, children } = node;
      result += startTag(node);
      if (children.length > 0 || !VOID.has(tagName)) result += `${serialize(children)}</${tagName}>`;
    }
  }
  return result;
}

/** Users' handlers may make any hast at all, such as SVG or scripts, which takes the general serializer. */
export async function loadSerializer({ handlers }: HtmlOptions): Promise<Serializer> {
  if (!handlers) return serialize;
  const { toHtml } = await import("hast-util-to-html");
  return (nodes) =>
    toHtml(nodes, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
}
