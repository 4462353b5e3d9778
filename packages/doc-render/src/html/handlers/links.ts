import type { Anchor, CrossReference, Footnote, IndexEntry } from "@keybook/texinfo";
import type { Element, ElementContent } from "hast";
import type { FootnoteDefinition, Image, ImageReference, PhrasingContent, Resource } from "mdast";
import { referenceWording } from "../../content/wording.js";
import type { Place } from "../../plan/survey.js";
import { classed, element, text } from "../element.js";
import type { BuiltInHandlers, State } from "../state.js";

function mark(node: Anchor | IndexEntry, state: State): Element | undefined {
  const place = state.placeOf(node);
  if (!place) return undefined;
  const { id, formerId } = place;
  return element("span", formerId ? [element("span", [], { id: formerId })] : [], { id });
}

function crossReference(node: CrossReference, state: State): ElementContent[] {
  const { before, label, after } = referenceWording(node, state.plan, state.settings, state.isInLink);
  return [text(before), state.link(state.plan.resolve(node), label), ...state.all(after)];
}

function link(resource: Resource | undefined, label: PhrasingContent[], state: State): Element {
  const url = resource && state.plan.allowedUrl(resource.url);
  const { smart } = state;
  if (label.length === 1 && label[0]?.type === "text" && url?.endsWith(label[0].value)) state.smart = false;
  const result = state.link(url === undefined ? undefined : { type: "url", url }, label);
  state.smart = smart;
  if (resource?.title) result.properties.title = resource.title;
  return result;
}

function image(node: Image | ImageReference, state: State): Element {
  const { plan, unit } = state;
  const resource = node.type === "image" ? node : unit.definitions?.get(node.identifier);
  const src = plan.allowedUrl(plan.images.urls.get(node) ?? resource?.url ?? "");
  const alt = node.alt ?? (node.type === "image" && node.extension !== undefined ? node.url : "");
  // Texinfo's sizes, which have a unit, are for paper.
  const [width, height] = (node.type === "image" ? [node.width, node.height] : []).map(
    (size) => /^\d+%?$/.exec(size ?? "")?.[0],
  );
  return element("img", [], {
    src,
    alt,
    title: resource?.title ?? undefined,
    width,
    height,
    loading: "lazy",
  });
}

/** The id of a footnote, and of the mark that leads to it. */
function noteIds(note: Footnote | FootnoteDefinition, state: State): [note: string, mark: string] {
  const id = state.plan.found.places.get(note)?.id ?? "";
  return [id, id.replace("FOOT", "DOCF")];
}

/** A footnote's number in the whole manual. */
export function footnoteNumber({ id }: Pick<Place, "id">): string {
  return /\d+/.exec(id)?.[0] ?? "";
}

function footnoteMark(note: Footnote | FootnoteDefinition | undefined, state: State): Element | undefined {
  if (!note || state.isCopy) return undefined;
  const [noteId, markId] = noteIds(note, state);
  const page = state.renderer.footnotesPage;
  if (page) {
    const label = [text(footnoteNumber({ id: noteId }))];
    return classed("sup", "footnote-mark", [element("a", label, { href: `${page}#${noteId}`, id: markId })]);
  }
  const earlier = state.notes.get(note);
  const number = earlier ?? state.notes.size + 1;
  state.notes.set(note, number);
  const properties = { href: `#${noteId}`, id: earlier ? undefined : markId, dataFootnoteRef: "" };
  return classed("sup", "footnote-mark", [element("a", [text(String(number))], properties)]);
}

/** The footnotes that have been met, and those within them. */
export function footnotes(state: State): Element[] {
  if (state.notes.size === 0) return [];
  const items: Element[] = [];
  for (const [note, number] of state.notes) {
    const [id, markId] = noteIds(note, state);
    const content = state.all(note.children);
    const back = element("a", [text("↩\ufe0e")], {
      href: `#${markId}`,
      dataFootnoteBackref: "",
      ariaLabel: `${state.plan.words.back} (${number})`,
    });
    const last = content.at(-1);
    if (last?.type === "element" && last.tagName === "p") last.children.push(text(" "), back);
    else content.push(back);
    items.push(element("li", content, { id }));
  }
  const heading = element(state.subheadingTag(), [text(state.plan.words.footnotes)], { dataGenerated: "" });
  return [classed("section", "footnotes", [heading, element("ol", items)])];
}

export const LINK_HANDLERS: BuiltInHandlers = {
  anchor: mark,
  indexEntry: mark,
  crossReference,
  link: (node, state) => link(node, node.children, state),
  linkReference: (node, state) => link(state.unit.definitions?.get(node.identifier), node.children, state),
  image,
  imageReference: image,
  footnote: footnoteMark,
  footnoteReference: ({ identifier }, state) => footnoteMark(state.unit.notes?.get(identifier), state),
  footnoteDefinition: () => undefined,
};
