import type { Footnote, IndexEntry, Kbd, Key, Style } from "@keybook/texinfo";
import type { Image, ImageReference, LinkReference, PhrasingContent, Resource, RootContent } from "mdast";
import { isCodeStyle, smartenDashes } from "../content/punctuation.js";
import { rawTag } from "../content/raw-html.js";
import { argumentOf, referenceWording, text } from "../content/wording.js";
import { type Converters, html, type State } from "./state.js";

const EMPHASES: ReadonlySet<string> = new Set(["cite", "dfn", "i", "slanted", "var"]);

function code(value: string): PhrasingContent | undefined {
  return value ? { type: "inlineCode", value: value.replace(/\n[ \t]*/g, " ") } : undefined;
}

function words(value: string, state: State): PhrasingContent | undefined {
  if (state.isCode) return code(value);
  const unquoted = state.plan.smart ? smartenDashes(value.replace(/``|''/g, '"')) : value;
  return text(unquoted.replace(/[ \t]*\n[ \t\n]*/g, state.isOneLine ? " " : "\n"));
}

function emphasis(children: PhrasingContent[], state: State): PhrasingContent[] {
  const wasEmphasized = state.isEmphasized;
  const content = state.phrasing(children, "isEmphasized");
  return wasEmphasized || content.length === 0 ? content : [{ type: "emphasis", children: content }];
}

function strong(children: PhrasingContent[], state: State): PhrasingContent[] {
  const content = state.phrasing(children);
  return content.length === 0 ? [] : [{ type: "strong", children: content }];
}

function style({ command, children }: Style, state: State): RootContent[] {
  if (isCodeStyle(command)) return state.phrasing(children, "isCode");
  if (EMPHASES.has(command)) return emphasis(children, state);
  if (command === "b" || command === "headitemfont" || command === "titlefont")
    return strong(children, state);
  const content = state.phrasing(children);
  if (command === "sub" || command === "sup")
    return [html(`<${command}>`), ...content, html(`</${command}>`)];
  return command === "sc"
    ? content.map((node) => (node.type === "text" ? text(node.value.toUpperCase()) : node))
    : content;
}

function keys(node: Kbd | Key, state: State): RootContent[] {
  const spelling = state.speller.toText(node).replace(/\s+/g, " ");
  return spelling ? [html("<kbd>"), text(spelling), html("</kbd>")] : [];
}

function footnote(node: Footnote, state: State): RootContent | undefined {
  if (state.isLabel) return undefined;
  const identifier = (state.plan.found.places.get(node)?.id ?? "").replace("FOOT", "");
  const modes = { isCode: state.isCode, isEmphasized: state.isEmphasized, isOneLine: state.isOneLine };
  Object.assign(state, { isCode: false, isEmphasized: false, isOneLine: false });
  state.notes.push({ type: "footnoteDefinition", identifier, children: state.flow(node.children) });
  Object.assign(state, modes);
  return { type: "footnoteReference", identifier };
}

function link(resource: Resource | undefined, label: LinkReference["children"], state: State): RootContent[] {
  const url = resource && state.plan.allowedUrl(resource.url);
  const [first] = label;
  // An address that is its own label keeps its hyphens, as a glyph's value does.
  const isAddress = label.length === 1 && first?.type === "text" && url?.endsWith(first.value);
  const shown: PhrasingContent[] = isAddress ? [{ type: "glyph", command: "", value: first.value }] : label;
  const nodes = state.link(url === undefined ? undefined : { type: "url", url }, shown);
  return nodes.map((node) => (node.type === "link" ? { ...node, title: resource?.title } : node));
}

function image(node: Image | ImageReference, { plan }: State): RootContent | undefined {
  const url = plan.allowedUrl(plan.images.urls.get(node) ?? "") ?? "";
  const tag = rawTag(node, url, plan);
  if (tag !== undefined) return tag ? html(tag) : undefined;
  return { type: "image", url, alt: node.alt ?? "", title: node.type === "image" ? node.title : undefined };
}

/** Only an entry that a printed index links to needs an anchor. */
function indexEntry(entry: IndexEntry, state: State): RootContent[] {
  const { manual, found } = state.plan;
  const index = manual.indices.get(entry.index)?.mergedInto ?? entry.index;
  return found.printedIndices.has(index) ? state.anchor(entry) : [];
}

export const PHRASING_CONVERTERS: Converters = {
  text: ({ value }, state) => words(value, state),
  glyph: ({ value }, state) => (state.isCode ? code(value) : text(value)),
  inlineCode: ({ value }) => code(value),
  emphasis: ({ children }, state) => emphasis(children, state),
  strong: ({ children }, state) => strong(children, state),
  break: () => html("<br>"),
  style,
  kbd: keys,
  key: keys,
  keyFor: ({ command }) => code(command),
  abbreviation(node, state) {
    const meaning = argumentOf(node, "meaning");
    return state.phrasing([
      ...(argumentOf(node, "text") ?? []),
      ...(meaning ? [text(" ("), ...meaning, text(")")] : []),
    ]);
  },
  inlineMath: ({ value }) => ({ type: "inlineMath", value: value.replace(/\s+/g, " ") }),
  crossReference(node, state) {
    const { before, label, after } = referenceWording(node, state.plan, state.settings, state.isLabel);
    return [text(before), ...state.link(state.plan.resolve(node), label), ...state.phrasing(after)];
  },
  link: (node, state) => link(node, node.children, state),
  linkReference: (node, state) => link(state.unit.definitions?.get(node.identifier), node.children, state),
  definition: () => undefined,
  image,
  imageReference: image,
  footnote,
  anchor: (node, state) => state.anchor(node),
  indexEntry,
  html: (node, { plan }) => (plan.options.safe ? undefined : html(node.value.trim())),
};
