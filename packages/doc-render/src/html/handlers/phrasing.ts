import type { Abbreviation, Glyph, Kbd, Key, Style } from "@keybook/texinfo";
import { plainText } from "../../content/plain-text.js";
import { isCodeStyle, smarten } from "../../content/punctuation.js";
import { argumentOf } from "../../content/wording.js";
import type { Formula } from "../../plan/survey.js";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { scrollable } from "./parts.js";
import { isQuotedStyle, STYLES } from "./style-tags.js";

function style<Html>({ command, children }: Style, h: Builder<Html>): Html {
  const isCode = isCodeStyle(command);
  const content = isCode || command === "r" ? h.code(children, isCode) : h.all(children);
  const tag = STYLES.get(command);
  if (!tag) return content;
  const marked = tag.className ? h.classed(tag.name, tag.className, content) : h.element(tag.name, content);
  return isQuotedStyle(command) ? h.join([h.text("‘"), marked, h.text("’")]) : marked;
}

function glyph<Html>({ command, value }: Glyph, h: Builder<Html>): Html {
  if (command === "/") return h.element("wbr", h.nothing());
  if (command !== "-") return h.text(value);
  // A soft hyphen in code would be copied with it, unseen, and a break there would look like part of the name.
  return h.state.smart && !h.state.codeClasses ? h.text("\u00ad") : h.nothing();
}

function abbreviation<Html>(node: Abbreviation, h: Builder<Html>): Html {
  const short = h.all(argumentOf(node, "text") ?? []);
  const meaning = argumentOf(node, "meaning");
  if (!meaning) return h.element("abbr", short);
  const title = plainText(meaning, h.state.renderer);
  return h.join([h.element("abbr", short, { title }), h.text(" ("), h.all(meaning), h.text(")")]);
}

function formula<Html>(node: Formula, h: Builder<Html>): Html {
  const mathMl = h.state.renderer.mathMl.get(node);
  const typeset = mathMl && h.viaHast(() => [mathMl]);
  if (node.type === "inlineMath") return h.classed("span", "math", typeset ?? h.text(node.value));
  return scrollable(["math"], typeset ?? h.element("pre", h.text(node.value)), h);
}

function keys<Html>(node: Kbd | Key, h: Builder<Html>): Html {
  const { speller } = h.state.renderer;
  const make = (): Html => h.viaHast((hast) => [speller.toHast(node, (nodes) => hast.code(nodes))]);
  // The speller gives equal markup the very same pieces. Other nodes among them may depend on where they stand.
  const pieces = speller.read(node);
  return pieces.some(({ type }) => type === "held" || type === "node") ? make() : h.shared(pieces, make);
}

export const PHRASING_HANDLERS: BuiltInHandlers = {
  text: ({ value }, h) => h.text(h.state.smart ? smarten(value) : value),
  glyph,
  inlineCode: ({ value, verbatim }, h) =>
    verbatim ? h.classed("code", "verbatim", h.text(value)) : h.element("code", h.text(value)),
  emphasis: ({ children }, h) => h.element("em", h.all(children)),
  strong: ({ children }, h) => h.element("strong", h.all(children)),
  delete: ({ children }, h) => h.element("del", h.all(children)),
  break: (_, h) => h.element("br", h.nothing()),
  style,
  abbreviation,
  inlineMath: formula,
  math: formula,
  kbd: keys,
  key: keys,
  keyFor: ({ command }, h) => h.element("code", h.text(command)),
  html: ({ value }, h) => (h.state.plan.options.safe ? h.nothing() : h.raw(value)),
};
