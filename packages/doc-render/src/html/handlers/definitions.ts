import type { DefinitionLine } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { RootContent } from "mdast";
import { argumentOf, definitionCategory, isMarker } from "../../content/wording.js";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import { withPermalink } from "./parts.js";

/** A term with the anchors and index entries that lead to it inside, since a `<dl>` has no other place for them. */
function markedTerm(
  markers: RootContent[],
  term: RootContent,
  h: Builder<ElementContent[]>,
): ElementContent[] {
  const marks = h.all(markers);
  const rendered = h.one(term);
  const [first] = rendered;
  if (first?.type === "element") first.children = [...marks, ...first.children];
  return rendered;
}

/** Renders terms as `<dt>`, and gathers what is between them in `<dd>`. */
function termsAndDescriptions<Html>(children: readonly RootContent[], h: Builder<Html>): Html {
  const pieces: Html[] = [];
  let between: RootContent[] = [];
  for (const child of children) {
    if (child.type !== "term" && child.type !== "definitionLine") {
      between.push(child);
    } else if (between.length === 0) {
      pieces.push(h.one(child));
    } else {
      const markers = between.splice(between.findLastIndex((node) => !isMarker(node)) + 1);
      if (between.length > 0) pieces.push(h.element("dd", h.all(between)));
      pieces.push(h.viaHast((hast) => markedTerm(markers, child, hast)));
      between = [];
    }
  }
  // HTML wants a description after the last term, if only an empty one.
  if (children.length > 0) pieces.push(h.element("dd", h.all(between)));
  return h.join(pieces);
}

function signature<Html>(line: DefinitionLine, h: Builder<Html>): Html {
  const type = argumentOf(line, "type");
  const parameters = argumentOf(line, "arguments");
  const pieces = [h.element("strong", h.code(argumentOf(line, "name") ?? []))];
  if (type) {
    const breaks =
      h.state.settings.get("deftypefnnewline") === "on" && /^deftype(fn|fun|op|method)/.test(line.command);
    pieces.unshift(
      h.classed("span", "type", h.code(type)),
      breaks ? h.element("br", h.nothing()) : h.text(" "),
    );
  }
  if (parameters) {
    pieces.push(
      h.text(" "),
      h.element(line.command.startsWith("deftype") ? "span" : "var", h.code(parameters)),
    );
  }
  return h.classed("span", "signature", h.join(pieces));
}

function definitionLine<Html>(line: DefinitionLine, h: Builder<Html>): Html {
  const entry = line.children.find(({ type }) => type === "indexEntry");
  const written = signature(line, h);
  const category = h.all(definitionCategory(line, h.state.words));
  const label = h.classed("span", "category", h.join([category, h.classed("span", "colon", h.text(":"))]));
  return withPermalink("dt", entry && h.state.placeOf(entry), h.join([label, h.text(" "), written]), h);
}

export const DEFINITION_HANDLERS: BuiltInHandlers = {
  descriptionList: ({ children }, h) => h.classed("dl", "terms", h.all(children)),
  descriptionItem: ({ children }, h) => termsAndDescriptions(children, h),
  term: ({ children }, h) => h.element("dt", h.all(children)),
  definitionBlock: ({ children }, h) => h.classed("dl", "definition", termsAndDescriptions(children, h)),
  definitionLine,
};
