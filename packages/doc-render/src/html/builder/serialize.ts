import { remembering } from "@keybook/markup/internal";
import type { Properties, RootContent } from "hast";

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

/** The attribute that a property of hast stands for: `ariaLabel` is `aria-label`. */
function attributeName(property: string): string {
  if (property === "className") return "class";
  if (property.startsWith("data")) return property.replace(/[A-Z]/g, "-$&").toLowerCase();
  return (property.startsWith("aria") ? `aria-${property.slice(4)}` : property).toLowerCase();
}

// A page is a chain of the pieces that were added up, and each piece costs time when the page is written. So tags
// and the starts of attributes are made once, as one piece each. `join` copies its parts where `+` would link them.

const attributeStart = remembering((property: string) => [" ", attributeName(property), '="'].join(""));

const tagsOf = remembering((tagName: string) => ({
  opening: ["<", tagName].join(""),
  start: ["<", tagName, ">"].join(""),
  end: ["</", tagName, ">"].join(""),
  isVoid: VOID.has(tagName),
  withClass: remembering((name: string) => ["<", tagName, ' class="', escapeAttribute(name), '">'].join("")),
}));

function writeAttributes(properties: Properties): string {
  let result = "";
  for (const property in properties) {
    const value = properties[property];
    if (value === undefined || value === null || value === false) continue;
    if (value === true) result += ` ${attributeName(property)}`;
    else {
      const written = typeof value !== "object" ? value : value.length === 1 ? value[0] : value.join(" ");
      result += `${attributeStart(property)}${escapeAttribute(String(written))}"`;
    }
  }
  return result;
}

/** An element around `content`, which is markup. */
export function writeElement(tagName: string, content: string, properties?: Properties): string {
  const tags = tagsOf(tagName);
  const start = properties ? `${tags.opening}${writeAttributes(properties)}>` : tags.start;
  return content || !tags.isVoid ? start + content + tags.end : start;
}

/** `writeElement`, for an element that has one class and an end tag. */
export function writeClassed(tagName: string, name: string, content: string): string {
  const tags = tagsOf(tagName);
  return tags.withClass(name) + content + tags.end;
}

/** Writes what our own handlers make, just as hast-util-to-html does, in a fraction of its time. */
export function serialize(nodes: RootContent[]): string {
  let result = "";
  for (const node of nodes) {
    if (node.type === "raw") result += node.value;
    else if (node.type === "text") result += escapeText(node.value);
    else if (node.type === "element")
      result += writeElement(node.tagName, serialize(node.children), node.properties);
  }
  return result;
}

/** Users' handlers may make any hast at all, such as SVG or scripts, which takes the general serializer. */
export async function loadGeneralSerializer(): Promise<Serializer> {
  const { toHtml } = await import("hast-util-to-html");
  return (nodes) =>
    toHtml(nodes, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
}
