import { type Attributes, type Child, fill, h, newId, setAttributes } from "./dom.js";

export const LISTBOX_STYLES = `
.kb-options { position: relative; max-height: min(23rem, 55dvh); padding: .375rem; overflow-y: auto; border-top: 1px solid var(--_border);
  overscroll-behavior: contain; scroll-padding: 2.2rem 0 .375rem; scrollbar-width: thin; }
.kb-options .kb-group-title { padding: .55rem .625rem .25rem; color: var(--_muted); font-size: .86em; font-weight: 600; }
.kb-option { display: flex; align-items: center; gap: .6rem; height: calc(var(--_row) + .25rem); padding: 0 .625rem;
  border-radius: calc(var(--_radius) * .75); white-space: pre; cursor: pointer; content-visibility: auto; }
.kb-option[aria-selected="true"] { background: var(--_soft); }
.kb-option > span { min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.kb-option > .kb-note { flex: 1 1 0; color: var(--_muted); font-size: .93em; }
.kb-option > .kb-before { flex: none; color: var(--_muted); }
.kb-option > .keys { flex: none; margin-inline-start: auto; }
@media (forced-colors: active) { .kb-option[aria-selected="true"] { outline: 2px solid Highlight; outline-offset: -2px; } }`;

export interface ListboxEvents {
  choose(index: number): void;
  hover(index: number): void;
  /** The user has scrolled to the last option, and there are more. */
  more(): void;
}

export interface OptionGroup {
  readonly title: string | undefined;
  readonly options: readonly { readonly attributes: Attributes; readonly children: readonly Child[] }[];
}

/** The list of a combobox, whose field keeps the focus. */
export interface Listbox {
  readonly element: HTMLElement;
  /** `total` counts the options that are not given too. */
  show(groups: readonly OptionGroup[], total: number): void;
  /** Gives the id of that option. */
  select(index: number | undefined): string | undefined;
  /** Call it at each key: from then on, scrolling follows the selection and not the other way round. */
  onKey(): void;
}

/** Text with the stretches that matched a search marked. */
export function highlighted(text: string, ranges: readonly (readonly [number, number])[]): Child[] {
  let done = 0;
  const parts = ranges.flatMap(([start, end]) => {
    const before = text.slice(done, start);
    done = end;
    return [before, h("mark", {}, text.slice(start, end))];
  });
  return [...parts, text.slice(done)];
}

export function listbox(attributes: Attributes, events: ListboxEvents): Listbox {
  const id = newId();
  const element = h("div", {
    id,
    class: "kb-options",
    role: "listbox",
    tabindex: -1,
    hidden: "",
    ...attributes,
  });
  let options: HTMLElement[] = [];
  let hasMore = false;
  let current: HTMLElement | undefined;
  let isPointing = false;

  function atOption({ target }: Event, act: (index: number) => void): void {
    const index = options.findIndex((each) => each.contains(target as Node));
    if (index >= 0) act(index);
  }
  function point(): void {
    isPointing = true;
  }

  element.addEventListener("click", (event) => atOption(event, events.choose));
  element.addEventListener("pointermove", (event) => {
    // Rows that come under a resting pointer must not take the selection.
    if (event.pointerType === "touch" || !(event.movementX || event.movementY)) return;
    point();
    atOption(event, events.hover);
  });
  for (const type of ["wheel", "pointerdown"]) element.addEventListener(type, point, { passive: true });
  element.addEventListener("scroll", () => {
    const isAtEnd = element.scrollTop + element.clientHeight > element.scrollHeight - 40;
    if (isPointing && isAtEnd && hasMore) events.more();
  });

  return {
    element,
    onKey() {
      isPointing = false;
    },
    show(groups, total) {
      options = [];
      function optionOf({ attributes, children }: OptionGroup["options"][number]): HTMLElement {
        const place = {
          id: `${id}-${options.length}`,
          "aria-posinset": options.length + 1,
          "aria-setsize": total,
        };
        const own = { class: "kb-option", role: "option", "aria-selected": false };
        const option = h("div", { ...place, ...own, ...attributes }, ...children);
        options.push(option);
        return option;
      }
      const children = groups.flatMap((group) => {
        const rows = group.options.map(optionOf);
        if (group.title === undefined) return rows;
        const heading = h("div", { class: "kb-group-title", "aria-hidden": true }, group.title);
        return h("div", { role: "group", "aria-label": group.title }, heading, ...rows);
      });
      fill(element, ...children);
      element.hidden = options.length === 0;
      hasMore = options.length < total;
    },
    select(index) {
      const next = index === undefined ? undefined : options[index];
      if (next !== current) {
        if (current) setAttributes(current, { "aria-selected": false });
        if (next) setAttributes(next, { "aria-selected": true });
        if (!isPointing) next?.scrollIntoView({ block: "nearest" });
        current = next;
      }
      return current?.id;
    },
  };
}
