import type { Environment, Float, Preformatted } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import type { Code, Heading } from "mdast";
import { floatCaption, headingNumber, quotationContent } from "../../content/wording.js";
import { isBareHeading } from "../../plan/ids.js";
import { firstHeading } from "../../plan/survey.js";
import { classed, element, scrollable, text } from "../element.js";
import type { BuiltInHandlers, State } from "../state.js";

/** A link to the heading or definition that it stands in. The stylesheet gives it its sign. */
export function permalink(id: string | undefined): Element[] {
  if (id === undefined) return [];
  return [element("a", [], { className: ["permalink"], href: `#${id}`, ariaHidden: "true", tabIndex: -1 })];
}

export function headingTag(node: Heading, state: State): string {
  const mayBeTitle = !node.command || node === firstHeading(state.unit);
  return state.headingTag(Math.max(mayBeTitle ? 1 : 2, node.depth - state.headingShift), isBareHeading(node));
}

function heading(node: Heading, state: State): Element {
  const id = state.idOf(node);
  const number = headingNumber(node, state.plan.words);
  const isUntitledTop = node.command === "top" && node.children.length === 0;
  const content = state.all(isUntitledTop ? (state.manual.metadata.title ?? []) : node.children);
  if (node.command === "part") return element("p", content, { className: ["part"], id });
  if (number) content.unshift(classed("span", "number", [text(number)]), text(" "));
  return element(headingTag(node, state), [...content, ...permalink(id)], { id });
}

function languageClasses(language: string | null | undefined): string[] {
  return language ? [`language-${language.replace(/\s+/g, "-")}`] : [];
}

function codeBlock(content: ElementContent[], classes: string[]): Element {
  return element("pre", [element("code", content, classes.length > 0 ? { className: classes } : {})]);
}

/** What `State.codeClasses` is within an environment. */
export function codeClassesIn(
  { command, classes }: Environment,
  outer: string[] | undefined,
): string[] | undefined {
  if (command === "example" || command === "lisp")
    return languageClasses(command === "lisp" ? "lisp" : classes?.[0]);
  return command === "display" || command === "format" ? undefined : outer;
}

export function environmentAround(
  { command, classes, small }: Environment,
  content: ElementContent[],
  outer: string[] | undefined,
): Element {
  const isCode = command === "example" || command === "lisp";
  const className = [isCode ? "example" : command];
  if (small) className.push("small");
  for (const name of classes ?? []) className.push(`user-${name.replace(/\s+/g, "-")}`);
  return isCode && !outer ? scrollable(className, content) : element("div", content, { className });
}

function environment(node: Environment, state: State): Element {
  const outer = state.codeClasses;
  state.codeClasses = codeClassesIn(node, outer);
  const content = state.code(node.children, state.codeClasses !== undefined);
  state.codeClasses = outer;
  return environmentAround(node, content, outer);
}

function preformatted({ children }: Preformatted, state: State): Element {
  const content = state.all(children);
  return state.codeClasses ? codeBlock(content, state.codeClasses) : classed("pre", "lines", content);
}

function code({ value, lang }: Code): Element {
  return scrollable(["example"], [codeBlock([text(value)], languageClasses(lang))]);
}

function float(node: Float, state: State): Element {
  const content = state.all(node.children.filter(({ type }) => type !== "caption"));
  const caption = state.all(floatCaption(node));
  if (caption.length > 0) content.push(element("figcaption", caption));
  return element("figure", content, { id: state.idOf(node) });
}

export const BLOCK_HANDLERS: BuiltInHandlers = {
  paragraph: ({ children }, state) => element("p", state.all(children)),
  heading,
  environment,
  preformatted,
  code,
  float,
  blockquote: (node, state) =>
    element("blockquote", state.all(quotationContent(node)), {
      className: node.data?.hProperties?.className,
    }),
  line: ({ command, children }, state) => classed("p", command, state.code(children, false)),
  thematicBreak: () => element("hr", []),
  setting({ name, value }, state) {
    state.settings = new Map(state.settings).set(name, value);
    return undefined;
  },
};
