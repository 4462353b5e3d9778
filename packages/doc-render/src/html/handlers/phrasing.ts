import type { Abbreviation, Style } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { Text } from "mdast";
import { plainText } from "../../content/plain-text.js";
import { isCodeStyle, smarten } from "../../content/punctuation.js";
import { argumentOf } from "../../content/wording.js";
import type { Formula } from "../../plan/survey.js";
import { classed, element, scrollable, text } from "../element.js";
import type { BuiltInHandlers, State } from "../state.js";
import { isQuotedStyle, STYLES } from "../style-tags.js";

function style({ command, children }: Style, state: State): ElementContent | ElementContent[] {
  const isCode = isCodeStyle(command);
  const content = isCode || command === "r" ? state.code(children, isCode) : state.all(children);
  const [tagName, className] = STYLES.get(command) ?? [];
  if (!tagName) return content;
  const marked = className ? classed(tagName, className, content) : element(tagName, content);
  return isQuotedStyle(command) ? [text("‘"), marked, text("’")] : marked;
}

function abbreviation(node: Abbreviation, state: State): ElementContent[] {
  const short = state.all(argumentOf(node, "text") ?? []);
  const meaning = argumentOf(node, "meaning");
  if (!meaning) return [element("abbr", short)];
  const title = plainText(meaning, state.renderer);
  return [element("abbr", short, { title }), text(" ("), ...state.all(meaning), text(")")];
}

function formula(node: Formula, state: State): ElementContent {
  const mathMl = state.renderer.mathMl.get(node);
  if (node.type === "inlineMath") return classed("span", "math", [mathMl ?? text(node.value)]);
  return scrollable(["math"], [mathMl ?? element("pre", [text(node.value)])]);
}

export const PHRASING_HANDLERS: BuiltInHandlers = {
  text: ({ value }: Text, state) => text(state.smart ? smarten(value) : value),
  glyph: ({ command, value }) =>
    command === "/" ? element("wbr", []) : text(command === "-" ? "\u00ad" : value),
  inlineCode: ({ value, verbatim }) =>
    verbatim ? classed("code", "verbatim", [text(value)]) : element("code", [text(value)]),
  emphasis: ({ children }, state) => element("em", state.all(children)),
  strong: ({ children }, state) => element("strong", state.all(children)),
  delete: ({ children }, state) => element("del", state.all(children)),
  break: () => element("br", []),
  style,
  abbreviation,
  inlineMath: formula,
  math: formula,
  kbd: (node, state) => state.renderer.speller.toHast(node, (nodes) => state.code(nodes)),
  key: (node, state) => state.renderer.speller.toHast(node, (nodes) => state.code(nodes)),
  keyFor: ({ command }) => element("code", [text(command)]),
  html: ({ value }, state) => (state.plan.options.safe ? undefined : { type: "raw", value }),
};
