import { isComposing } from "@keybook/dom/internal";
import { openDialog } from "../dialog.js";
import { h, icon } from "../dom.js";
import { messageOf } from "../status.js";
import { loadLibrary } from "./library.js";
import { type Result, search } from "./rank.js";
import { resultRow } from "./row.js";

const BATCH = 30;
const HINT = "Type a word, a name, or a key in any notation";

let lastText = "";

function countOf({ length }: readonly Result[], text: string): string {
  if (length === 0) return text.trim() ? `No results for “${text}”` : HINT;
  return length === 1 ? "1 result" : `${length.toLocaleString("en")} results`;
}

/** Opens the search dialog: a combobox whose options are links. */
export function openSearch(): void {
  const list = h("div", { id: "site.results", role: "listbox", "aria-label": "Results", tabindex: "-1" });
  const status = h("div", { class: "reader-note", role: "status" });
  const input = h("input", {
    role: "combobox",
    "aria-label": "Search",
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    placeholder: "Search the manual",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    value: lastText,
  });
  let results: readonly Result[] = [];
  let selected = 0;
  let updating = Promise.resolve();

  function showRows(count: number): void {
    for (const result of results.slice(list.children.length, count)) {
      const id = `${list.id}.${list.children.length}`;
      list.append(Object.assign(resultRow(result), { id, role: "option", tabIndex: -1 }));
    }
  }

  function select(index: number): Element | undefined {
    list.children[selected]?.removeAttribute("aria-selected");
    selected = Math.max(0, Math.min(index, results.length - 1));
    showRows(selected + BATCH);
    const row = list.children[selected];
    row?.setAttribute("aria-selected", "true");
    if (row) input.setAttribute("aria-activedescendant", row.id);
    else input.removeAttribute("aria-activedescendant");
    return row;
  }

  function show(found: readonly Result[], message: string): void {
    results = found;
    list.replaceChildren();
    list.hidden = found.length === 0;
    input.ariaExpanded = String(!list.hidden);
    status.textContent = message;
    select(0);
    list.scrollTop = 0;
  }

  async function update(): Promise<void> {
    const text = input.value;
    lastText = text;
    if (results.length === 0) show([], text.trim() ? "Searching…" : HINT);
    try {
      const library = await loadLibrary();
      if (text !== input.value) return;
      const found = search(library, text);
      show(found, countOf(found, text));
    } catch (error) {
      show([], messageOf(error));
    }
  }

  function onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5 }[event.key];
    if (step) select(selected + step)?.scrollIntoView({ block: "nearest" });
    // Enter may come before the results do.
    else if (event.key === "Enter") void updating.then(follow);
    else return;
    event.preventDefault();
  }

  function follow(): void {
    if (dialog.open) (list.children[selected] as HTMLElement | undefined)?.click();
  }

  input.addEventListener("keydown", onKey);
  input.addEventListener("input", () => {
    updating = update();
  });
  list.addEventListener("pointermove", ({ target, movementX, movementY }) => {
    const index = [...list.children].findIndex((row) => row.contains(target as Node));
    // Rows that come under a resting pointer must not take the selection.
    if (index >= 0 && (movementX || movementY)) select(index);
  });
  list.addEventListener("scroll", () => {
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) showRows(list.children.length + BATCH);
  });
  const dialog = openDialog("search", "Search", [icon("search"), input], list, status);
  input.select();
  updating = update();
}
