import type { Footnote } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { FootnoteDefinition } from "mdast";
import type { Builder, BuiltInHandlers } from "../builder/builder.js";
import type { State } from "../builder/state.js";

type Note = Footnote | FootnoteDefinition;

function noteId(note: Note, { plan }: State): string {
  return plan.found.places.get(note)?.id ?? "";
}

/** The id of the mark that leads to the footnote of this id. */
export function markId(id: string): string {
  return id.replace("FOOT", "DOCF");
}

/** The number in the whole manual of the footnote of this id. */
export function footnoteNumber(id: string): string {
  return /\d+/.exec(id)?.[0] ?? "";
}

function footnoteMark<Html>(note: Note | undefined, h: Builder<Html>): Html {
  const { state } = h;
  if (!note || state.isCopy) return h.nothing();
  const id = noteId(note, state);
  const page = state.renderer.footnotesPage;
  if (page) {
    const link = h.element("a", h.text(footnoteNumber(id)), { href: `${page}#${id}`, id: markId(id) });
    return h.classed("sup", "footnote-mark", link);
  }
  const earlier = state.notes.get(note);
  const number = earlier ?? state.notes.size + 1;
  state.notes.set(note, number);
  const properties = { href: `#${id}`, id: earlier ? undefined : markId(id), dataFootnoteRef: "" };
  return h.classed("sup", "footnote-mark", h.element("a", h.text(String(number)), properties));
}

/** A footnote's text, with the link back to its mark inside its last paragraph. */
function noteContent(note: Note, number: number, h: Builder<ElementContent[]>): ElementContent[] {
  const content = h.all(note.children);
  const back = h.element("a", h.text("↩\ufe0e"), {
    href: `#${markId(noteId(note, h.state))}`,
    dataFootnoteBackref: "",
    ariaLabel: `${h.state.words.back} (${number})`,
  });
  const last = content.at(-1);
  if (last?.type === "element" && last.tagName === "p") last.children.push(...h.text(" "), ...back);
  else content.push(...back);
  return content;
}

/** The footnotes that have been met, and those within them. */
export function footnotes<Html>(h: Builder<Html>): Html {
  const { state } = h;
  if (state.notes.size === 0) return h.nothing();
  const items: Html[] = [];
  for (const [note, number] of state.notes) {
    const content = h.viaHast((hast) => noteContent(note, number, hast));
    items.push(h.element("li", content, { id: noteId(note, state) }));
  }
  const heading = h.element(`h${state.headings.beneathTitle()}`, h.text(state.words.footnotes), {
    dataGenerated: "",
  });
  return h.classed("section", "footnotes", h.join([heading, h.element("ol", h.join(items))]));
}

export const FOOTNOTE_HANDLERS: BuiltInHandlers = {
  footnote: footnoteMark,
  footnoteReference: ({ identifier }, h) => footnoteMark(h.state.unit.notes?.get(identifier), h),
  footnoteDefinition: (_, h) => h.nothing(),
};
