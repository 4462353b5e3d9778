import type { Footnote } from "@keybook/texinfo";
import type { FootnoteDefinition, FootnoteReference } from "mdast";
import type { Layout } from "../layout.js";

/** The note that a footnote's mark leads to, numbered within its node. Text that is a copy has no footnotes. */
export function noteOf(
  node: Footnote | FootnoteReference,
  { notes, unit, font }: Layout,
): { note: Footnote | FootnoteDefinition; number: number } | undefined {
  const note = node.type === "footnote" ? node : unit.notes?.get(node.identifier);
  if (!note || font.isCopy) return undefined;
  const number = notes.get(note) ?? notes.size + 1;
  notes.set(note, number);
  return { note, number };
}

/** Lays out the notes that have been met, and those within them, each after the label that `labelOf` gives. */
export function listNotes(labelOf: (number: number) => string, layout: Layout): void {
  const { sheet } = layout;
  for (const [note, number] of layout.notes) {
    sheet.wantsBlankLine = true;
    layout.mark(note);
    sheet.put(labelOf(number));
    layout.followsBlock = false;
    layout.flow(note.children);
    sheet.endLine();
  }
}
