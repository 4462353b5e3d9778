import type { Environment, Float, Preformatted } from "@keybook/texinfo";
import type { Heading } from "mdast";
import { floatCaption, headingNumber, quotationContent } from "../../content/wording.js";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { formerAnchors, scrollable, withPermalink } from "./parts.js";

function heading<Html>(node: Heading, h: Builder<Html>): Html {
  const { state } = h;
  const place = state.placeOf(node);
  const number = headingNumber(node, state.plan);
  const isUntitledTop = node.command === "top" && node.children.length === 0;
  const title = h.all(isUntitledTop ? (state.plan.manual.metadata.title ?? []) : node.children);
  if (node.command === "part")
    return h.element("p", h.join([formerAnchors(place, h), title]), { className: ["part"], id: place?.id });
  const content = number ? h.join([h.classed("span", "number", h.text(number)), h.text(" "), title]) : title;
  return withPermalink(`h${state.headings.of(node)}`, place, content, h);
}

function languageClasses(language: string | null | undefined): string[] {
  return language ? [`language-${language.replace(/\s+/g, "-")}`] : [];
}

function codeBlock<Html>(content: Html, className: string[], h: Builder<Html>): Html {
  return h.element("pre", h.element("code", content, className.length > 0 ? { className } : undefined));
}

function environment<Html>({ command, classes, small, children }: Environment, h: Builder<Html>): Html {
  const { state } = h;
  const outer = state.codeClasses;
  const isCode = command === "example" || command === "lisp";
  if (isCode) state.codeClasses = languageClasses(command === "lisp" ? "lisp" : classes?.[0]);
  else if (command === "display" || command === "format") state.codeClasses = undefined;
  const content = h.code(children, state.codeClasses !== undefined);
  state.codeClasses = outer;
  const className = [isCode ? "example" : command];
  if (small) className.push("small");
  for (const name of classes ?? []) className.push(`user-${name.replace(/\s+/g, "-")}`);
  return isCode && !outer ? scrollable(className, content, h) : h.element("div", content, { className });
}

function preformatted<Html>({ children }: Preformatted, h: Builder<Html>): Html {
  const content = h.all(children);
  const classes = h.state.codeClasses;
  return classes ? codeBlock(content, classes, h) : h.classed("pre", "lines", content);
}

function float<Html>(node: Float, h: Builder<Html>): Html {
  const body = h.all(node.children.filter(({ type }) => type !== "caption"));
  const caption = h.all(floatCaption(node));
  const place = h.state.placeOf(node);
  const content = [formerAnchors(place, h), body];
  if (!h.isEmpty(caption)) content.push(h.element("figcaption", caption));
  return h.element("figure", h.join(content), { id: place?.id });
}

export const BLOCK_HANDLERS: BuiltInHandlers = {
  paragraph: ({ children }, h) => h.element("p", h.all(children)),
  heading,
  environment,
  preformatted,
  code: ({ value, lang }, h) =>
    scrollable(["example"], codeBlock(h.text(value), languageClasses(lang), h), h),
  float,
  blockquote: (node, h) =>
    h.element("blockquote", h.all(quotationContent(node)), { className: node.data?.hProperties?.className }),
  line: ({ command, children }, h) => h.classed("p", command, h.code(children, false)),
  thematicBreak: (_, h) => h.element("hr", h.nothing()),
  setting({ name, value }, h) {
    h.state.settings = new Map(h.state.settings).set(name, value);
    return h.nothing();
  },
};
