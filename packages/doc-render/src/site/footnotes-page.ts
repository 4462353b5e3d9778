import type { Element } from "hast";
import type { Nodes } from "mdast";
import { element, text } from "../html/element.js";
import { footnoteNumber } from "../html/handlers/links.js";
import { type Renderer, State } from "../html/state.js";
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
export function allFootnotes(renderer: Renderer): Element[] {
  const { found } = renderer.plan;
  const inner = new Set(found.footnotes.flatMap(notesWithin));
  return found.footnotes.flatMap((note) => {
    const place = found.places.get(note);
    if (!place || !("children" in note)) return [];
    const href = `${inner.has(note) ? "" : `${place.unit.baseName}.html`}#${place.id.replace("FOOT", "DOCF")}`;
    const heading = element("h2", [element("a", [text(`(${footnoteNumber(place)})`)], { href })]);
    const content = new State(renderer, place.unit, "").all(note.children);
    return element("section", [heading, ...content], { id: place.id });
  });
}
