import type { Element, ElementContent } from "hast";
import { find, html, svg } from "property-information";

const VOID: ReadonlySet<string> = new Set(["br", "col", "hr", "img", "wbr"]);

const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ["math", ' xmlns="http://www.w3.org/1998/Math/MathML"'],
  ["svg", ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'],
]);

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Markup's own signs, and the characters that XML has no way to write. */
const SPECIAL = /[&<>"]|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For text, or the value of an attribute. */
export function escapeXml(value: string): string {
  return value.replace(
    SPECIAL,
    (character) => REFERENCES[character] ?? (character === "\f" ? " " : "\ufffd"),
  );
}

function attributesOf({ properties }: Element, isSvg: boolean): string {
  const attributes = new Map<string, string>();
  for (const [property, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    const { attribute, commaSeparated } = find(isSvg ? svg : html, property);
    // Only these prefixes are declared.
    if (!/^((epub|xlink|xml):)?[a-z][\w-]*$/i.test(attribute) || attribute === "xmlns") continue;
    const written = Array.isArray(value)
      ? value.join(commaSeparated ? "," : " ")
      : value === true
        ? ""
        : value;
    attributes.set(attribute, ` ${attribute}="${escapeXml(String(written))}"`);
  }
  return [...attributes.values()].join("");
}

/** Writes hast as XHTML. */
export function toXml(nodes: readonly ElementContent[], isInSvg = false): string {
  let xml = "";
  for (const node of nodes) {
    if (node.type === "text") xml += escapeXml(node.value);
    if (node.type !== "element") continue;
    const { tagName, children } = node;
    const isSvg = isInSvg || tagName === "svg";
    const start = `<${tagName}${NAMESPACES.get(tagName) ?? ""}${attributesOf(node, isSvg)}`;
    xml += VOID.has(tagName) ? `${start}/>` : `${start}>${toXml(children, isSvg)}</${tagName}>`;
  }
  return xml;
}
