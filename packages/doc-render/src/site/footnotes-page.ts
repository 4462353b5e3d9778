import type { Nodes } from "mdast";
import { type Renderer, State } from "../html/builder/state.js";
import { StringBuilder } from "../html/builder/string-builder.js";
import { footnoteNumber, markId } from "../html/handlers/footnotes.js";
import type { Plan } from "../plan/plan.js";

/** The page that `@footnotestyle separate` asks for, named after the manual as texi2any names it. */
export function footnotesPageName({ manual, found }: Plan): string | undefined {
  const { settings } = manual.metadata;
  if (settings.get("footnotestyle") !== "separate" || found.footnotes.length === 0) return undefined;
  const file = settings.get("setfilename") || (manual.files[0] ?? "");
  const name = file.replace(/^.*[/\\]|\.\w+$/gs, "").replace(/[^\w+-]/g, "_");
  // In the name of a node's file only hexadecimal digits follow `_`, so this one is always free.
  return `${name.slice(0, 200)}_fot.html`;
}

function notesWithin(node: Nodes): Nodes[] {
  if (!("children" in node)) return [];
  return node.children.flatMap((child: Nodes) => (child.type === "footnote" ? child : notesWithin(child)));
}

/** Every footnote of the manual, each under its number, which leads back to its mark. */
export function allFootnotes(renderer: Renderer): string {
  const { found } = renderer.plan;
  const inner = new Set(found.footnotes.flatMap(notesWithin));
  const sections = found.footnotes.map((note) => {
    const place = found.places.get(note);
    if (!place || !("children" in note)) return "";
    const h = new StringBuilder(new State(renderer, place.unit, ""));
    const href = `${inner.has(note) ? "" : `${place.unit.baseName}.html`}#${markId(place.id)}`;
    const heading = h.element("h2", h.element("a", `(${footnoteNumber(place.id)})`, { href }));
    return h.element("section", heading + h.all(note.children), { id: place.id });
  });
  return sections.join("");
}
