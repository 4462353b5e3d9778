import { formatKeys, type Keys, tryParseKeys } from "@keybook/core";
import type { KeyContext } from "../context/types.js";
import { type Child, fill, h, together } from "./dom.js";
import { fold } from "./fold.js";
import { textOf } from "./keys.js";
import { openTitled } from "./modal.js";

export const SHEET_STYLES = `
.kb-sheet { display: flex; flex-direction: column; min-height: 0; background: var(--_background); }
.kb-sheet-top { display: flex; gap: .5rem; padding: .5rem 1rem .75rem; }
.kb-sheet-top > .kb-button { min-height: 2.25rem; }
.kb-sheet-list { position: relative; padding: 0 1rem .75rem; overflow-y: auto; border-top: 1px solid var(--_border);
  overscroll-behavior: contain; scrollbar-width: thin; }
.kb-sheet-list:empty { display: none; }
.kb.kb-sheet table { display: table; width: 100%; margin: 0; border: 0; border-collapse: collapse; font: inherit; }
.kb.kb-sheet caption { padding: .9rem 0 .25rem; color: var(--_muted); font-size: .86em; font-weight: 600; text-align: start; }
.kb.kb-sheet tr { border: 0; background: none; }
.kb.kb-sheet tr + tr { border-top: 1px solid var(--_border); }
.kb.kb-sheet :is(th, td) { padding: .4rem 0; border: 0; background: none; color: inherit; font: inherit; text-align: start; vertical-align: middle; }
.kb.kb-sheet th { padding-inline-end: .75rem; overflow-wrap: break-word; }
.kb-sheet small { display: block; color: var(--_muted); font-size: .88em; }
.kb-sheet td > div { display: flex; flex-wrap: wrap; align-items: center; justify-content: end; gap: .25rem .5rem; }
.kb.kb-sheet kbd.keys { white-space: normal; }
@media (min-width: 40rem) { .kb-modal .kb.kb-sheet kbd.keys { white-space: nowrap; } }
.kb-sheet-none { padding: 1.5rem 1rem; border-top: 1px solid var(--_border); color: var(--_muted); text-align: center; }`;

/** One command in a sheet. */
export interface SheetRow {
  readonly title: string;
  readonly command?: string | undefined;
  readonly summary?: string | undefined;
  readonly keys: readonly Keys[];
}

export interface Section<Row> {
  readonly title: string;
  readonly rows: readonly Row[];
}

export interface Sheet<Row> {
  readonly element: HTMLElement;
  readonly search: HTMLInputElement;
  show(sections: readonly Section<Row>[]): void;
  dispose(): void;
}

/** Rows are drawn this many at a time, as the last one nears the screen. */
const PAGE = 100;

/** Finds rows by all the words of a query, or by its keys in any notation. */
function matcher(context: KeyContext, query: string): (row: SheetRow) => boolean {
  const words = fold(query).split(/\s+/);
  // In this notation the two spellings of a key such as Tab are one.
  const spell = (keys: Keys): string => `${formatKeys(keys, "pc", context.options)} `;
  const typed = tryParseKeys(query);
  const start = typed?.length ? spell(typed) : undefined;
  return ({ title, command = "", summary = "", keys }) => {
    const { keywords = [], section = "" } = command ? context.describe(command) : {};
    const text = fold(
      [title, command, summary, section, ...keywords, ...keys.map((each) => textOf(context, each))].join(" "),
    );
    return (
      words.every((word) => text.includes(word)) ||
      (!!start && keys.some((each) => spell(each).startsWith(start)))
    );
  };
}

/** A search field over tables of commands. `cells` gives what goes under a row's title, and what goes beside it. */
export function searchableSheet<Row extends SheetRow>(
  context: KeyContext,
  label: string,
  cells: (row: Row) => { readonly note?: Child; readonly controls: readonly Child[] },
  ...tools: Child[]
): Sheet<Row> {
  const { words } = context;
  const search = h("input", {
    type: "search",
    class: "kb-field",
    "aria-label": words.search,
    placeholder: words.search,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  const list = h("div", { class: "kb-sheet-list", role: "group", "aria-label": label, tabindex: 0 });
  const status = h("div", { role: "status", class: "kb-unseen" });
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && grow(PAGE),
  );
  let sections: readonly Section<Row>[] = [];
  let found: (readonly [Section<Row>, Row])[] = [];
  let drawn = 0;

  function rowOf(row: Row): HTMLElement {
    const { note, controls } = cells(row);
    const heading = h(
      "th",
      { scope: "row" },
      h("span", { class: "kb-name" }, row.title),
      note,
      row.summary && h("small", {}, row.summary),
    );
    return h("tr", { "data-command": row.command }, heading, h("td", {}, h("div", {}, ...controls)));
  }

  function grow(more: number): void {
    let last: HTMLElement | undefined;
    observer.disconnect();
    for (const [section, row] of found.slice(drawn, drawn + more)) {
      if (section !== found[drawn++ - 1]?.[0])
        list.append(h("table", {}, h("caption", {}, section.title), h("tbody")));
      last = list.lastElementChild?.lastElementChild?.appendChild(rowOf(row));
    }
    if (last && drawn < found.length) observer.observe(last);
  }

  function filter(least: number, scrollTop: number): void {
    const query = search.value.trim();
    const matches = query ? matcher(context, query) : () => true;
    found = sections.flatMap((section) => section.rows.filter(matches).map((row) => [section, row] as const));
    const count = found.length;
    drawn = 0;
    fill(list);
    grow(Math.max(least, PAGE));
    list.scrollTop = scrollTop;
    status.className = count === 0 ? "kb-sheet-none" : "kb-unseen";
    status.textContent = count === 0 ? words.noMatches : query && words.matches(count);
  }

  search.addEventListener("input", () => filter(0, 0));
  return {
    search,
    element: h(
      "div",
      { class: "kb kb-sheet" },
      h("div", { class: "kb-sheet-top" }, search, ...tools),
      list,
      status,
    ),
    show(next) {
      sections = next;
      filter(drawn, list.scrollTop);
    },
    dispose: () => observer.disconnect(),
  };
}

/** Opens a modal dialog around what `mountIn` makes, with the focus in its search field. */
export function showSheet(
  context: KeyContext,
  title: string,
  mountIn: (parent: Element) => () => void,
  onClose?: () => void,
): () => void {
  const modal = openTitled(context, title, { class: "", styles: [], dismiss: () => close() });
  let close = modal.close;
  try {
    close = together(mountIn(modal.element), modal.close, onClose);
  } catch (error) {
    close();
    throw error;
  }
  modal.element.querySelector("input")?.focus();
  return close;
}
