import type { DefinitionLine, Environment, Preformatted } from "@keybook/texinfo";
import type { Heading, List, RootContent, Table } from "mdast";
import { argumentOf, definitionCategory, headingNumber, isMarker } from "../../content/wording.js";
import { element, raw } from "../element.js";
import { codeClassesIn, environmentAround, headingTag } from "../handlers/blocks.js";
import { breaksAfterType, listProperties, table as tableAround } from "../handlers/lists.js";
import { escapeAttribute, escapeText, serialize, startTag } from "../serialize.js";
import type { State } from "../state.js";
import { write, writeCode } from "./nodes.js";

const PERMALINK_END = '" aria-hidden="true" tabindex="-1"></a>';

/** An element that ends in a link to itself, if it has an id. */
function withPermalink(tagName: string, id: string | undefined, content: string): string {
  if (id === undefined) return `<${tagName}>${content}</${tagName}>`;
  const value = escapeAttribute(id);
  return `<${tagName} id="${value}">${content}<a class="permalink" href="#${value}${PERMALINK_END}</${tagName}>`;
}

export function heading(node: Heading, state: State): string | undefined {
  if (node.command === "part" || node.command === "top") return undefined;
  const number = headingNumber(node, state.plan.words);
  const content =
    (number && `<span class="number">${escapeText(number)}</span> `) + write(node.children, state);
  return withPermalink(headingTag(node, state), state.idOf(node), content);
}

export function environment(node: Environment, state: State): string {
  const outer = state.codeClasses;
  state.codeClasses = codeClassesIn(node, outer);
  const content = writeCode(node.children, state, state.codeClasses !== undefined);
  state.codeClasses = outer;
  const isUsual = node.command === "example" && !outer && !node.small && !node.classes;
  const start = isUsual ? '<div class="example" tabindex="0">' : startTag(environmentAround(node, [], outer));
  return `${start}${content}</div>`;
}

export function preformatted({ children }: Preformatted, state: State): string {
  const content = write(children, state);
  const classes = state.codeClasses;
  if (!classes) return `<pre class="lines">${content}</pre>`;
  const start =
    classes.length > 0 ? `<pre><code class="${escapeAttribute(classes.join(" "))}">` : "<pre><code>";
  return `${start}${content}</code></pre>`;
}

export function list(node: List, state: State): string {
  const tagName = node.ordered ? "ol" : "ul";
  return `${startTag(element(tagName, [], listProperties(node)))}${write(node.children, state)}</${tagName}>`;
}

export function table(node: Table, state: State): string {
  return serialize([tableAround(node, (cell) => [raw(write([cell], state))])]);
}

function signature(line: DefinitionLine, state: State): string {
  let html = `<strong>${writeCode(argumentOf(line, "name") ?? [], state)}</strong>`;
  const type = argumentOf(line, "type");
  if (type) {
    html = `<span class="type">${writeCode(type, state)}</span>${breaksAfterType(line, state) ? "<br>" : " "}${html}`;
  }
  const parameters = argumentOf(line, "arguments");
  if (!parameters) return html;
  const content = writeCode(parameters, state);
  return html + (line.command.startsWith("deftype") ? ` <span>${content}</span>` : ` <var>${content}</var>`);
}

const AFTER_CATEGORY = '<span class="colon">:</span></span> <span class="signature">';

function definitionLine(line: DefinitionLine, leading: string, state: State): string {
  const entry = line.children.find(({ type }) => type === "indexEntry");
  const id = entry && state.idOf(entry);
  const written = signature(line, state);
  const category = write(definitionCategory(line, state.plan.words), state);
  return withPermalink(
    "dt",
    id,
    `${leading}<span class="category">${category}${AFTER_CATEGORY}${written}</span>`,
  );
}

export function termsAndDescriptions(children: readonly RootContent[], state: State): string {
  let html = "";
  let start = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RootContent;
    const { type } = child;
    if (type !== "term" && type !== "definitionLine") continue;
    let end = index;
    while (end > start && isMarker(children[end - 1] as RootContent)) end--;
    const leading = write(children, state, end, index);
    if (end > start) html += `<dd>${write(children, state, start, end)}</dd>`;
    html +=
      type === "term"
        ? `<dt>${leading}${write(child.children, state)}</dt>`
        : definitionLine(child, leading, state);
    start = index + 1;
  }
  return children.length > 0 ? `${html}<dd>${write(children, state, start)}</dd>` : "";
}
