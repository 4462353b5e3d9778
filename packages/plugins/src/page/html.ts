import { textOfHtml } from "@keybook/markup/internal";
import type { ElementContent } from "hast";

/**
 * What HTML, Markdown or a host's additions to it would act on: templates in braces, mathematics, smart punctuation,
 * emoji, `++keys++`. As character references, these are text to them all.
 */
const SPECIAL = /[<>&"'`*_[\]{}|\\$~^]|([-+=.:])(?=\1)|:(?=\w)/g;

const NAMED: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

export const escaped = (text: string): string =>
  text.replace(/\s+/g, " ").replace(SPECIAL, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);

const attributeName = (property: string): string =>
  property === "className" ? "class" : property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Writes HTML on one line, so that it can stand anywhere in Markdown, a table's cell included. */
export function toHtml(node: ElementContent): string {
  if (node.type !== "element") return escaped(textOfHtml(node));
  const attributes = Object.entries(node.properties).map(([name, value]) =>
    value === true ? ` ${attributeName(name)}` : ` ${attributeName(name)}="${escaped(String(value))}"`,
  );
  return `<${node.tagName}${attributes.join("")}>${node.children.map(toHtml).join("")}</${node.tagName}>`;
}

/** The same with no attributes and no `<kbd>` inside another, for a host that has no stylesheet of ours. */
export function toPlainHtml(node: ElementContent): string {
  if (node.type !== "element") return toHtml(node);
  const isCap = (child: ElementContent): boolean => child.type === "element" && child.tagName === "kbd";
  if (node.tagName === "kbd" && node.children.some(isCap)) {
    return node.children
      .map((child) =>
        child.type === "text"
          ? escaped(child.value).replace(/\S.*\S|[^\s,;/]/, "<code>$&</code>")
          : toPlainHtml(child),
      )
      .join("");
  }
  const text = textOfHtml(node);
  if (node.tagName === "code" && /^[^`|\s{}]+$/.test(text)) return `\`${text}\``;
  const content = node.children.map(toPlainHtml).join("");
  return node.tagName === "span" ? content : `<${node.tagName}>${content}</${node.tagName}>`;
}
