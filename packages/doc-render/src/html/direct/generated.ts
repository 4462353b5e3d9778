import type { Menu, MenuEntry } from "@keybook/texinfo";
import type { IndexLine } from "../../content/indices.js";
import { menuListing } from "../../content/listings.js";
import { raw } from "../element.js";
import { printedIndex as indexAround } from "../handlers/generated.js";
import { escapeText, serialize } from "../serialize.js";
import type { State } from "../state.js";
import { link } from "./links.js";
import { write, writeCopy } from "./nodes.js";

function menuEntry(entry: MenuEntry, state: State): string {
  const { label, destination, description } = menuListing(entry, state.plan);
  const start = `<li>${link(destination, label, state)}`;
  if (!description?.length) return `${start}</li>`;
  return `${start} <span class="description">${writeCopy(description, state, false)}</span></li>`;
}

export function menu({ children, detailed }: Menu, state: State): string {
  let html = "";
  let items = "";
  for (const child of children) {
    if (child.type === "menuEntry") {
      items += menuEntry(child, state);
    } else {
      html += (items && `<ul>${items}</ul>`) + write([child], state);
      items = "";
    }
  }
  if (items) html += `<ul>${items}</ul>`;
  return detailed
    ? `<details><summary>${escapeText(state.plan.words.contents)}</summary>${html}</details>`
    : `<nav class="menu" role="none">${html}</nav>`;
}

function indexLine({ label, isCode, links, note, children }: IndexLine, state: State): string {
  const { smart } = state;
  state.smart = smart && !isCode;
  const term = link(links[0]?.destination, label, state);
  state.smart = smart;
  let places = "";
  for (let index = 0; index < links.length; index++) {
    const { destination, label } = links[index] as IndexLine["links"][number];
    places += (places && ", ") + link(destination, label, state);
  }
  if (note) places += (places && "; ") + writeCopy(note, state, false);
  const start = isCode
    ? `<li><code class="entry">${term}</code> <span class="places">`
    : `<li><span class="entry">${term}</span> <span class="places">`;
  return (
    start +
    places +
    (children.length > 0 ? `</span><ul>${indexLines(children, state)}</ul></li>` : "</span></li>")
  );
}

function indexLines(lines: readonly IndexLine[], state: State): string {
  // `join` leaves one flat string, so that the pieces of a very long index are not all held at once.
  return lines.map((line) => indexLine(line, state)).join("");
}

export function printedIndex(name: string, state: State): string {
  return serialize([indexAround(name, state, (lines) => [raw(indexLines(lines, state))])]);
}
